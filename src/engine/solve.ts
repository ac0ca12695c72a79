import { DiffLimitError, type Limits } from '../base/limits.js';
import { NO_INTS } from '../base/memory.js';
import { asShare } from '../base/meter.js';
import { Script } from '../base/script.js';
import type { Comparison } from './comparison.js';
import { searchLazily } from './keys.js';
import { findNearMinimal } from './near-minimal/near-minimal.js';
import { quickLimit } from './near-minimal/quick.js';
import { followRule, type Request } from './rule.js';
import { coreOf } from './trim.js';
import { dropUnmatched } from './unmatched.js';

// The ways in. `solve` is C's, and the `find…` verbs are the everyday layer's; all end in rule.ts.

/** With fewer elements a search takes milliseconds anyway, and a whole one groups changes as GNU diff does. */
const WORTH_DROPPING = 1 << 16;
/** If a near-minimal script has more than this many times the edits of a quick search, none is tried. */
const MAY_BE_QUICK = 1.5;

/** What a caller will take in place of libmba's records. */
interface Leniency {
  /** Any minimal script, since it is to be rearranged. */
  readonly readable?: boolean | undefined;
  /** If false, a longer script, where the minimal one would take long. Not for a comparison by `cmp`. */
  readonly minimal?: boolean | undefined;
}

/** Returns the distance, capped at `dmax`, and writes libmba's records if a script is asked for. */
export function solve(comparison: Comparison, request: Request): number {
  return searchLazily(comparison, (ready) =>
    request.script || !ready.ids ? followRule(ready, request) : distanceOfIds(ready, request),
  );
}

/** The distance, capped at `dmax`. */
export function findDistance(comparison: Comparison, { dmax, meter }: Limits): number {
  return solve(comparison, { dmax, script: null, workspace: NO_INTS, meter });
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

/** Whether the distance is `dmax` or more. If `script` is shorter than that, no search is needed. */
export function reachesDmax(comparison: Comparison, script: Script, limits: Limits): boolean {
  const { dmax } = limits;
  return dmax > 0 && script.edits() >= dmax && findDistance(comparison, limits) === dmax;
}

function distanceOfIds(comparison: Comparison, { dmax, workspace, meter }: Request): number {
  const { rest, dropped } = dropUnmatched(comparison, meter);
  if (dmax > 0 && dropped >= dmax) return dmax;
  return (
    dropped + followRule(rest, { dmax: dmax && dmax - dropped, script: null, workspace, meter })
  );
}

// These give null if the distance is `dmax` or more.

function lenientScript(comparison: Comparison, limits: Limits, leniency: Leniency): Script | null {
  const { dmax, meter } = limits;
  // A search by keys is within its budget, so it is quick.
  const search = leniency.minimal === false && !comparison.keys ? nearMinimalScript : exactScript;
  const mayDrop = leniency.readable || leniency.minimal === false;
  if (!mayDrop || !comparison.ids || comparison.n + comparison.m < WORTH_DROPPING) {
    return search(comparison, limits);
  }
  const { rest, dropped, restore } = dropUnmatched(comparison, meter);
  if (dmax > 0 && dropped >= dmax) return null;
  const script = search(rest, { dmax: dmax && dmax - dropped, meter });
  return script && restore(script);
}

function exactScript(comparison: Comparison, { dmax, meter }: Limits): Script | null {
  const script = new Script();
  const distance = followRule(comparison, { dmax, script, workspace: NO_INTS, meter });
  return dmax > 0 && distance === dmax ? null : script;
}

function nearMinimalScript(comparison: Comparison, limits: Limits): Script | null {
  const { dmax, meter } = limits;
  const quick = quickLimit(comparison.pair, coreOf(comparison.pair, comparison));
  if (quick >= (dmax || Infinity)) return exactScript(comparison, limits);
  const script = findNearMinimal(comparison, meter);
  if (script.edits() <= MAY_BE_QUICK * quick) {
    const exact = asShare(meter, 1, 1, () => exactScript(comparison, { dmax: quick, meter }));
    if (exact) return exact;
  }
  return reachesDmax(comparison, script, limits) ? null : script;
}
