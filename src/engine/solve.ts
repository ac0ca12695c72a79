import { DiffLimitError, type Limits } from '../base/limits.js';
import { NO_INTS } from '../base/memory.js';
import { borrowScript, Script } from '../base/script.js';
import type { Leniency } from '../plain/interface.js';
import type { KeyComparison } from '../plain/comparison.js';
import { search } from '../plain/search.js';
import { compareIds, type Comparison, type RawComparison } from './comparison.js';
import { nearMinimalScript } from './near-minimal/near-minimal.js';
import { BudgetedKeyPair } from './pairs/key-pair.js';
import { exactScript, followRule } from './rule.js';
import { dropUnmatched } from './unmatched.js';

// The engine's entry points. Before rule.ts gets a comparison, they send short lists to the plain search,
// intern keys, drop elements that cannot match, and send `minimal: false` to near-minimal/.

/** Up to this n + m, callbacks go to the plain search. Above it the wavefront is quicker, with half the calls. */
const MAX_PLAIN_ELEMENTS = 256;
/** The same for keys. It is higher because a search by keys soon stops, to intern them. */
const MAX_PLAIN_KEYS = 1024;
/** A script is found without dropping below this n + m. It takes milliseconds, and groups changes as GNU diff does. */
const MIN_ELEMENTS_TO_DROP = 1 << 16;

export function solve(
  comparison: Comparison,
  limits: Limits,
  script: Script | null = null,
  buf: Int32Array = NO_INTS,
): number {
  if (comparison.kind === 'keys') {
    const distance = solveByKeys(comparison, limits, script, buf);
    return distance ?? solve(interned(comparison), limits, script, buf);
  }
  if (comparison.kind === 'callbacks' && comparison.n + comparison.m <= MAX_PLAIN_ELEMENTS) {
    return search(comparison, limits, script, buf);
  }
  return comparison.kind === 'raw' && comparison.ids && !script
    ? distanceOfIds(comparison, limits)
    : followRule(comparison, limits, script, buf);
}

export function findScript(comparison: Comparison, limits: Limits, leniency?: Leniency): Script {
  const script = scriptOf(comparison, limits, leniency);
  if (!script) throw new DiffLimitError('dmax', limits.dmax);
  return script;
}

/** Null if the distance is `dmax` or more. */
function scriptOf(comparison: Comparison, limits: Limits, leniency?: Leniency): Script | null {
  if (comparison.kind === 'raw') return lenientScript(comparison, limits, leniency);
  const script = borrowScript();
  let distance: number | null;
  if (comparison.kind === 'keys') {
    distance = solveByKeys(comparison, limits, script, NO_INTS);
    if (distance === null) return lenientScript(interned(comparison), limits, leniency);
  } else {
    distance = solve(comparison, limits, script);
  }
  return limits.dmax > 0 && distance === limits.dmax ? null : script;
}

function interned({ pair }: KeyComparison): RawComparison {
  return compareIds(pair.intern(), pair.meter);
}

/** As `solve`, if the edits are few or the keys distinct; otherwise null, with the keys interned. */
function solveByKeys(
  comparison: KeyComparison,
  limits: Limits,
  script: Script | null,
  buf: Int32Array,
): number | null {
  const keys = comparison.pair;
  if (comparison.n + comparison.m <= MAX_PLAIN_KEYS) {
    return (
      keys.searchFewEdits(comparison, limits, script, buf) ?? keys.solveIfDistinct(limits, script)
    );
  }
  const pair = new BudgetedKeyPair(keys);
  const distance = followRule({ ...comparison, pair }, limits, script, buf);
  return pair.isOverBudget ? keys.solveIfDistinct(limits, script) : distance;
}

function distanceOfIds(comparison: RawComparison, limits: Limits): number {
  const reduced = dropUnmatched(comparison, limits);
  if (!reduced) return limits.dmax;
  return reduced.dropped + followRule(reduced.rest, { ...limits, dmax: reduced.dmax }, null);
}

/** For raw input. Null if the distance is `dmax` or more. */
function lenientScript(
  comparison: RawComparison,
  limits: Limits,
  leniency: Leniency = {},
): Script | null {
  const find = leniency.minimal === false ? nearMinimalScript : exactScript;
  const mayDrop = leniency.readable || leniency.minimal === false;
  if (!mayDrop || !comparison.ids || comparison.n + comparison.m < MIN_ELEMENTS_TO_DROP) {
    return find(comparison, limits);
  }
  const reduced = dropUnmatched(comparison, limits);
  const script = reduced && find(reduced.rest, { ...limits, dmax: reduced.dmax });
  return script && reduced.restore(script);
}
