import { requireCount, requireOptional, wrongType } from '../base/arguments.js';
import type { LimitOptions } from '../base/limits.js';

/** How texts are compared. Where differences do not count, a match has the text of `a`. */
export interface TextOptions extends LimitOptions {
  /** Upper and lower case are equal, in any script. Turkish and other local rules do not apply. */
  ignoreCase?: boolean | undefined;
  /** With `'change'` all runs of white space are equal; with `'all'` white space may also be missing. */
  ignoreWhitespace?: 'change' | 'all' | undefined;
  /** `\r\n` equals `\n`. */
  stripTrailingCr?: boolean | undefined;
  /**
   * Arrange the changes for a reader, in place of libmba's choice among the minimal scripts. For
   * words, the script is then minimal in words and punctuation, and white space is compared afterwards.
   */
  readable?: boolean | undefined;
  /**
   * A match of fewer than so many tokens, between two changes, becomes part of them. The default is 1,
   * which changes nothing.
   */
  minMatch?: number | undefined;
  /**
   * `false` asks for a correct script in near-linear time, which is the shortest only if that is quick
   * to find. Runtimes that find the same tokens give the same script, but words and characters depend
   * on `Intl.Segmenter`, and `ignoreCase` on the version of Unicode.
   */
  minimal?: boolean | undefined;
}

export function checkTexts(a: unknown, b: unknown, options: TextOptions): void {
  if (typeof a !== 'string') throw wrongType('a', a, 'a string');
  if (typeof b !== 'string') throw wrongType('b', b, 'a string');
  checkTextOptions(options);
}

export function checkTextOptions(options: TextOptions): void {
  const { ignoreCase, ignoreWhitespace, stripTrailingCr, readable, minMatch } = options;
  requireCount('minMatch', minMatch ?? 1);
  requireOptional('readable', readable, 'boolean');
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
