import { Meter } from '../../base/meter.js';
import { Script } from '../../base/script.js';
import { type Runs, spansOf } from '../../base/spans.js';
import type { Point } from '../box.js';
import type { Tuning } from './tuning.js';

/** Where a window ends. */
export interface Target extends Point {
  /** Whether all of the window is to be kept. */
  readonly isSure: boolean;
}

/** Points in the trusted matches, and on the straight line across large boxes between them. */
export function* targetsOf(
  { x, y, length }: Runs,
  trusted: Int32Array,
  tuning: Tuning,
): Generator<Target> {
  const { step, maxUnsplit, sureDepth } = tuning;
  let sinceTarget = 0;
  for (let place = 1; place < trusted.length; place++) {
    const [before, i] = [trusted[place - 1], trusted[place]];
    const [fromX, fromY] = [x[before] + length[before], y[before] + length[before]];
    const shorter = Math.min(x[i] - fromX, y[i] - fromY);
    const steps = (x[i] - fromX) * (y[i] - fromY) > maxUnsplit ** 2 ? Math.ceil(shorter / step) : 1;
    for (let taken = 1; taken < steps; taken++) {
      const along = (from: number, to: number): number =>
        (from + ((to - from) * taken) / steps) | 0;
      yield { x: along(fromX, x[i]), y: along(fromY, y[i]), isSure: false };
    }

    const depth = Math.min(length[i] >> 1, sureDepth);
    const isSure = depth === sureDepth || place === trusted.length - 1;
    sinceTarget += shorter + length[i];
    if (sinceTarget < step && !isSure) continue;
    yield { x: x[i] + depth, y: y[i] + depth, isSure };
    sinceTarget = 0;
  }
}

/** Whether a trusted match lies so far from the line between the corners that no window would hold both. */
export function straysFromLine(
  { x, y, count }: Runs,
  trusted: Int32Array,
  { step }: Tuning,
): boolean {
  const [n, m] = [x[count - 1], y[count - 1]];
  return trusted.some((i) => Math.abs(x[i] * m - y[i] * n) > (step / 2) * Math.max(n, m));
}

/** The elements of the trusted matches that lie as far from the path of `script`. */
export function missedBy(
  script: Script,
  { x, y, length }: Runs,
  trusted: Int32Array,
  { step }: Tuning,
  meter: Meter | null,
): number {
  let missed = 0;
  let place = 0;
  for (const { aStart, aEnd, bStart, bEnd } of spansOf(script, meter)) {
    for (; place < trusted.length && x[trusted[place]] + y[trusted[place]] < aEnd + bEnd; place++) {
      const i = trusted[place];
      // The diagonal of the path, where it has come as far as the match.
      const turn = Math.sign(aEnd - aStart - (bEnd - bStart));
      const diagonal = aStart - bStart + turn * (x[i] + y[i] - aStart - bStart);
      if (Math.abs(x[i] - y[i] - diagonal) > step / 2) missed += length[i];
    }
  }
  return missed;
}
