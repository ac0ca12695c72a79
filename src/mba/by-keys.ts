import { intern, type Keyed } from '../base/intern.js';
import {
  internedComparison,
  type Job,
  type Keying,
  KeyPair,
  OutOfCredit,
  type Ranges,
  solve,
} from '../engine/index.js';
import { solveShortKeys } from './short-keys.js';

/** The comparisons that take about as long as interning one element, and as setting out to. */
const COMPARISONS_PER_ELEMENT = 4;
const COMPARISONS_TO_START = 4096;
/** Longer lists are never interned, since their keys could fill the heap. */
const MAX_INTERNED = 2 ** 25;

/** The comparisons after which interning is the better bet. */
export function creditFor(n: number, m: number): number {
  return n + m > MAX_INTERNED ? Infinity : COMPARISONS_TO_START + COMPARISONS_PER_ELEMENT * (n + m);
}

/** `solve` through the callbacks while `credit` lasts, and then anew on the interned keys. */
export function solveByKeys<S, E, C>(
  job: Omit<Job, 'pair'>,
  ranges: Ranges<S>,
  keying: Keying<S, E, C>,
  credit: number,
): number {
  const { n, m, dmax, script, workspace, meter, method } = job;
  try {
    const pair = new KeyPair(ranges, keying, credit);
    const distance = script ? solveShortKeys(pair, dmax, script) : -1;
    return distance >= 0
      ? distance
      : solve({ pair, n, m, dmax, floor: 0, script, workspace, meter, method });
  } catch (error) {
    if (!(error instanceof OutOfCredit)) throw error;
  }

  const { idx, key, context, strict } = keying;
  const keyed = (list: S, offset: number, length: number): Keyed => ({
    length,
    keyAt(i) {
      const value = key(idx(list, offset + i, context), context);
      // A new object equals nothing else.
      return strict && value !== value ? {} : value;
    },
  });
  const ids = intern(keyed(ranges.a, ranges.aoff, n), keyed(ranges.b, ranges.boff, m), meter);
  script?.restart(ranges.aoff, ranges.boff);
  const { pair, floor } = internedComparison(ids, job);
  return solve({ pair, n, m, dmax, floor, script, workspace, meter, method });
}
