import { inPieces, Meter } from '../../base/meter.js';
import { LF, type Text, TOKEN_STEPS, Tokens, unitAt } from './tokens.js';

/** Lines with their `\n`. Nothing else ends a line. */
export function splitLines<T extends Text>(text: T, meter: Meter | null): Tokens<T> {
  const lines = new Tokens(text, true);
  if (typeof text === 'string') {
    for (let end = 0; (end = text.indexOf('\n', end) + 1) > 0; meter?.spend(TOKEN_STEPS)) {
      lines.add(end);
    }
  } else if (text.length > 0) {
    const view = new DataView(text.buffer, text.byteOffset, text.length);
    inPieces(text.length, meter, (from, to) => addByteLines(lines, view, from, to));
  }
  if (lines.end < text.length) lines.add(text.length);
  return lines;
}

/** Looks at four bytes at a time. */
function addByteLines(lines: Tokens<Text>, view: DataView, from: number, to: number): void {
  let at = from;
  for (; at + 4 <= to; at += 4) {
    const word = view.getInt32(at) ^ 0x0a0a0a0a;
    // The top bit of each byte that is now 0.
    let ends = ~(((word & 0x7f7f7f7f) + 0x7f7f7f7f) | word | 0x7f7f7f7f);
    while (ends !== 0) {
      const bit = Math.clz32(ends);
      lines.add(at + (bit >> 3) + 1);
      ends ^= 1 << (31 - bit);
    }
  }
  for (; at < to; at++) if (view.getUint8(at) === LF) lines.add(at + 1);
}

export function lacksLastNewline({ text }: Tokens<Text>): boolean {
  return text.length > 0 && unitAt(text, text.length - 1) !== LF;
}
