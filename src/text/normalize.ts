import { Meter } from '../base/meter.js';
import type { TextOptions } from './options.js';
import { mapPieces } from './pieces.js';

/** What is left of a token once the ignored differences are taken out. */
export function normalize(
  token: string,
  isLine: boolean,
  options: TextOptions,
  meter: Meter | null,
): string {
  const { ignoreCase, ignoreWhitespace, stripTrailingCr } = options;
  let afterSpace = false;
  const key = mapPieces(token, (original) => {
    meter?.spend(4 * original.length);
    let piece = stripTrailingCr ? original.replaceAll('\r\n', '\n') : original;
    if (ignoreWhitespace) {
      // In lines, white space is what it is to GNU diff, and elsewhere Unicode's White_Space.
      piece = piece.replace(
        isLine
          ? /[ \t-\r]+/g
          : /[ \t-\r\x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]+/g,
        ignoreWhitespace === 'all' ? '' : ' ',
      );
      const continuesRun = afterSpace && piece.startsWith(' ');
      afterSpace = piece.endsWith(' ');
      if (continuesRun) piece = piece.slice(1);
    }
    return ignoreCase ? foldCase(piece) : piece;
  });
  // With the white space at its end goes a line's newline.
  return isLine && afterSpace ? key.slice(0, -1) : key;
}

/** Either mapping alone leaves ς and σ, or ẞ and ß, apart. Both would join the Turkish ı to i. */
function foldCase(text: string): string {
  const lower = text.toLowerCase();
  return lower.includes('ı')
    ? lower.replace(/[^ı]+/g, (part) => part.toUpperCase())
    : lower.toUpperCase();
}
