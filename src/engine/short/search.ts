import { Script } from '../../base/script.js';
import { Myers } from '../../plain/myers.js';
import { type Box, slackWithin } from '../box.js';
import type { RawPair } from '../pairs/raw-pair.js';
import { copies } from './copies.js';
import { tableTime } from './table.js';
import { solveByTable } from './upper-path.js';

// Solves a short box of strings or typed arrays, for which the other methods take too long to set up. The
// box is copied, and gets Myers' search for about as long as the table (table.ts) would take. If that is
// not enough, the table solves it, so the time is O(n·m/31) at worst.

/** Myers' search may take this multiple of the time to fill one table: for a script, and for the distance alone. */
const SCRIPT_TIME_SHARE = 1;
const DISTANCE_TIME_SHARE = 0.25;

/**
 * Returns the distance and writes the records. If the distance is above `bound`, it writes nothing and
 * returns some number above `bound`. The distance is known to be at least `floor`. A box with one edit must
 * have no common prefix, since libmba would match that first.
 */
export function solveShortBox(
  pair: RawPair,
  box: Box,
  floor: number,
  bound: number,
  script: Script | null,
): number {
  copies.load(pair, box);
  return solveCopies(floor, bound, script);
}

export function solveCopies(floor: number, bound: number, script: Script | null): number {
  const { ints, scratchAt, start, n, m } = copies;
  const gap = Math.abs(n - m);
  if (gap === n + m) {
    script?.appendReplacement(n, m);
    return gap;
  }
  const mostSlack = Math.min(n, m, (bound - gap) >> 1);
  const maxSearchSteps =
    (script ? SCRIPT_TIME_SHARE : DISTANCE_TIME_SHARE) * tableTime(n, m, bound);
  const affordableSlack = Math.min(mostSlack, slackWithin(gap, maxSearchSteps));
  const tried = gap + 2 * affordableSlack;
  if (floor <= tried) {
    const myers = new Myers(copies, script, ints, scratchAt);
    const distance = myers.search(start, start + n, n, m, tried);
    if (distance <= tried) return distance;
    floor = tried + 2;
  }
  return floor > bound ? floor : solveByTable(floor, gap + 2 * mostSlack, script);
}
