import type { Meter } from '../../base/meter.js';
import type { Runs } from '../../base/spans.js';
import { type Box, gapOf } from '../box.js';
import type { RawComparison } from '../comparison.js';
import { sampleEdits } from './trust.js';
import type { Tuning } from './tuning.js';

const LINE_SAMPLES = 16;
/** A sample of the line is this many times `sampleLength`, so that it also finds a path that runs beside the line. */
const SAMPLE_FACTOR = 4;

/** The straight line from corner to corner: the route for repetitive input, where a guide picks the wrong copies. */
export function straightRoute({ n, m }: Box): Runs {
  return { x: Int32Array.of(0, n), y: Int32Array.of(0, m), length: Int32Array.of(0, 0), count: 2 };
}

/** Whether a match of `route` lies so far from the straight line that no window would hold both. */
export function strays({ x, y }: Runs, { n, m }: Box, { targetSpacing }: Tuning): boolean {
  return x.some((_, i) => Math.abs(x[i] * m - y[i] * n) > (targetSpacing / 2) * Math.max(n, m));
}

/** A guess at the edits of the straight route, from evenly spaced parts of the line. */
export function straightEdits(core: RawComparison, tuning: Tuning, meter: Meter | null): number {
  const { n, m } = core;
  const length = Math.min(SAMPLE_FACTOR * tuning.sampleLength, n, m);
  let edits = 0;
  for (let i = 0; i < LINE_SAMPLES; i++) {
    const [x, y] = [n, m].map((side) => (((i + 0.5) / LINE_SAMPLES) * (side - length)) | 0);
    edits += sampleEdits(core, x, y, length, meter);
  }
  return gapOf(core) + (edits * Math.min(n, m)) / (LINE_SAMPLES * length);
}
