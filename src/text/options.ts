import { requireOptional, wrongType } from '../base/arguments.js';
import type { LimitOptions } from '../base/limits.js';
import { Meter } from '../base/meter.js';
import { mapPieces } from './pieces.js';

/** Which differences of two texts do not count. A match then has the text of `a`. */
export interface TextOptions extends LimitOptions {
  /** Upper and lower case are equal, in any script. */
  ignoreCase?: boolean | undefined;
  /** With `'change'` all runs of white space are equal; with `'all'` they equal none at all too. */
  ignoreWhitespace?: 'change' | 'all' | undefined;
  /** `\r\n` equals `\n`. */
  stripTrailingCr?: boolean | undefined;
}

export function checkTextOptions({
  ignoreCase,
  ignoreWhitespace,
  stripTrailingCr,
}: TextOptions): void {
  requireOptional('ignoreCase', ignoreCase, 'boolean');
  requireOptional('stripTrailingCr', stripTrailingCr, 'boolean');
  if (ignoreWhitespace == null || ignoreWhitespace === 'change' || ignoreWhitespace === 'all') {
    return;
  }
  const wanted = "'change' or 'all'";
  if (typeof ignoreWhitespace !== 'string') {
    throw wrongType('ignoreWhitespace', ignoreWhitespace, wanted);
  }
  throw new RangeError(`ignoreWhitespace is ${JSON.stringify(ignoreWhitespace)}: pass ${wanted}`);
}

export function ignoresAnything(options: TextOptions): boolean {
  return Boolean(options.ignoreCase || options.ignoreWhitespace || options.stripTrailingCr);
}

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
      // In lines, white space is what it is to GNU diff.
      piece = piece.replace(
        isLine ? /[ \t-\r]+/g : /\p{White_Space}+/gu,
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
