import type { Limits } from '../../base/limits.js';
import { asShare } from '../../base/meter.js';
import { DIFF_MATCH } from '../../base/ops.js';
import { Script } from '../../base/script.js';
import { matchesOf, type Runs } from '../../base/spans.js';
import { wavefrontStates } from '../box.js';
import { type RawComparison, partOf } from '../comparison.js';
import { findGuide } from '../guide/guide.js';
import { mostPoints } from '../hunt-szymanski/hunt-szymanski.js';
import { exactScript, followRule } from '../rule.js';
import type { Symbols } from '../symbols/symbols.js';
import { coreOf } from '../trim.js';
import { bitParallelIsQuick, quickLimit } from './quick.js';
import { countUnlessDense, rareChain, scriptOfChain } from './rare.js';
import { straightEdits, straightRoute, strays } from './straight.js';
import { sampleChance, trustedMatches } from './trust.js';
import { TUNING, type Tuning } from './tuning.js';
import { appendUpTo, followInWindows } from './windows.js';

/** No quick exact search is tried after a script with this many times the edits of that search's limit. */
const MAY_BE_QUICK = 1.5;
/** The search that decides `dmax` comes first if it takes at most this many states an element, as a guide may. */
const GUIDE_STATES = 20;
/** The share of the progress that the route along the guide is reported as. */
const GUIDE_SHARE = 0.9;
/** A chain of rare elements is followed only if it has a match for every so many edits of the script. */
const EDITS_PER_RARE_MATCH = 100;
/**
 * Samples overstate the straight route, so it is followed up to a guess of this many times the script's edits.
 * With a higher guess it seldom wins, and then by about a tenth at most.
 */
const MAY_BE_SHORTER = 1.15;

/**
 * A short script of raw input in near-linear time, which is the shortest where that is quick to find;
 * or null if the distance is `dmax` or more. Nothing but the input decides the script.
 */
export function nearMinimalScript(
  comparison: RawComparison,
  limits: Limits,
  tuning: Tuning = TUNING,
): Script | null {
  // Long common ends can slow a search. Short input keeps its ends, and so gets libmba's records.
  const { pair, n, m } = comparison;
  const isShort = bitParallelIsQuick(comparison, n + m, tuning.quickTime);
  const box = isShort ? comparison : partOf(comparison, coreOf(pair, comparison));
  const ofBox = searchBox(box, limits, tuning);
  if (isShort || !ofBox) return ofBox;
  const script = new Script();
  script.append(DIFF_MATCH, box.x);
  appendUpTo(script, ofBox, Infinity);
  script.append(DIFF_MATCH, n - script.x);
  return script;
}

/** The box whose time is estimated and whose points are counted is the very box that is searched. */
function searchBox(box: RawComparison, limits: Limits, tuning: Tuning): Script | null {
  const { dmax, meter } = limits;
  const quick = quickLimit(box.pair, box, tuning.quickTime);
  const isQuick = quick >= (dmax || Infinity);
  const triesDmax =
    !isQuick && dmax > 0 && wavefrontStates(box, dmax) <= GUIDE_STATES * (box.n + box.m);
  if (triesDmax && asShare(meter, 0, 0, () => followRule(box, limits, null)) === dmax) return null;
  const symbols = isQuick ? null : countUnlessDense(box.pair, box);
  const hasFewPoints = symbols && symbols.matchPoints <= mostPoints(box, 0);
  if (isQuick || hasFewPoints) return exactScript(box, limits);

  const script = cheapestRoute(box, symbols, limits, tuning);
  if (!script || script.edits() > MAY_BE_QUICK * quick) return script;
  return asShare(meter, 1, 1, () => exactScript(box, { dmax: quick, meter })) ?? script;
}

/**
 * The cheapest of the guide and of the windows along the guide, the rare elements and the straight line;
 * or null if the distance is `dmax` or more.
 */
function cheapestRoute(
  core: RawComparison,
  symbols: Symbols | null,
  limits: Limits,
  tuning: Tuning,
): Script | null {
  const { meter } = limits;
  const dmax = limits.dmax || Infinity;
  let best = findGuide(core, 0);
  // The cap grows with the distance, which the guide overstates.
  const most = mostPoints(core, best.edits() / 2);
  // With no element left out, the longest chain is a shortest script.
  if (symbols && symbols.matchPoints <= most) {
    const shortest = scriptOfChain(rareChain(symbols, most), meter);
    return shortest.edits() < dmax ? shortest : null;
  }

  const follow = (route: Runs, from: number, to: number): void => {
    const bound = Math.min(best.edits(), dmax - 1);
    best = asShare(meter, from, to, () => followInWindows(core, route, bound, tuning)) ?? best;
  };
  const matches = matchesOf(best, core.n, core.m, meter);
  const chance = sampleChance(core, tuning, meter);
  const trusted = trustedMatches(matches, chance, tuning, meter);
  follow(trusted, 0, GUIDE_SHARE);
  // A list in another order has no runs for the guide to find.
  const chain = symbols && asShare(meter, GUIDE_SHARE, GUIDE_SHARE, () => rareChain(symbols, most));
  if (chain && EDITS_PER_RARE_MATCH * chain.count > best.edits()) follow(chain, GUIDE_SHARE, 1);
  // Among dense edits, periods and zeros, the guide sees only long copies, and those may all be the wrong ones.
  const guess = strays(trusted, core, tuning) ? straightEdits(core, tuning, meter) : Infinity;
  if (guess < MAY_BE_SHORTER * best.edits()) follow(straightRoute(core), GUIDE_SHARE, 1);
  if (best.edits() < dmax) return best;

  // Every route was given up at `dmax`. Only an exact search can tell whether the distance is as high.
  if (followRule(core, limits, null) === dmax) return null;
  return cheapestRoute(core, symbols, { dmax: 0, meter }, tuning);
}
