import type { Interned } from '../base/intern.js';
import { Meter } from '../base/meter.js';
import { fromStarts, type Ranges } from '../base/ranges.js';
import { compareIds, type Comparison, whole } from './comparison.js';
import { isKeyPair, type Keying, KeyPair } from './pairs/key-pair.js';

// The rule for keys: seek the distance through the callbacks until the search has cost about as much as
// interning would; then intern the keys, and start again on the integers. Lists with few edits are not
// interned, and very different lists are 40 times as fast as through callbacks.

/** The comparisons that a search may make: a number for each element, and a fixed number on top. */
const BUDGET_PER_ELEMENT = 3;
const LEAST_BUDGET = 256;
/** The keys of more elements than this could fill the heap, where `diff` promises to need little memory. */
const MAX_INTERNED = 2 ** 25;

const budgetFor = (elements: number): number => LEAST_BUDGET + BUDGET_PER_ELEMENT * elements;

/** Runs `search` by the rule above. A comparison without keys is simply searched. */
export function searchLazily<T>(comparison: Comparison, search: (comparison: Comparison) => T): T {
  const { pair } = comparison;
  if (!isKeyPair(pair)) return search(comparison);
  if (!pair.wantsInterning) {
    const result = search(comparison);
    if (!pair.wantsInterning) return result;
  }
  return search(compareIds(pair.intern(), pair.meter));
}

/** Compares two checked ranges of any containers by their keys. An element's key may be asked for many times. */
export function compareByKeys(ranges: Ranges<unknown>, keying: Keying): Comparison {
  const elements = ranges.n + ranges.m;
  const budget = elements > MAX_INTERNED ? Infinity : budgetFor(elements);
  return whole(new KeyPair(ranges, keying, budget, null), ranges);
}

/** Compares the elements of two lists as a Map would. With `key`, it interns at once, to ask for each key once. */
export function compareLists<E>(
  a: ArrayLike<E>,
  b: ArrayLike<E>,
  key: ((element: E) => unknown) | null,
  meter: Meter | null,
): Comparison {
  const ranges = fromStarts(a, a.length, b, b.length);
  const keying = { idx: null, key, context: undefined, strict: false } as Keying;
  return whole(
    new KeyPair(ranges, keying, key ? 0 : budgetFor(a.length + b.length), meter),
    ranges,
  );
}

/** The ids of the elements at these indexes, in a comparison by keys. It interns no other element. */
export function idsAt({ pair }: Comparison, aIndexes: Int32Array, bIndexes: Int32Array): Interned {
  return (pair as KeyPair).internSome(aIndexes, bIndexes);
}
