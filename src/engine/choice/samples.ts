import { type Box, FORWARD } from '../box.js';
import { DENSE_SHARE } from '../columns/grid.js';
import { scatter } from '../guide/grams.js';
import type { Pair } from '../pairs/pair.js';

// What a box is like, judging by a few places that depend only on its size.

const DENSE_SAMPLES = 16;
const RUN_SAMPLES = 256;
const MAX_RUN = 1 << 16;

/** The share of columns whose symbol is frequent: the others take next to no time. */
export function sampleDenseShare(pair: Pair, box: Box): number {
  let dense = 0;
  for (let i = 1; i <= DENSE_SAMPLES; i++) {
    const x = box.x + scatter(i, box.n);
    for (let j = 1; j <= 2 * DENSE_SHARE; j++) {
      if (pair.run(x, box.y + scatter(DENSE_SAMPLES + j, box.m), 1, FORWARD) === 0) continue;
      dense++;
      break;
    }
  }
  return (dense + 0.1) / DENSE_SAMPLES;
}

/** The mean length of the run from just any point. In zeros and periods, every state has far to slide. */
export function sampleChanceRun(pair: Pair, box: Box): number {
  let sum = 0;
  for (let i = 1; i <= RUN_SAMPLES; i++) {
    const x = scatter(i, box.n);
    const y = scatter(i * i + RUN_SAMPLES, box.m);
    sum += pair.run(box.x + x, box.y + y, Math.min(box.n - x, box.m - y, MAX_RUN), FORWARD);
  }
  return sum / RUN_SAMPLES;
}
