import type { Interned } from '../base/intern.js';
import { Meter } from '../base/meter.js';
import { fromStarts, type Ranges } from '../base/ranges.js';
import { compareIds, type Comparison, whole } from './comparison.js';
import { type Keying, KeyPair, OVER_BUDGET } from './pairs/key-pair.js';

// The rule for keys: seek the distance through the callbacks until that has cost about as much as
// interning would; then intern the keys, and start again on the integers. Nearly equal lists are never
// interned, and very different ones are 40 times as fast as through callbacks.

/** The budget, in comparisons: so many for each element, and so many besides. */
const BUDGET_PER_ELEMENT = 3;
const LEAST_BUDGET = 2048;
/** The keys of more elements could fill the heap, where `diff` promises to need little memory. */
const MAX_INTERNED = 2 ** 25;
/** The most keys, of both lists together, that are kept so that none is asked for twice. */
const MAX_KEPT = 2 ** 22;

const budgetFor = (elements: number): number => LEAST_BUDGET + BUDGET_PER_ELEMENT * elements;

/** Runs `search` by the rule above. A comparison without keys is searched as it is. */
export function searchLazily<T>(comparison: Comparison, search: (comparison: Comparison) => T): T {
  const { keys } = comparison;
  if (!keys) return search(comparison);
  try {
    if (keys.budget > 0) return search(comparison);
  } catch (signal) {
    if (signal !== OVER_BUDGET) throw signal;
  }
  return search(compareIds(keys.intern(), keys.meter));
}

/** Compares two checked ranges of any containers by their keys, which may be asked for often. */
export function compareByKeys(ranges: Ranges<unknown>, keying: Keying): Comparison {
  const elements = ranges.n + ranges.m;
  const budget = elements > MAX_INTERNED ? Infinity : budgetFor(elements);
  const pair = new KeyPair(ranges, keying, budget, null);
  return whole(pair, ranges, null, pair);
}

/** Compares two lists as a Map would their elements, or their keys. `key` is called once for each. */
export function compareLists<E>(
  a: ArrayLike<E>,
  b: ArrayLike<E>,
  key: ((element: E) => unknown) | null,
  meter: Meter | null,
): Comparison {
  const elements = a.length + b.length;
  if (key && elements <= MAX_KEPT) return compareLists(keysOf(a, key), keysOf(b, key), null, meter);
  const ranges = fromStarts(a, a.length, b, b.length);
  const keying = { idx: null, key, context: undefined, strict: false } as Keying;
  // Interning at once reads each key once, too.
  const pair = new KeyPair(ranges, keying, key ? 0 : budgetFor(elements), meter);
  return whole(pair, ranges, null, pair);
}

/** Interns only the elements at these indexes of a comparison by keys, unless all are interned. */
export function idsAt({ keys }: Comparison, aIndexes: Int32Array, bIndexes: Int32Array): Interned {
  return (keys as KeyPair).internSome(aIndexes, bIndexes);
}

function keysOf<E>(list: ArrayLike<E>, key: (element: E) => unknown): unknown[] {
  const keys = new Array<unknown>(list.length);
  for (let i = 0; i < keys.length; i++) keys[i] = key(list[i]);
  return keys;
}
