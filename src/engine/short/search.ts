import { Script } from '../../base/script.js';
import { type Box, gapOf } from '../box.js';
import { tableTime } from '../choice/estimates.js';
import type { Pair } from '../pairs/pair.js';
import type { RawPair } from '../pairs/raw-pair.js';
import { Workspace } from '../workspace.js';
import { copies } from './copies.js';
import { Cutter, frontsSize } from './cutter.js';
import { measureByTable } from './upper-path.js';

// The ways into the short search. Each returns the distance of a box and writes its records, unless the
// distance is above `bound`: then nothing is written, and the result is above `bound`. A box with one edit
// must have no common prefix.

/** Myers' search gets this many times the time of one table, with a script and without. */
const SCRIPT_PATIENCE = 1;
const DISTANCE_PATIENCE = 0.25;
/** Beyond this gap, a search without slack is worth trying before a wider one. */
export const NEARLY_SQUARE = 24;
/** Through callbacks, a search that fails at this distance has wasted a fifth of the whole call at worst. */
const FEW_EDITS = 32;

/** For raw input. Copies the box, and then does as `solveCopies`. */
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

/** For the copies: by Myers' search while that is the quicker, and then by the table. */
export function solveCopies(floor: number, bound: number, script: Script | null): number {
  const { ints, scratchAt, start, n, m } = copies;
  const gap = Math.abs(n - m);
  if (gap === n + m) {
    script?.appendReplacement(n, m);
    return gap;
  }
  const cutter = new Cutter(script, null, ints, scratchAt);
  const mostSlack = Math.min(n, m, (bound - gap) >> 1);
  const states = (script ? SCRIPT_PATIENCE : DISTANCE_PATIENCE) * tableTime(n, m, bound);
  // The largest slack whose search has no more than those states.
  const worthwhile = Math.min(mostSlack, ((Math.sqrt(gap * gap + 4 * states) - gap) >> 1) - 1);
  while (floor <= gap + 2 * worthwhile) {
    const tried = floor === gap && gap > NEARLY_SQUARE ? gap : gap + 2 * worthwhile;
    const distance = cutter.search(start, n, start + n, m, tried);
    if (distance <= tried) return distance;
    floor = tried + 2;
  }
  return floor > bound ? floor : solveByTable(floor, gap + 2 * mostSlack, script);
}

/** For the copies, by the table alone. */
export function solveByTable(floor: number, bound: number, script: Script | null): number {
  const { ints, scratchAt, start, n, m } = copies;
  const distance = measureByTable(floor, bound, script !== null);
  if (script && distance <= bound) {
    new Cutter(script, null, ints, scratchAt).write(start, n, start + n, m, distance, 0);
  }
  return distance;
}

/** For any pair, in memory that a nested call leaves alone. Returns null if the edits are not few. */
export function solveFewEdits(
  pair: Pair,
  box: Box,
  bound: number,
  script: Script | null,
  workspace: Workspace,
): number | null {
  const gap = gapOf(box);
  const tried = gap + ((Math.min(bound, FEW_EDITS) - gap) & -2);
  // With a long gap and little slack, the wavefront's rectangle has far fewer states.
  if (gap > NEARLY_SQUARE || workspace.free < frontsSize(tried)) return null;
  const cutter = new Cutter(script, pair, workspace.ints, workspace.reserve(0));
  const distance = cutter.search(box.x, box.n, box.y, box.m, tried);
  return distance <= tried ? distance : tried + 2 > bound ? bound + 1 : null;
}
