import { asShare } from '../../base/meter.js';
import { DIFF_MATCH, type DiffOp } from '../../base/ops.js';
import { Script } from '../../base/script.js';
import type { Runs } from '../../base/spans.js';
import type { Point } from '../box.js';
import { type RawComparison, partOf } from '../comparison.js';
import { followRule } from '../rule.js';
import type { Tuning } from './tuning.js';

// Turns a route into a script. _Targets_ are points along the route, and a _window_ is the box from the end of the
// script so far to the next target. Each window is solved exactly; its size is bounded, so the total time is linear.

/** A target off the shortest path spoils mainly the end of its window. So this share of the edits is solved again. */
const DOUBTFUL_SHARE = 0.25;

/** Where a window ends. A sure target is taken to lie on a shortest path, so all edits of its window are kept. */
interface Target extends Point {
  readonly isSure: boolean;
}

/** A script along the matches of `route`; or null, once the script is sure to exceed `bound` edits. */
export function followInWindows(
  core: RawComparison,
  route: Runs,
  bound: number,
  tuning: Tuning,
): Script | null {
  const { n, m } = core;
  const { meter } = core.pair;
  const script = new Script();
  const window = new Script();
  let cost = 0;
  for (const target of targetsOf(route, tuning)) {
    const { x, y } = script;
    const part = partOf(core, { x: core.x + x, y: core.y + y, n: target.x - x, m: target.y - y });
    window.clear();
    const edits = asShare(meter, (x + y) / (n + m), (target.x + target.y) / (n + m), () =>
      followRule(part, { dmax: 0, meter }, window),
    );
    // Rounding down makes every window move on, and the cap keeps the next window small.
    const doubtful = Math.min(Math.floor(DOUBTFUL_SHARE * edits), tuning.maxUnsplit / 2);
    const kept = target.isSure ? edits : edits - doubtful;
    appendUpTo(script, window, kept);
    cost += kept;
    if (cost + Math.abs(n - script.x - (m - script.y)) > bound) return null;
  }
  return script;
}

/** The targets of a route: points in its matches, and on the straight line across large boxes between the matches. */
export function* targetsOf({ x, y, length, count }: Runs, tuning: Tuning): Generator<Target> {
  const { targetSpacing, maxUnsplit, sureDepth } = tuning;
  let last: Target = { x: 0, y: 0, isSure: true };
  for (let i = 1; i < count; i++) {
    const [fromX, fromY] = [x[i - 1] + length[i - 1], y[i - 1] + length[i - 1]];
    const [n, m] = [x[i] - fromX, y[i] - fromY];
    const pieces = n * m > maxUnsplit ** 2 ? Math.ceil(Math.min(n, m) / targetSpacing) : 1;
    for (let taken = 1; taken < pieces; taken++) {
      const share = taken / pieces;
      yield (last = { x: (fromX + share * n) | 0, y: (fromY + share * m) | 0, isSure: false });
    }

    const depth = Math.min(length[i] >> 1, sureDepth);
    const isSure = depth === sureDepth || i === count - 1;
    const sides = [x[i] + length[i] - last.x, y[i] + length[i] - last.y];
    // A long deletion and then a long insertion must not share a window, which would be quadratic.
    if (isSure || Math.min(...sides) >= targetSpacing || Math.max(...sides) >= maxUnsplit) {
      yield (last = { x: x[i] + depth, y: y[i] + depth, isSure });
    }
  }
}

/** Appends the first `edits` edits of another script, with the matches among and after those edits. */
export function appendUpTo(script: Script, { fields, size }: Script, edits: number): void {
  for (let field = 0; field < size; field += 3) {
    const op = fields[field] as DiffOp;
    const length = fields[field + 2];
    script.append(op, op === DIFF_MATCH ? length : Math.min(length, edits));
    if (op !== DIFF_MATCH) edits -= length;
    if (edits < 0) return;
  }
}
