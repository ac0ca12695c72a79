import { Script } from '../../base/script.js';
import { Myers } from '../../plain/myers.js';
import { type Box, slackWithin } from '../box.js';
import type { RawPair } from '../pairs/raw-pair.js';
import { copies } from './copies.js';
import { tableTime } from './table.js';
import { solveByTable } from './upper-path.js';

/** Myers' search gets this many times the time of one table, with a script and without. */
const SCRIPT_PATIENCE = 1;
const DISTANCE_PATIENCE = 0.25;

/**
 * Solves a copy of a short box of raw input: by Myers' search while that is the quicker, and then by the table.
 * Returns the distance and writes the records, unless the distance is above `bound`: then nothing is
 * written, and the result is above `bound`. A box with one edit must have no common prefix.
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
  const states = (script ? SCRIPT_PATIENCE : DISTANCE_PATIENCE) * tableTime(n, m, bound);
  const worthwhile = Math.min(mostSlack, slackWithin(gap, states));
  const tried = gap + 2 * worthwhile;
  if (floor <= tried) {
    const myers = new Myers(copies, script, ints, scratchAt);
    const distance = myers.search(start, start + n, n, m, tried);
    if (distance <= tried) return distance;
    floor = tried + 2;
  }
  return floor > bound ? floor : solveByTable(floor, gap + 2 * mostSlack, script);
}
