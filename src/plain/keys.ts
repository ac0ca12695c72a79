import type { Interned } from '../base/intern.js';
import { allocateBriefly } from '../base/memory.js';
import { Meter } from '../base/meter.js';
import { fromStarts, type Ranges } from '../base/ranges.js';
import { type Comparison, whole } from './comparison.js';
import { type Keying, KeyPair, ListPair } from './key-pair.js';

/** The keys of more elements than this could fill the heap, where `diff` promises to need little memory. */
const MAX_INTERNED = 33_554_432;

/** Before the keys are interned, a search may compute one state for each element, and these. */
const LEAST_STATES = 32;
/** The same for lists whose caller has no use for ids. It keeps a hundred words with many edits twice as fast. */
const PATIENT_STATES = 512;

const AS_IN_A_MAP: Keying = { idx: null, key: null, context: undefined, strict: false };

/** Compares two checked ranges of any containers by their keys. An element's key may be asked for many times. */
export function compareByKeys(ranges: Ranges<unknown>, keying: Keying): Comparison {
  const elements = ranges.n + ranges.m;
  const states = elements > MAX_INTERNED ? Infinity : LEAST_STATES + elements;
  return whole(new KeyPair(ranges, keying, states, null), ranges);
}

/**
 * Compares the elements of two lists as a Map would. With `key`, it interns at once, to ask for each key once.
 *
 * @param wantsIds whether the caller will ask for the ids of the edits
 */
export function compareLists<E>(
  a: ArrayLike<E>,
  b: ArrayLike<E>,
  key: ((element: E) => unknown) | null,
  meter: Meter | null,
  wantsIds: boolean,
): Comparison {
  const ranges = fromStarts(a, a.length, b, b.length);
  const states = (wantsIds ? LEAST_STATES : PATIENT_STATES) + a.length + b.length;
  const pair = key
    ? new KeyPair(ranges, { ...AS_IN_A_MAP, key } as Keying, 0, meter)
    : new ListPair(ranges, AS_IN_A_MAP, states, meter);
  return whole(pair, ranges);
}

/** Whether solving a comparison by keys has shown that no key of both sides occurs twice in either. */
export function hasDistinctKeys({ pair }: Comparison): boolean {
  return (pair as KeyPair).areDistinct;
}

/** The ids of all the elements of a comparison by keys. */
export function idsOf({ pair }: Comparison): Interned {
  return (pair as KeyPair).intern();
}

/** The ids of the elements at these indexes. It interns no other element. */
export function idsAt({ pair }: Comparison, xs: Int32Array, ys: Int32Array): Interned {
  const { ids } = pair as KeyPair;
  if (!ids) return (pair as KeyPair).internAt(xs, ys);
  return { a: picked(ids.a, xs), b: picked(ids.b, ys), limit: ids.limit };
}

function picked(ids: Int32Array, indexes: Int32Array): Int32Array {
  const some = allocateBriefly(indexes.length);
  for (let i = 0; i < some.length; i++) some[i] = ids[indexes[i]];
  return some;
}
