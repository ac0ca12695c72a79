import type { Limits } from '../../base/limits.js';
import { asShare } from '../../base/meter.js';
import { DIFF_MATCH } from '../../base/ops.js';
import { Script } from '../../base/script.js';
import { matchesOf, type Runs } from '../../base/spans.js';
import { wavefrontSteps } from '../box.js';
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

// The method behind `minimal: false`: a short script in near-linear time, and a shortest one where that is quick to
// find. Otherwise it picks a few _routes_, each a sequence of matches from corner to corner, solves the input piece
// by piece along each (windows.ts), and keeps the cheapest script. The input alone decides the result, never a clock.

/** A script with at most this many times `quickLimit` edits is followed by an exact search up to that limit. */
const EXACT_RETRY_FACTOR = 1.5;
/** Whether the distance reaches `dmax` is settled first, if that takes at most this many search steps per element. */
const DMAX_STEPS_PER_ELEMENT = 20;
/** Following the guide's route is reported as this share of the progress. */
const GUIDE_SHARE = 0.9;
/** The route of rare elements is tried only if it has a match for every so many edits of the best script so far. */
const EDITS_PER_RARE_MATCH = 100;
/**
 * The straight route is tried if its estimated edits are below this multiple of the best script's. The multiple
 * is above 1 since the estimate runs high. Beyond it the route seldom wins, and then by about a tenth at most.
 */
const STRAIGHT_MARGIN = 1.15;

/** A short script of raw input, or null if the distance is `dmax` or more. */
export function nearMinimalScript(
  comparison: RawComparison,
  limits: Limits,
  tuning: Tuning = TUNING,
): Script | null {
  // A long common prefix or suffix can slow a search, so both are cut off. Short input keeps them, and
  // libmba's records.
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

/** Searches exactly if that is quick or the match points are few, and otherwise along routes. */
function searchBox(box: RawComparison, limits: Limits, tuning: Tuning): Script | null {
  const { dmax, meter } = limits;
  const quick = quickLimit(box.pair, box, tuning.quickTime);
  const isQuick = quick >= (dmax || Infinity);
  const triesDmax =
    !isQuick && dmax > 0 && wavefrontSteps(box, dmax) <= DMAX_STEPS_PER_ELEMENT * (box.n + box.m);
  if (triesDmax && asShare(meter, 0, 0, () => followRule(box, limits, null)) === dmax) return null;
  const symbols = isQuick ? null : countUnlessDense(box.pair, box);
  const hasFewPoints = symbols && symbols.matchPoints <= mostPoints(box, 0);
  if (isQuick || hasFewPoints) return exactScript(box, limits);

  const script = cheapestRoute(box, symbols, limits, tuning);
  if (!script || script.edits() > EXACT_RETRY_FACTOR * quick) return script;
  return asShare(meter, 1, 1, () => exactScript(box, { dmax: quick, meter })) ?? script;
}

/**
 * The cheapest of four scripts: the guide, and those along the guide's matches, along the rare elements
 * and along the straight line. Null if the distance is `dmax` or more.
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
  // The cap on match points depends on the distance, which is guessed as half the guide's edits.
  const most = mostPoints(core, best.edits() / 2);
  // If Hunt–Szymanski can take all the match points, its longest chain is a shortest script.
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
  if (guess < STRAIGHT_MARGIN * best.edits()) follow(straightRoute(core), GUIDE_SHARE, 1);
  if (best.edits() < dmax) return best;

  // Every route was given up at `dmax`. Only an exact search can tell whether the distance is as high.
  if (followRule(core, limits, null) === dmax) return null;
  return cheapestRoute(core, symbols, { dmax: 0, meter }, tuning);
}
