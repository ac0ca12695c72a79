import { asShare, Meter } from '../base/meter.js';
import { DIFF_MATCH } from '../base/ops.js';
import { Script } from '../base/script.js';
import { FORWARD, gapOf, limitOf, type MeasuredBox, middleCost, type Snake } from './box.js';
import { type Method, wantsShortSearch } from './choice/choice.js';
import { floorOf } from './choice/floor.js';
import type { Kernel } from './columns/kernel.js';
import type { Comparison } from './comparison.js';
import { inconsistent } from './inconsistent.js';
import { firstTask, measure } from './measure.js';
import { isKeyPair } from './pairs/key-pair.js';
import { type Search, startSearch } from './search.js';
import { writeShortBox } from './short/search.js';
import { middleSnake } from './snake.js';

// libmba's choice among the shortest scripts: match the common prefix, then cut each box at its
// middle snake until what is left has one edit or no match. short/ says it once more.

/** The share of the progress that finding the distance is reported as. The script is the rest. */
const MEASURING_SHARE = 0.9;
/** Setting out on a box takes about this many steps. */
const BOX_STEPS = 256;

/** What a caller asks of the engine, once for a whole comparison. */
export interface Request {
  /** The distance at which to give up; 0 for none. */
  readonly dmax: number;
  /** Gets the records, unless only the distance is wanted. It is untouched if `dmax` is reached. */
  readonly script: Script | null;
  /** Memory for the wavefront, from index 1 on. It need not be enough. */
  readonly workspace: Int32Array;
  readonly meter: Meter | null;
  /** For a caller with many boxes, which then share its memory. */
  readonly kernel?: Kernel;
}

/**
 * Returns the distance, capped at `dmax`, and writes the script that libmba writes.
 *
 * @param forced a method to use wherever it can be. Without one, the choice picks.
 */
export function followRule(
  { pair, x, y, n, m, ids }: Comparison,
  { dmax, script, workspace, meter, kernel }: Request,
  forced: Method | null = null,
): number {
  const limit = limitOf(n, m, dmax);
  const floor = Math.max(Math.abs(n - m), ids ? floorOf(ids, meter) : 0);
  if (floor >= limit) return limit;

  const prefix = pair.run(x, y, Math.min(n, m), FORWARD);
  const box = { x: x + prefix, y: y + prefix, n: n - prefix, m: m - prefix, cost: 0, distance: 0 };
  const search = startSearch(pair, { elements: n + m, limit, workspace, meter, kernel, forced });
  const task = firstTask(box, floor, limit, script !== null);
  const { distance, findSnake } = asShare(meter, 0, MEASURING_SHARE, () => measure(search, task));
  if (script && distance < limit) {
    // The script takes about as many comparisons as the distance did: it is too late to intern.
    if (isKeyPair(pair)) pair.liftBudget();
    search.distance = box.distance = distance;
    script.append(DIFF_MATCH, prefix);
    asShare(meter, MEASURING_SHARE, 1, () => writeBox(search, script, box, findSnake));
  }
  return distance;
}

/**
 * Each level halves the distance, so the recursion is at most 31 deep.
 *
 * @param findSnake for the first box, if measuring it has all but found its snake
 */
function writeBox(
  search: Search,
  script: Script,
  box: MeasuredBox,
  findSnake: (() => Snake) | null,
): void {
  const { x, y, n, m, cost, distance } = box;
  const { choosing } = search;
  if (distance < gapOf(box) || distance > n + m) throw inconsistent();
  if (cost > 0) search.meter?.report(cost / search.distance);
  search.meter?.spend(BOX_STEPS);

  const isSearched = findSnake !== null || search.chains?.covers(box);
  if (distance === n + m) {
    script.appendReplacement(n, m);
  } else if (distance === 1) {
    const shorter = Math.min(n, m);
    script.appendOneEdit(n, m, search.pair.run(x, y, shorter, FORWARD) === shorter);
  } else if (choosing && !isSearched && wantsShortSearch(choosing, box)) {
    if (writeShortBox(choosing.pair, box, distance, script) !== distance) throw inconsistent();
  } else {
    const snake = findSnake ? findSnake() : middleSnake(search, box);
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
