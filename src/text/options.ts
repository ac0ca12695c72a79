import { requireOptional, wrongType } from '../base/arguments.js';
import type { LimitOptions } from '../base/limits.js';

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
