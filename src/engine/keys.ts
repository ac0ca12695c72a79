import type { Interned } from '../base/intern.js';
import { Meter } from '../base/meter.js';
import { fromStarts, type Ranges } from '../base/ranges.js';
import { compareIds, type Comparison, whole } from './comparison.js';
import { isKeyPair, type Keying, KeyPair } from './pairs/key-pair.js';

// The rule for keys: seek the distance through the callbacks until that has cost about as much as
// interning would; then intern the keys, and start again on the integers. Lists with few edits are not
// interned, and very different ones are 40 times as fast as through callbacks.

/** The budget, in comparisons: so many for each element, and so many besides. */
const BUDGET_PER_ELEMENT = 3;
const LEAST_BUDGET = 256;
/** The keys of more elements could fill the heap, where `diff` promises to need little memory. */
const MAX_INTERNED = 2 ** 25;

const budgetFor = (elements: number): number => LEAST_BUDGET + BUDGET_PER_ELEMENT * elements;

/** Runs `search` by the rule above. A comparison without keys is searched as it is. */
export function searchLazily<T>(comparison: Comparison, search: (comparison: Comparison) => T): T {
  const { pair } = comparison;
  if (!isKeyPair(pair)) return search(comparison);
  if (!pair.wantsInterning) {
    const result = search(comparison);
    if (!pair.wantsInterning) return result;
  }
  return search(compareIds(pair.intern(), pair.meter));
}

/** Compares two checked ranges of any containers by their keys, which may be asked for often. */
export function compareByKeys(ranges: Ranges<unknown>, keying: Keying): Comparison {
  const elements = ranges.n + ranges.m;
  const budget = elements > MAX_INTERNED ? Infinity : budgetFor(elements);
  return whole(new KeyPair(ranges, keying, budget, null), ranges);
}

/** Compares two lists as a Map would their elements; or their keys, interned at once so that each is asked for once. */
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

/** Interns only the elements at these indexes of a comparison by keys, unless all are interned. */
export function idsAt({ pair }: Comparison, aIndexes: Int32Array, bIndexes: Int32Array): Interned {
  return (pair as KeyPair).internSome(aIndexes, bIndexes);
}
