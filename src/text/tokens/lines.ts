import { inPieces, Meter } from '../../base/meter.js';
import { decodeLossless } from '../lossless.js';
import { LF, type Text, TOKEN_STEPS, Tokens, unitAt } from './tokens.js';

/** Lines with their `\n`. Nothing else ends a line. */
export function splitLines<T extends Text>(text: T, meter: Meter | null): Tokens<T> {
  const lines = new Tokens(text, true);
  if (typeof text === 'string') {
    for (let end = 0; (end = text.indexOf('\n', end) + 1) > 0; meter?.spend(TOKEN_STEPS)) {
      lines.add(end);
    }
  } else {
    inPieces(text.length, meter, (from, to) => {
      for (let at = from; at < to; at++) if (text[at] === LF) lines.add(at + 1);
    });
  }
  if (lines.end < text.length) lines.add(text.length);
  return lines;
}

/** Line `i` of a string, or of bytes, which are decoded. As a method it would put the decoder into every bundle. */
export function lineAt({ text, bounds }: Tokens<Text>, i: number): string {
  if (typeof text === 'string') return text.slice(bounds[i], bounds[i + 1]);
  return decodeLossless(text.subarray(bounds[i], bounds[i + 1]), null);
}

export function lacksLastNewline({ text }: Tokens<Text>): boolean {
  return text.length > 0 && unitAt(text, text.length - 1) !== LF;
}
