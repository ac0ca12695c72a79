import { requireOptional } from '../arguments.js';
import type { LimitOptions } from '../sequences/limits.js';

/** Which differences of two texts do not count. A match then has the text of `a`. */
export interface TextOptions extends LimitOptions {
  /** Upper and lower case are equal, in any script. */
  ignoreCase?: boolean;
  /** With `'change'` all runs of white space are equal; with `'all'` they equal none at all too. */
  ignoreWhitespace?: 'change' | 'all';
  /** `\r\n` equals `\n`. */
  stripTrailingCr?: boolean;
}

export function checkTextOptions({
  ignoreCase,
  ignoreWhitespace,
  stripTrailingCr,
}: TextOptions): void {
  requireOptional('ignoreCase', ignoreCase, 'boolean');
  requireOptional('stripTrailingCr', stripTrailingCr, 'boolean');
  requireOptional('ignoreWhitespace', ignoreWhitespace, 'string');
  if (ignoreWhitespace != null && ignoreWhitespace !== 'change' && ignoreWhitespace !== 'all') {
    throw new RangeError(
      `ignoreWhitespace is ${JSON.stringify(ignoreWhitespace)}: pass 'change' or 'all'`,
    );
  }
}

/** What is left of a token once the ignored differences are taken out. */
export function normalize(token: string, isLine: boolean, options: TextOptions): string {
  let key = token;
  if (options.stripTrailingCr) key = key.replaceAll('\r\n', '\n');
  if (options.ignoreWhitespace) {
    // In lines, white space is what it is to GNU diff, and with it goes the end of the line.
    const runs = isLine ? /[ \t-\r]+/g : /\p{White_Space}+/gu;
    key = key.replace(runs, options.ignoreWhitespace === 'all' ? '' : ' ');
    if (isLine && key.endsWith(' ')) key = key.slice(0, -1);
  }
  // Either mapping alone leaves some cases apart: ς and σ, or ẞ and ß.
  return options.ignoreCase ? key.toLowerCase().toUpperCase() : key;
}
