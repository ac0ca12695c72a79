import { DiffLimitError, type Limits } from '../base/limits.js';
import { NO_INTS } from '../base/memory.js';
import { Script } from '../base/script.js';
import type { Comparison } from './comparison.js';
import { bitsPerElement } from './guide/grams.js';
import { GuideFinder } from './guide/guide.js';
import { searchLazily } from './keys.js';
import type { RawPair } from './pairs/raw-pair.js';
import { followRule, type Request } from './rule.js';

/** Returns the distance, capped at `dmax`, and writes libmba's records if a script is asked for. */
export function solve(comparison: Comparison, request: Request): number {
  return searchLazily(comparison, (ready) => followRule(ready, request));
}

/** The distance, capped at `dmax`. */
export function findDistance(comparison: Comparison, { dmax, meter }: Limits): number {
  return solve(comparison, { dmax, script: null, workspace: NO_INTS, meter });
}

/** libmba's script, or a `DiffLimitError`. */
export function findScript(comparison: Comparison, { dmax, meter }: Limits): Script {
  const script = new Script();
  const distance = solve(comparison, { dmax, script, workspace: NO_INTS, meter });
  if (dmax > 0 && distance === dmax) throw new DiffLimitError('dmax', dmax);
  return script;
}

/**
 * A script of raw input that is found in near-linear time, and need not be minimal.
 *
 * @param toll what a match must cover to be worth looking for
 */
export function findGuide({ pair, n, m }: Comparison, toll: number): Script {
  const box = { x: 0, y: 0, n, m };
  return new GuideFinder(pair as RawPair, bitsPerElement(pair as RawPair, box), toll).find(box);
}
