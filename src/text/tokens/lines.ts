import { viewOf } from '../../base/bytes.js';
import { Meter } from '../../base/meter.js';
import { LF, type Text, TOKEN_STEPS, Tokens, unitAt } from './tokens.js';

/** The bytes for one call of the loop. V8 compiles a loop only once if its calls are short. */
const PIECE = 1024;

/** Room for lines of this many bytes is made at once. What stays untouched is next to free. */
const USUAL_LINE = 16;
const MAX_GUESS = 1 << 20;

/** Lines with their `\n`. Nothing else ends a line. */
export function splitLines<T extends Text>(text: T, meter: Meter | null): Tokens<T> {
  const lines = new Tokens(text, true);
  if (typeof text === 'string') {
    for (let end = 0; (end = text.indexOf('\n', end) + 1) > 0; meter?.spend(TOKEN_STEPS)) {
      lines.add(end);
    }
  } else {
    const view = viewOf(text);
    lines.reserve(Math.min(text.length / USUAL_LINE, MAX_GUESS) | 0);
    const whole = text.length - (text.length % 4);
    for (let from = 0; from < whole; from += PIECE) {
      const to = Math.min(whole, from + PIECE);
      lines.length = addLineEnds(lines.reserve(to - from), lines.length, view, from, to);
      meter?.spend(to - from);
    }
    for (let at = whole; at < text.length; at++) if (text[at] === LF) lines.add(at + 1);
  }
  if (lines.end < text.length) lines.add(text.length);
  return lines;
}

/** Looks at four bytes at a time. Returns the new `count` of lines. */
function addLineEnds(
  bounds: Int32Array,
  count: number,
  view: DataView,
  from: number,
  to: number,
): number {
  for (let at = from; at < to; at += 4) {
    const word = view.getInt32(at, true) ^ 0x0a0a0a0a;
    // The low bit of each byte that is now 0. No sum overflows, which would slow V8's first tiers.
    const high = word >>> 4;
    let ends = ~((((word | high) & 0x0f0f0f0f) + 0x0f0f0f0f) >> 4) & 0x01010101;
    for (let end = at + 1; ends !== 0; ends >>= 8, end++) {
      bounds[count + 1] = end;
      count += ends & 1;
    }
  }
  return count;
}

export function lacksLastNewline({ text }: Tokens<Text>): boolean {
  return text.length > 0 && unitAt(text, text.length - 1) !== LF;
}
