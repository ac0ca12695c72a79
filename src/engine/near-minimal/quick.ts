import { type Box, FORWARD, gapOf, passWords, wavefrontStates } from '../box.js';
import { scatter } from '../guide/grams.js';
import type { Pair } from '../pairs/pair.js';

// These estimates decide a script, so they are apart from those of the choice: they take the kernel
// for granted and the process for warm. Times are in wavefront states.

/** For the columns: to take in and trace one element, and to advance one word. */
const TRACED_ELEMENT_TIME = 6;
const VECTOR_WORD_TIME = 0.09;
/** For the wavefront: to compare one element of a long run. */
const RUN_ELEMENT_TIME = 1 / 32;
const SAMPLES = 256;
const MAX_RUN = 1 << 16;

/** The least distance at which an exact search of `core` takes over `quickTime`; Infinity if it never does. */
export function quickLimit(pair: Pair, core: Box, quickTime: number): number {
  const { n, m } = core;
  const columnsAreQuick = (distance: number): boolean =>
    TRACED_ELEMENT_TIME * (n + m) + VECTOR_WORD_TIME * passWords(core, distance) <= quickTime;
  if (n === 0 || m === 0 || columnsAreQuick(n + m)) return Infinity;

  const stateTime = 1 + RUN_ELEMENT_TIME * sampleChanceRun(pair, core);
  let low = gapOf(core);
  for (let high = n + m + 1; low < high;) {
    const middle = Math.floor((low + high) / 2);
    if (columnsAreQuick(middle) || stateTime * wavefrontStates(core, middle) <= quickTime) {
      low = middle + 1;
    } else high = middle;
  }
  // With no slack, the wavefront is linear however long it slides.
  return Math.max(low, gapOf(core) + 1);
}

/** The mean length of the run from just any point. In zeros and periods, every state has far to slide. */
function sampleChanceRun(pair: Pair, box: Box): number {
  let sum = 0;
  for (let i = 1; i <= SAMPLES; i++) {
    const x = scatter(i, box.n);
    const y = scatter(i * i + SAMPLES, box.m);
    sum += pair.run(box.x + x, box.y + y, Math.min(box.n - x, box.m - y, MAX_RUN), FORWARD);
  }
  return sum / SAMPLES;
}
