import { intern, type Keyed } from '../base/intern.js';
import {
  FEW_EDITS,
  internedComparison,
  type Keying,
  KeyPair,
  KeyRuns,
  limitOf,
  OUT_OF_CREDIT,
  type Ranges,
  writeFewEdits,
} from '../engine/index.js';
import { MAX_LABELLED, solveByLabels } from './labels.js';
import { type PairlessJob, solveFor } from './pairless-job.js';

/** The comparisons, for each element and besides, that are made before interning is considered. */
const COMPARISONS_PER_ELEMENT = 2;
const COMPARISONS_TO_START = 2048;
/** Longer lists are never interned, since their keys could fill the heap. */
const MAX_INTERNED = 2 ** 25;
/** Up to this distance, a search through the keys takes less time than labelling them would. */
const fewEditsFor = (elements: number): number =>
  Math.min(FEW_EDITS, 4 + 1.5 * Math.sqrt(elements)) | 0;

/** As `solve`, by the quickest way for the distance, which is found out by trying. */
export function solveByKeys<S, E, C>(
  job: PairlessJob,
  ranges: Ranges<S>,
  keying: Keying<S, E, C>,
): number {
  const { n, m, script } = job;
  const limit = limitOf(n, m, job.dmax);
  if (Math.abs(n - m) >= limit) return limit;
  const credit =
    n + m > MAX_INTERNED ? Infinity : COMPARISONS_TO_START + COMPARISONS_PER_ELEMENT * (n + m);

  const edits = Math.min(limit - 1, fewEditsFor(n + m));
  const allowance = { edits, final: edits === limit - 1, matches: credit };
  const runs = new KeyRuns(ranges, keying);
  let distance = writeFewEdits(runs, allowance, script);
  if (distance < 0 && n + m <= MAX_LABELLED) distance = solveByLabels(job, ranges, keying);
  return distance >= 0 ? distance : solveLazily(job, runs, credit);
}

/** `solve` through the callbacks while `credit` lasts, and then anew on the interned keys. */
export function solveLazily<S, E, C>(
  job: PairlessJob,
  runs: KeyRuns<S, E, C>,
  credit: number,
): number {
  try {
    return solveFor(job, new KeyPair(runs, credit), 0);
  } catch (error) {
    if (error !== OUT_OF_CREDIT) throw error;
  }

  const { idx, key, context } = runs.keying;
  const keyed = (list: S, offset: number, length: number): Keyed => ({
    length,
    keyAt(i) {
      const element = idx(list, offset + i, context);
      if (key) return key(element, context);
      // By `===`, NaN equals nothing, like a new object.
      return element === element ? element : {};
    },
  });
  const { a, aoff, n, b, boff, m } = runs.ranges;
  const ids = intern(keyed(a, aoff, n), keyed(b, boff, m), job.meter);
  const { pair, floor } = internedComparison(ids, job);
  job.script?.restart(aoff, boff);
  return solveFor(job, pair, floor);
}
