// A pass needs a bound on the distance, and takes time in proportion to it. This file chooses the bounds: a
// narrow one first, and a wider one after each pass that fails.

import { gapOf } from '../box.js';
import { BitParallel } from './bit-parallel.js';
import { WORTH_FINISHING } from './pass.js';

/** A band narrower than this many diagonals, or than half the gap, saves hardly any more time. */
const MIN_EXCESS = 256;
/** The margin of error when a bound is guessed from how far the last pass came. */
const GUESS_MARGIN = 1.3;
/**
 * A pass that may fail saves too little for the risk, once its bound is this share of a bound that
 * cannot fail. A guide is seldom several times as long as a shortest path, so with a guide the share is smaller.
 */
const NEARLY_SUFFICIENT = 0.7;
const NEARLY_THE_GUIDE = 0.2;
/** A pass that may fail is reported as this share of the progress that is left. */
const UNSURE_SHARE = 0.15;

/** What is known and wanted of a box whose distance is unknown. */
interface Unknown {
  readonly floor: number;
  readonly limit: number;
  /** Whether the limit comes from the cost of a guide. */
  readonly hasGuide: boolean;
  /** Whether the limit is so near the distance that a narrower pass is not worth trying. */
  readonly isTight: boolean;
  readonly wantsScript: boolean;
}

/** Measures a box by passes whose bound exceeds the gap by more and more, up to the limit. */
export function measureByPasses(method: BitParallel, unknown: Unknown): number {
  const { floor, limit, hasGuide, isTight, wantsScript } = unknown;
  const { n, m } = method.box;
  const gap = gapOf(method.box);
  const widest = Math.min(n + m, limit - 1);
  const nearly = isTight ? 0 : hasGuide ? NEARLY_THE_GUIDE : NEARLY_SUFFICIENT;
  let sufficient = widest;
  let done = 0;
  for (let excess = Math.max(2 * (floor - gap), gap / 2, MIN_EXCESS); ;) {
    const bound = (excess > nearly * (sufficient - gap) ? sufficient : gap + Math.ceil(excess)) | 0;
    const before = done;
    const weight = (1 - before) * (bound === sufficient ? 1 : UNSURE_SHARE);
    const onProgress = (share: number): void => {
      done = before + weight * share;
      method.meter?.report(done);
    };
    const isLast = bound === widest;
    const { cost, coverage } = method.run({ bound, isLast, wantsScript, onProgress });
    if (cost <= bound) return cost;
    if (bound === sufficient) return limit;
    sufficient = Math.min(sufficient, cost);
    // A pass that ends early may only have met a rewritten block.
    excess *= coverage < WORTH_FINISHING ? 2 : Math.max(2, GUESS_MARGIN / coverage);
  }
}
