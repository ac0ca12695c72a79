import { DiffLimitError, type Limits } from '../base/limits.js';
import { NO_INTS } from '../base/memory.js';
import { Script } from '../base/script.js';
import type { Comparison } from './comparison.js';
import { searchLazily } from './keys.js';
import { nearMinimalScript } from './near-minimal/near-minimal.js';
import { isKeyPair } from './pairs/key-pair.js';
import { exactScript, followRule } from './rule.js';
import { dropUnmatched } from './unmatched.js';

// What stands between a caller and the rule: keys to intern, elements to drop, and `minimal: false`.

/** With fewer elements a search takes milliseconds anyway, and without dropping it groups changes as GNU diff does. */
const WORTH_DROPPING = 1 << 16;

/** What a caller will take in place of libmba's records. */
interface Leniency {
  /** Any minimal script, since the caller will rearrange the script. */
  readonly readable?: boolean | undefined;
  /** If false, a longer script, where a minimal script would take long. Not for a comparison by `cmp`. */
  readonly minimal?: boolean | undefined;
}

/** Returns the distance, capped at `dmax`, and writes libmba's records if a script is asked for. */
export function solve(
  comparison: Comparison,
  limits: Limits,
  script: Script | null = null,
  buf: Int32Array = NO_INTS,
): number {
  return searchLazily(comparison, (ready) =>
    script || !ready.ids ? followRule(ready, limits, script, buf) : distanceOfIds(ready, limits),
  );
}

/** A script, which is libmba's unless `leniency` allows another; or a `DiffLimitError`. */
export function findScript(
  comparison: Comparison,
  limits: Limits,
  leniency: Leniency = {},
): Script {
  const script = searchLazily(comparison, (ready) => lenientScript(ready, limits, leniency));
  if (!script) throw new DiffLimitError('dmax', limits.dmax);
  return script;
}

/** Whether the distance is `dmax` or more. If `script` has fewer edits than `dmax`, no search is needed. */
export function reachesDmax(comparison: Comparison, script: Script, limits: Limits): boolean {
  const { dmax } = limits;
  return dmax > 0 && script.edits() >= dmax && solve(comparison, limits) === dmax;
}

function distanceOfIds(comparison: Comparison, limits: Limits): number {
  const reduced = dropUnmatched(comparison, limits);
  if (!reduced) return limits.dmax;
  return reduced.dropped + followRule(reduced.rest, { ...limits, dmax: reduced.dmax }, null);
}

/** Null if the distance is `dmax` or more. */
function lenientScript(comparison: Comparison, limits: Limits, leniency: Leniency): Script | null {
  // A search by keys stops at its budget, so the exact search is quick.
  const search =
    leniency.minimal === false && !isKeyPair(comparison.pair) ? nearMinimalScript : exactScript;
  const mayDrop = leniency.readable || leniency.minimal === false;
  if (!mayDrop || !comparison.ids || comparison.n + comparison.m < WORTH_DROPPING) {
    return search(comparison, limits);
  }
  const reduced = dropUnmatched(comparison, limits);
  const script = reduced && search(reduced.rest, { ...limits, dmax: reduced.dmax });
  return script && reduced.restore(script);
}
