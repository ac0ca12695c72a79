import { requireCount, requireOptional } from '../../base/arguments.js';
import type { LimitOptions } from '../../base/limits.js';

/** The options of {@link applyPatch}. */
export interface ApplyOptions extends LimitOptions {
  /** How many lines of context at each end of a hunk may fail to match; 0 by default. */
  fuzz?: number | undefined;
  /** Undo the patch. */
  reverse?: boolean | undefined;
}

export function checkApplyOptions({ fuzz, reverse }: ApplyOptions): void {
  requireCount('fuzz', fuzz ?? 0);
  requireOptional('reverse', reverse, 'boolean');
}
