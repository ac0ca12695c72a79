import { DiffLimitError, type Limits } from '../base/limits.js';
import { NO_INTS } from '../base/memory.js';
import { borrowScript, Script } from '../base/script.js';
import type { Comparison } from './comparison.js';
import type { Engine } from './door.js';
import { isKeyPair } from './key-pair.js';
import { compareIds } from './raw.js';
import { search } from './search.js';

export function solve(
  comparison: Comparison,
  limits: Limits,
  script: Script | null = null,
  buf: Int32Array = NO_INTS,
): number {
  const { pair } = comparison;
  if (!isKeyPair(pair)) return search(comparison, limits, script, buf);
  return (
    pair.searchFewEdits(comparison, limits, script, buf) ??
    pair.solveIfDistinct(limits, script) ??
    search(compareIds(pair.intern(), null), limits, script, buf)
  );
}

/** libmba's script is minimal, so it serves whatever the leniency. */
export const findScript: Engine['findScript'] = (comparison, limits) => {
  const script = borrowScript();
  const distance = solve(comparison, limits, script);
  if (limits.dmax > 0 && distance === limits.dmax) throw new DiffLimitError('dmax', limits.dmax);
  return script;
};
