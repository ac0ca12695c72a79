import type { Limits } from '../base/limits.js';
import { NO_INTS } from '../base/memory.js';
import { asShare } from '../base/meter.js';
import { DIFF_MATCH } from '../base/ops.js';
import { Script } from '../base/script.js';
import { Anchors } from './anchors.js';
import {
  type Box,
  FORWARD,
  gapOf,
  limitOf,
  type MeasuredBox,
  middleCost,
  type Snake,
} from './box.js';
import { wantsShortSearch } from './choice/choice.js';
import { floorOf } from './choice/floor.js';
import type { Comparison } from './comparison.js';
import { inconsistent } from './inconsistent.js';
import { measure, PROOFS } from './measure.js';
import { isRawPair } from './pairs/raw-pair.js';
import type { Method, Search } from './search.js';
import { SHORT } from './short/copies.js';
import { solveFewEdits, solveShortBox } from './short/search.js';
import { middleSnake } from './snake.js';
import { Wavefront } from './wavefront/wavefront.js';
import { Workspace } from './workspace.js';

// libmba's choice among the shortest scripts: match the common prefix, then cut each box at its
// middle snake until what is left has one edit or no match. short/cutter.ts repeats this rule for short input.

/** Finding the distance is reported as this share of the progress, and writing the script as the rest. */
const MEASURING_SHARE = 0.9;
/** Setting out on a box takes about this many steps. */
const BOX_STEPS = 256;
/** The short search cannot poll, and is counted afterwards as this many steps for each element. */
const SHORT_ELEMENT_STEPS = 8;

/** libmba's script, or null if the distance is `dmax` or more. */
export function exactScript(comparison: Comparison, limits: Limits): Script | null {
  const script = new Script();
  const distance = followRule(comparison, limits, script);
  return limits.dmax > 0 && distance === limits.dmax ? null : script;
}

/**
 * Returns the distance, capped at `dmax`, and writes the script that libmba writes.
 *
 * @param script empty, and left so if `dmax` is reached; null for the distance alone
 * @param buf memory for the wavefront, which need not be enough
 */
export function followRule(
  { pair, x, y, n, m, ids }: Comparison,
  { dmax, meter }: Limits,
  script: Script | null,
  buf: Int32Array = NO_INTS,
  forced: Method | null = null,
): number {
  const limit = limitOf(n, m, dmax);
  const floor = Math.max(Math.abs(n - m), ids ? floorOf(ids, meter) : 0);
  if (floor >= limit) return limit;

  const prefix = pair.run(x, y, Math.min(n, m), FORWARD);
  const box = { x: x + prefix, y: y + prefix, n: n - prefix, m: m - prefix };
  const isShort = box.n + box.m <= SHORT && !forced;
  script?.append(DIFF_MATCH, prefix);
  const workspace = new Workspace(buf);
  let distance: number | null = null;
  try {
    if (isShort && isRawPair(pair)) {
      distance = solveShortBox(pair, box, gapOf(box), limit - 1, script);
    } else if (isShort) distance = solveFewEdits(pair, box, limit - 1, script, workspace);
    if (distance === null) {
      const wavefront = new Wavefront(pair, meter, workspace, limit - 1);
      const anchors = new Anchors(workspace);
      const search = { pair, script, meter, forced, wavefront, anchors, chains: null, distance: 0 };
      distance = solveFirstBox(search, box, floor, limit);
    }
  } finally {
    workspace.release();
  }
  meter?.spend(BOX_STEPS);
  if (distance >= limit) script?.clear();
  return Math.min(distance, limit);
}

function solveFirstBox(search: Search, box: Box, floor: number, limit: number): number {
  const { script, meter } = search;
  const wantsScript = script !== null;
  const task = { box, cost: 0, floor, limit, wantsScript, isFirst: true, proofs: PROOFS };
  const { distance, snake, isWritten } = asShare(meter, 0, MEASURING_SHARE, () =>
    measure(search, task),
  );
  if (script && distance < limit && !isWritten) {
    search.distance = distance;
    const measured = { x: box.x, y: box.y, n: box.n, m: box.m, cost: 0, distance };
    asShare(meter, MEASURING_SHARE, 1, () => writeBox(search, script, measured, snake));
  }
  return distance;
}

/**
 * Each level halves the distance, so the recursion is at most 31 deep.
 *
 * @param found the snake of the first box, if measuring the box has found it
 */
function writeBox(search: Search, script: Script, box: MeasuredBox, found: Snake | null): void {
  const { x, y, n, m, cost, distance } = box;
  const { pair } = search;
  if (distance < gapOf(box) || distance > n + m) throw inconsistent();
  if (cost > 0) search.meter?.report(cost / search.distance);
  search.meter?.spend(BOX_STEPS);

  if (distance === n + m) {
    script.appendReplacement(n, m);
  } else if (distance === 1) {
    const shorter = Math.min(n, m);
    script.appendOneEdit(n, m, pair.run(x, y, shorter, FORWARD) === shorter);
  } else if (!found && isRawPair(pair) && wantsShortSearch(search, box)) {
    if (solveShortBox(pair, box, distance, distance, script) !== distance) throw inconsistent();
    search.meter?.spend(SHORT_ELEMENT_STEPS * (n + m));
  } else {
    const snake = found ?? middleSnake(search, box);
    const half = middleCost(distance);
    const endX = snake.x + snake.length;
    const endY = snake.y + snake.length;
    const before = { x, y, n: snake.x - x, m: snake.y - y, cost, distance: half };
    const after = {
      x: endX,
      y: endY,
      n: x + n - endX,
      m: y + m - endY,
      cost: cost + half,
      distance: distance - half,
    };
    writeBox(search, script, before, null);
    script.append(DIFF_MATCH, snake.length);
    writeBox(search, script, after, null);
  }
}
