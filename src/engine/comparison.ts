import type { CmpFn, IdxFn } from '../base/callbacks.js';
import type { Interned } from '../base/intern.js';
import { rawLength, type RawSequence } from '../base/kinds.js';
import { MAX_ELEMENTS } from '../base/memory.js';
import { Meter } from '../base/meter.js';
import { fromStarts, type Ranges } from '../base/ranges.js';
import { type Box, FORWARD } from './box.js';
import { CallbackPair } from './pairs/callback-pair.js';
import { rawPair } from './pairs/of-kind.js';
import type { Pair } from './pairs/pair.js';

/** Two sequences, ready for the engine, and the box to search. Other folders read only `n` and `m`. */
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

export function whole(
  pair: Pair,
  { n, m }: Ranges<unknown>,
  ids: Interned | null = null,
): Comparison {
  return { pair, x: 0, y: 0, n, m, ids };
}

/** The same raw input, with only `box` to search. */
export function partOf({ pair }: Comparison, { x, y, n, m }: Box): Comparison {
  return { pair, x, y, n, m, ids: null };
}

/** Compares two checked ranges of raw input of one kind, without copying them. */
export function compareRanges(ranges: Ranges<RawSequence>, meter: Meter | null): Comparison {
  return whole(rawPair(ranges, meter), ranges);
}

/** Compares the whole of two raw sequences of one kind. */
export function compareRaw(a: RawSequence, b: RawSequence, meter: Meter | null): Comparison {
  const ranges = fromStarts(a, rawLength(a), b, rawLength(b));
  requireComparable(ranges.n, ranges.m);
  return compareRanges(ranges, meter);
}

export function compareIds(ids: Interned, meter: Meter | null): Comparison {
  const ranges = fromStarts(ids.a, ids.a.length, ids.b, ids.b.length);
  return whole(rawPair(ranges, meter), ranges, ids);
}

/** Compares two checked ranges through C's callbacks. Only Myers' search can take such a pair. */
export function compareByCmp<S, E, C>(
  ranges: Ranges<S>,
  idx: IdxFn<S, E, C>,
  cmp: CmpFn<E, C>,
  context: C,
): Comparison {
  return whole(new CallbackPair(ranges, idx, cmp, context), ranges);
}

/** How many elements of raw input are equal from `a[x]` and `b[y]` on, up to `max`. */
export function countMatches({ pair }: Comparison, x: number, y: number, max: number): number {
  return pair.run(x, y, max, FORWARD);
}
