import type { CmpFn, IdxFn } from '../base/callbacks.js';
import type { Interned } from '../base/intern.js';
import { rawLength, type RawSequence } from '../base/kinds.js';
import { MAX_ELEMENTS } from '../base/memory.js';
import { fromStarts, type Ranges } from '../base/ranges.js';
import { type Box, FORWARD } from './box.js';
import { CallbackPair, type Pair } from './pairs.js';

/** Two sequences, ready for a search, and the box to search. Callers read only `n` and `m`. */
export interface Comparison extends Box {
  readonly pair: Pair;
  /** The elements, if they are interned. */
  readonly ids: Interned | null;
}

export function requireComparable(n: number, m: number): void {
  if (n + m > MAX_ELEMENTS) {
    throw new RangeError(
      `a and b have ${n + m} elements together, above the limit of ${MAX_ELEMENTS}`,
    );
  }
}

/** The whole of two raw sequences. */
export function rawRanges(a: RawSequence, b: RawSequence): Ranges<RawSequence> {
  const ranges = fromStarts(a, rawLength(a), b, rawLength(b));
  requireComparable(ranges.n, ranges.m);
  return ranges;
}

export function whole(
  pair: Pair,
  { n, m }: Ranges<unknown>,
  ids: Interned | null = null,
): Comparison {
  return { pair, x: 0, y: 0, n, m, ids };
}

export function compareByCmp<S, E, C>(
  ranges: Ranges<S>,
  idx: IdxFn<S, E, C>,
  cmp: CmpFn<E, C>,
  context: C,
): Comparison {
  return whole(new CallbackPair(ranges, idx, cmp, context), ranges);
}

/** How many elements are equal from `a[x]` and `b[y]` on, up to `max`. */
export function countMatches({ pair }: Comparison, x: number, y: number, max: number): number {
  return pair.run(x, y, max, FORWARD);
}
