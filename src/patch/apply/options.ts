import { requireCount, requireOptional } from '../../base/arguments.js';
import type { LimitOptions } from '../../base/limits.js';
import { checkTextOptions } from '../../text/options.js';

/** The options of {@link applyPatch}. */
export interface ApplyOptions extends LimitOptions {
  /** How many lines of context at each end of a hunk may fail to match; 0 by default. */
  fuzz?: number | undefined;
  /** Undo the patch. */
  reverse?: boolean | undefined;
  /** Ignore each hunk's counts, and take all the lines that follow it, as `git apply --recount` does. */
  recount?: boolean | undefined;
  /**
   * Seek each hunk as {@link diffLines} compares with this option, so that CRLF also matches LF. Context
   * keeps the file's text, and added lines take the file's line end.
   */
  ignoreWhitespace?: 'change' | 'all' | undefined;
}

export function checkApplyOptions(options: ApplyOptions): void {
  requireCount('fuzz', options.fuzz ?? 0);
  requireOptional('reverse', options.reverse, 'boolean');
  requireOptional('recount', options.recount, 'boolean');
  checkTextOptions({ ignoreWhitespace: options.ignoreWhitespace });
}
