// Turns each kind of input into a `Comparison`, which is what the search takes.

import type { CmpFn, IdxFn } from '../base/callbacks.js';
import type { Interned } from '../base/intern.js';
import { byteRange, rawLength, type RawSequence, typedArrayName } from '../base/kinds.js';
import { MAX_ELEMENTS } from '../base/memory.js';
import { fromStarts, type Ranges } from '../base/ranges.js';
import { type Box, FORWARD } from './box.js';
import type { Engine } from './interface.js';
import type { KeyPair } from './keys/key-pair.js';
import { CallbackPair, IndexedPair, type Pair } from './pairs.js';

/** Two sequences, ready for a search, and the box to search. Callers read only `n` and `m`. */
export interface ComparisonOf<P extends Pair> extends Box {
  /** That of the pair, so that a test of it narrows the whole comparison. */
  readonly kind: P['kind'];
  readonly pair: P;
  /** The elements, if they are interned. */
  readonly ids: Interned | null;
}

export type RawComparison = ComparisonOf<IndexedPair>;
export type KeyComparison = ComparisonOf<KeyPair>;
export type Comparison = RawComparison | KeyComparison | ComparisonOf<CallbackPair>;

/** The comparison whose box is all of the two ranges. */
export function whole<P extends Pair>(
  pair: P,
  { n, m }: Ranges<unknown>,
  ids: Interned | null = null,
): ComparisonOf<P> {
  return { kind: pair.kind, pair, x: 0, y: 0, n, m, ids };
}

// These ignore the meter: `search` wraps the pair in one that polls.
type Plain = Engine<Comparison, RawComparison>;

export const compareRanges: Plain['compareRanges'] = (ranges) => {
  const { a, aoff, n, b, boff, m } = ranges;
  const indexed = { a: indexable(a, aoff, n), aoff, n, b: indexable(b, boff, m), boff, m };
  return whole(new IndexedPair(indexed), ranges);
};

export const compareRaw: Plain['compareRaw'] = (a, b) => compareRanges(rawRanges(a, b), null);

export const compareIds: Plain['compareIds'] = ({ a, b }) => {
  const ranges = fromStarts(a, a.length, b, b.length);
  return whole(new IndexedPair(ranges), ranges);
};

export function compareByCmp<S, E, C>(
  ranges: Ranges<S>,
  idx: IdxFn<S, E, C>,
  cmp: CmpFn<E, C>,
  context: C,
): Comparison {
  return whole(new CallbackPair(ranges, idx, cmp, context) as CallbackPair, ranges);
}

function indexable(input: RawSequence, offset: number, count: number): string | Uint8Array {
  if (typeof input === 'string' || typedArrayName(input)) return input as string | Uint8Array;
  // An empty range is never read, and no view can be made of a detached buffer.
  return count === 0 ? '' : new Uint8Array(...byteRange(input, 0, offset + count));
}

/** The whole of two raw sequences. */
export function rawRanges(a: RawSequence, b: RawSequence): Ranges<RawSequence> {
  const ranges = fromStarts(a, rawLength(a), b, rawLength(b));
  requireComparable(ranges.n, ranges.m);
  return ranges;
}

export function requireComparable(n: number, m: number): void {
  if (n + m > MAX_ELEMENTS) {
    throw new RangeError(
      `a and b have ${n + m} elements together, above the limit of ${MAX_ELEMENTS}`,
    );
  }
}

/** How many elements are equal from `a[x]` and `b[y]` on, up to `max`. */
export function countMatches(
  { pair }: ComparisonOf<Pair>,
  x: number,
  y: number,
  max: number,
): number {
  return pair.run(x, y, max, FORWARD);
}
