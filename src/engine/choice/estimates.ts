import { type Box, FORWARD, passWords } from '../box.js';
import { mayHaveKernel } from '../bit-parallel/kernel.js';
import { DENSE_SHARE } from '../bit-parallel/layout.js';
import type { Pair } from '../../plain/pairs.js';
import { scatter } from '../scatter.js';

// How long each method takes, in search steps. The constants were fitted with `npm run bench:sweep`.

/** The bit-parallel method's times. To set up any box: */
const SETUP_TIME = 3000;
/** To read one element, turn it into a symbol, and set its bit in a mask. */
const ELEMENT_TIME = 1.5;
/** To trace the upper and the lower shortest path back through one column. */
const TRACE_TIME = 10;
/** To compute one word of a column whose symbol is frequent. */
const WORD_TIME = 0.5;
/** To compute one word in the WebAssembly kernel, and to allocate the kernel's memory. */
const KERNEL_WORD_TIME = 0.09;
const KERNEL_TIME = 50_000;

/** To start a guide; to compare one element on its way; and to find the way past one edit. */
const GUIDE_TIME = 3000;
const GUIDE_ELEMENT_TIME = 0.05;
const GUIDE_EDIT_TIME = 60;
/** The most time that a guide takes for an element, however many edits there are. */
const GUIDE_MOST_TIME = 3;

export function guideTime({ n, m }: Box, distance: number): number {
  const searching = Math.min(GUIDE_EDIT_TIME * distance, GUIDE_MOST_TIME * (n + m));
  return GUIDE_TIME + GUIDE_ELEMENT_TIME * (n + m) + searching;
}

/** At this distance a wavefront outgrows the processor's cache, if its diagonals lie far apart. */
const CACHED_DISTANCE = 2500;
const MAX_CACHE_PENALTY = 5;

/** How many times longer than usual a search step takes. With `memoryPenalty`, this gains 1.7× on large input. */
export function cachePenalty(box: Box, distance: number): number {
  const spread = Math.min(distance, box.n / 64);
  return Math.min(MAX_CACHE_PENALTY, Math.max(1, spread / CACHED_DISTANCE));
}

/** At this many elements the bit-parallel method's arrays outgrow the cache. */
const CACHED_ELEMENTS = 400_000;

/** How many times longer than usual the bit-parallel method takes to set up and to trace. */
export function memoryPenalty({ n, m }: Box): number {
  return Math.min(MAX_CACHE_PENALTY, Math.max(1, (n + m) / CACHED_ELEMENTS));
}

/** To take one step of the walk that trims an end of a box. */
const TRIM_TIME = 4;

/** What the common prefix and suffix add to the bit-parallel method's time. Each is trimmed off or traced through. */
export function trimTime(box: Box, core: Box): number {
  const end = (common: number): number =>
    Math.min(TRIM_TIME * (core.n + core.m), (TRACE_TIME + 2 * ELEMENT_TIME) * common);
  return end(core.x - box.x) + end(box.x + box.n - core.x - core.n);
}

/** The time that the kernel saves on a box, less its setting up: above 0 if the kernel is worth using. */
export function kernelGain(box: Box, distance: number): number {
  const gain = passWords(box, distance) * (WORD_TIME - KERNEL_WORD_TIME) - KERNEL_TIME;
  return gain > 0 && mayHaveKernel() ? gain : 0;
}

function passTime(box: Box, distance: number): number {
  return WORD_TIME * passWords(box, distance) - kernelGain(box, distance);
}

/** To rank one match point, and to trace the chains through that point. */
const POINT_TIME = 4;

export function huntSzymanskiTime({ n, m }: Box, matchPoints: number): number {
  return SETUP_TIME + ELEMENT_TIME * (n + m) + POINT_TIME * matchPoints;
}

/** To sample the symbols of a box, at worst. */
const SAMPLING_TIME = 30_000;
const DENSE_SAMPLES = 16;

/** Estimates how long the bit-parallel method takes on one box, or a part of it. */
export class BitParallelTime {
  private denseShare = 0;

  constructor(
    private readonly pair: Pair,
    private readonly wantsScript: boolean,
  ) {}

  /** The time to set up and to trace, which is spent whatever the distance. */
  atLeast(box: Box): number {
    const tracing = this.wantsScript ? TRACE_TIME * Math.min(box.n, box.m) : 0;
    return SETUP_TIME + ELEMENT_TIME * (box.n + box.m) + tracing;
  }

  /** The time if every symbol is frequent. */
  atMost(box: Box, distance: number): number {
    return this.atLeast(box) + passTime(box, distance);
  }

  expected(box: Box, distance: number): number {
    const fixed = this.atLeast(box);
    const passing = passTime(box, distance);
    // Sampling is only worth its own time where the answer matters.
    if (passing < Math.max(fixed / 2, SAMPLING_TIME)) return fixed + passing;
    return fixed + passing * (this.denseShare ||= sampleDenseShare(this.pair, box));
  }
}

/** The share of columns whose symbol is frequent in the rows: the other columns take next to no time. */
function sampleDenseShare(pair: Pair, box: Box): number {
  const count = (transposed: boolean): number => {
    let dense = 0;
    for (let i = 1; i <= DENSE_SAMPLES; i++) {
      for (let j = DENSE_SAMPLES + 1; j <= DENSE_SAMPLES + 2 * DENSE_SHARE; j++) {
        const x = box.x + scatter(transposed ? j : i, box.n);
        const y = box.y + scatter(transposed ? i : j, box.m);
        if (pair.run(x, y, 1, FORWARD) === 0) continue;
        dense++;
        break;
      }
    }
    return dense;
  };
  // Either side can make the columns.
  const dense = count(false);
  return ((dense > DENSE_SAMPLES / 2 ? Math.min(dense, count(true)) : dense) + 0.1) / DENSE_SAMPLES;
}
