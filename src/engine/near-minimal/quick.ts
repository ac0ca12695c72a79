import { type Box, FORWARD, gapOf, passWords, wavefrontSteps } from '../box.js';
import { lastTrue } from '../last-true.js';
import type { Pair } from '../../plain/pairs.js';
import { scatter } from '../scatter.js';

// Estimates up to which distance an exact search is quick. The answer decides the script, so unlike choice/,
// it ignores the machine: it always assumes WebAssembly and a warm process. Times are in search steps.

/** For the bit-parallel method: to read and trace one element, and to compute one word. */
const TRACED_ELEMENT_TIME = 6;
const VECTOR_WORD_TIME = 0.09;
/** For the wavefront: to compare one element of a long run. */
const RUN_ELEMENT_TIME = 1 / 32;
const RUN_SAMPLES = 256;
const MAX_RUN = 1 << 16;

export function bitParallelIsQuick(box: Box, distance: number, quickTime: number): boolean {
  const tracing = TRACED_ELEMENT_TIME * (box.n + box.m);
  return tracing + VECTOR_WORD_TIME * passWords(box, distance) <= quickTime;
}

/** The least distance at which an exact search of `core` takes over `quickTime`; or else Infinity. */
export function quickLimit(pair: Pair, core: Box, quickTime: number): number {
  const { n, m } = core;
  if (n === 0 || m === 0 || bitParallelIsQuick(core, n + m, quickTime)) return Infinity;

  const stepTime = 1 + RUN_ELEMENT_TIME * sampleChanceRun(pair, core);
  const isQuick = (distance: number): boolean =>
    bitParallelIsQuick(core, distance, quickTime) ||
    stepTime * wavefrontSteps(core, distance) <= quickTime;
  // The gap itself always counts as quick: with no slack, the wavefront is linear however long its runs are.
  const gap = gapOf(core);
  return gap + 1 + lastTrue(n + m - gap, (excess) => isQuick(gap + excess));
}

/** The mean length of the run from a random point. In zeros or periodic data, each search step follows a long run. */
function sampleChanceRun(pair: Pair, box: Box): number {
  let sum = 0;
  for (let i = 1; i <= RUN_SAMPLES; i++) {
    const x = scatter(i, box.n);
    const y = scatter(i * i + RUN_SAMPLES, box.m);
    sum += pair.run(box.x + x, box.y + y, Math.min(box.n - x, box.m - y, MAX_RUN), FORWARD);
  }
  return sum / RUN_SAMPLES;
}
