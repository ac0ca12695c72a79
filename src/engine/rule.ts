import { MEASURING_SHARE, Meter } from '../base/meter.js';
import { DIFF_MATCH } from '../base/ops.js';
import { BACKWARD, FORWARD, gapOf, middleCost, type Stretch } from './box.js';
import { Finder } from './finder.js';
import { inconsistent } from './pairs/callback-pair.js';
import type { Pair } from './pairs/pair.js';
import { RawPair } from './pairs/raw-pair.js';
import { RememberingPair } from './pairs/remembering-pair.js';
import { Script } from './script.js';
import { SHORT, SHORT_SLACK, writeShortBox } from './short/search.js';
import { type Method, Toolbox } from './toolbox.js';
import { coldStartTime } from './warmth.js';
import { Workspace } from './workspace.js';

/** A short box, which does not count its own steps, takes about this many. */
const BOX_STEPS = 256;

/** The short search knows nothing of anchors, so where there are some it gets less. */
const ANCHORED_SLACK = 8;

/** One call of the engine. */
export interface Job {
  readonly pair: Pair;
  readonly n: number;
  readonly m: number;
  /** The distance at which to give up; 0 for none. */
  readonly dmax: number;
  /** The distance is known to be no smaller. */
  readonly floor: number;
  /** Gets the records, unless only the distance is wanted. Untouched if `dmax` is reached. */
  readonly script: Script | null;
  /** Memory for the wavefront, from index 1 on. It need not be enough. */
  readonly workspace: Int32Array;
  readonly meter: Meter | null;
  readonly method: Method;
}

/** The distance at which to give up: `dmax`, or one that no script reaches. */
export function limitOf(n: number, m: number, dmax: number): number {
  return dmax > 0 && dmax <= n + m ? dmax : n + m + 1;
}

/** Returns the edit distance, capped at `dmax`, and writes the script that C libmba writes. */
export function solve(job: Job): number {
  const { pair, script, meter } = job;
  const limit = limitOf(job.n, job.m, job.dmax);
  if (Math.max(gapOf(job), job.floor) >= limit) return limit;

  const prefix = pair.run(0, 0, Math.min(job.n, job.m), FORWARD);
  const n = job.n - prefix;
  const m = job.m - prefix;
  // With the prefix gone, a single edit can only come first.
  const shorter = Math.min(n, m);
  if (
    Math.abs(n - m) === 1 &&
    pair instanceof RememberingPair &&
    pair.run(job.n, job.m, shorter, BACKWARD) === shorter
  ) {
    script?.append(DIFF_MATCH, prefix);
    script?.appendOneEdit(n, m, false);
    return 1;
  }

  const workspace = new Workspace(job.workspace, 1);
  const tools = new Toolbox(pair, workspace, meter, script !== null, job.method);
  const finder = new Finder(tools, limit);
  const box = { x: prefix, y: prefix, n, m, cost: 0, distance: 0 };
  const distance = (box.distance = finder.measure(box, job.floor));
  if (script && distance < limit) {
    script.append(DIFF_MATCH, prefix);
    writeBox(job, finder, script, box, distance);
  }
  return distance;
}

function isShort(job: Job, finder: Finder, box: Stretch): boolean {
  const slack = (box.distance - gapOf(box)) >> 1;
  return (
    box.n + box.m <= SHORT &&
    slack <= (finder.anchored ? ANCHORED_SLACK : SHORT_SLACK) &&
    job.method === 'auto' &&
    coldStartTime() === 0 &&
    job.pair instanceof RawPair
  );
}

/** libmba's recursion. Each level halves the distance, so it is at most 31 deep. */
function writeBox(job: Job, finder: Finder, script: Script, box: Stretch, total: number): void {
  const { x, y, n, m, cost, distance } = box;
  if (distance < gapOf(box) || distance > n + m) throw inconsistent();

  if (job.meter) {
    job.meter.progress = MEASURING_SHARE + ((1 - MEASURING_SHARE) * cost) / (total || 1);
    job.meter.spend(BOX_STEPS);
  }

  if (distance === n + m) {
    script.appendReplacement(n, m);
  } else if (distance === 1) {
    const shorter = Math.min(n, m);
    script.appendOneEdit(n, m, job.pair.run(x, y, shorter, FORWARD) === shorter);
  } else if (isShort(job, finder, box)) {
    if (writeShortBox(job.pair as RawPair, box, distance, script) < 0) throw inconsistent();
  } else {
    const snake = finder.middleSnake(box);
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
    writeBox(job, finder, script, before, total);
    script.append(DIFF_MATCH, snake.length);
    writeBox(job, finder, script, after, total);
  }
}
