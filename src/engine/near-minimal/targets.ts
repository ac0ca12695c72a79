import type { Runs } from '../../base/spans.js';
import type { Point } from '../box.js';

/** The elements of the shorter side from one target to the next. More would take longer, for next to no gain. */
const STEP = 12_000;
/**
 * The box between two trusted matches gets no target unless it is larger than a square of this side.
 * So a rewritten block that is quick to solve exactly, is.
 */
const MAX_UNSPLIT = 80_000;
/** A target this far into a match is taken to be right. Long runs then stay out of the windows. */
const SURE_DEPTH = 1 << 15;

/** Where a window ends. */
export interface Target extends Point {
  /** Whether all of the window is to be kept. */
  readonly isSure: boolean;
}

/** Points in the trusted matches, and on the straight line across large boxes between them. */
export function* targetsOf({ x, y, length }: Runs, trusted: Int32Array): Generator<Target> {
  let sinceTarget = 0;
  for (let place = 1; place < trusted.length; place++) {
    const [before, i] = [trusted[place - 1], trusted[place]];
    const [fromX, fromY] = [x[before] + length[before], y[before] + length[before]];
    const shorter = Math.min(x[i] - fromX, y[i] - fromY);
    const steps =
      (x[i] - fromX) * (y[i] - fromY) > MAX_UNSPLIT ** 2 ? Math.ceil(shorter / STEP) : 1;
    for (let step = 1; step < steps; step++) {
      const along = (from: number, to: number): number => (from + ((to - from) * step) / steps) | 0;
      yield { x: along(fromX, x[i]), y: along(fromY, y[i]), isSure: false };
    }

    const depth = Math.min(length[i] >> 1, SURE_DEPTH);
    const isSure = depth === SURE_DEPTH || place === trusted.length - 1;
    sinceTarget += shorter + length[i];
    if (sinceTarget < STEP && !isSure) continue;
    yield { x: x[i] + depth, y: y[i] + depth, isSure };
    sinceTarget = 0;
  }
}

/** Whether a trusted match lies so far from the line between the corners that no window would hold both. */
export function straysFromLine({ x, y, count }: Runs, trusted: Int32Array): boolean {
  const [n, m] = [x[count - 1], y[count - 1]];
  return trusted.some((i) => Math.abs(x[i] * m - y[i] * n) > (STEP / 2) * Math.max(n, m));
}
