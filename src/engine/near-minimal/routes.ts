import { asShare, Meter } from '../../base/meter.js';
import { Script } from '../../base/script.js';
import { matchesOf, type Runs } from '../../base/spans.js';
import { gapOf } from '../box.js';
import type { Comparison } from '../comparison.js';
import type { Symbols } from '../symbols/symbols.js';
import { rareChain } from './rare.js';
import { missedBy, straysFromLine, targetsOf } from './targets.js';
import { BOLD, CAUTIOUS, sampleChance, trustedMatches } from './trust.js';
import type { Tuning } from './tuning.js';
import { slideWindows } from './windows.js';

/** The share of the progress that is left, that each route is reported as. */
const ROUTE_SHARE = 0.9;
/** The straight line is given up once it has spent edits so much sooner than the other way would. */
const HEAD_START = 1 / 8;
/** Other matches are followed if the script so far misses an element of them for every so many edits. */
const EDITS_PER_MISS = 100;

interface Routing {
  /** Those of the core, unless nearly all its elements are frequent. */
  readonly symbols: Symbols | null;
  /** An element is rare if it has at most this many match points for each time that it occurs. */
  readonly fewPoints: number;
  /** Whether a route that is sure to cost so much is of no use. */
  readonly givesUpAt: (edits: number) => boolean;
  readonly tuning: Tuning;
  readonly meter: Meter | null;
}

/** Slides windows along the guide, and along each other route that may be better. */
export function cheapestRoute(comparison: Comparison, guide: Script, routing: Routing): Script {
  const { symbols, fewPoints, givesUpAt, tuning, meter } = routing;
  const gap = gapOf(comparison);
  let best = guide;
  let done = 0;
  /** @param headStart how far ahead of the best script's pace it may spend its edits */
  const follow = (runs: Runs, trusted: Int32Array, headStart = 1): void => {
    if (givesUpAt(0)) return;
    const excess = best.edits() - gap;
    const isLost = (edits: number, share: number): boolean =>
      edits > gap + excess * Math.min(1, share + headStart) || givesUpAt(edits);
    const slide = (): Script | null =>
      slideWindows(comparison, targetsOf(runs, trusted, tuning), isLost, meter);
    best = asShare(meter, done, (done += ROUTE_SHARE * (1 - done)), slide) ?? best;
  };
  const followIfMissed = (runs: Runs, trusted: Int32Array): void => {
    const missed = missedBy(best, runs, trusted, tuning, meter);
    if (EDITS_PER_MISS * missed > best.edits()) follow(runs, trusted);
  };

  const matches = matchesOf(best, comparison.n, comparison.m, meter);
  const chance = sampleChance(comparison, meter);
  const trusted = trustedMatches(matches, chance, CAUTIOUS, tuning, meter);
  follow(matches, trusted);
  // Where edits are so dense that only boilerplate matches, the straight line is the better guide.
  if (straysFromLine(matches, trusted, tuning)) {
    follow(matches, Int32Array.of(0, matches.count - 1), HEAD_START);
  }
  if (givesUpAt(0)) return best;
  // Code that has moved, among code that was rewritten, is worth a long detour.
  followIfMissed(matches, trustedMatches(matches, chance, BOLD, tuning, meter));
  // A list in another order has no runs for the guide to find.
  if (symbols) {
    const chain = asShare(meter, done, done, () => rareChain(symbols, comparison, fewPoints));
    followIfMissed(
      chain,
      chain.x.map((_, i) => i),
    );
  }
  return best;
}
