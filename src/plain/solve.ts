import { DiffLimitError, type Limits } from '../base/limits.js';
import { NO_INTS } from '../base/memory.js';
import { borrowScript, Script } from '../base/script.js';
import { compareIds, type Comparison, type RawComparison } from './comparison.js';
import type { Engine } from './interface.js';
import { search } from './search.js';

/** Keys get two shortcuts before they are searched as integers. Any other input is searched as it is. */
export function solve(
  comparison: Comparison,
  limits: Limits,
  script: Script | null = null,
  buf: Int32Array = NO_INTS,
): number {
  if (comparison.kind !== 'keys') return search(comparison, limits, script, buf);
  const { pair } = comparison;
  return (
    pair.searchFewEdits(comparison, limits, script, buf) ??
    pair.solveIfDistinct(limits, script) ??
    search(compareIds(pair.intern(), null), limits, script, buf)
  );
}

/** libmba's script is minimal, so it serves whatever the leniency. */
export const findScript: Engine<Comparison, RawComparison>['findScript'] = (comparison, limits) => {
  const script = borrowScript();
  const distance = solve(comparison, limits, script);
  if (limits.dmax > 0 && distance === limits.dmax) throw new DiffLimitError('dmax', limits.dmax);
  return script;
};
