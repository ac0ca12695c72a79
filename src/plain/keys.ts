import type { Interned } from '../base/intern.js';
import { allocateBriefly } from '../base/memory.js';
import { Meter } from '../base/meter.js';
import { DIFF_DELETE, DIFF_INSERT } from '../base/ops.js';
import { fromStarts, type Ranges } from '../base/ranges.js';
import { Script } from '../base/script.js';
import { indexesOf } from '../base/spans.js';
import { type Comparison, whole } from './comparison.js';
import { type Keying, KeyPair, ListPair } from './key-pair.js';

/** The keys of more elements than this could fill the heap, where `diff` promises to need little memory. */
const MAX_INTERNED = 33_554_432;

const AS_IN_A_MAP: Keying = { idx: null, key: null, context: undefined, strict: false };

/** Compares two checked ranges of any containers by their keys. An element's key may be asked for many times. */
export function compareByKeys(ranges: Ranges<unknown>, keying: Keying): Comparison {
  const elements = ranges.n + ranges.m;
  const states = elements > MAX_INTERNED ? Infinity : 32 + elements;
  return whole(new KeyPair(ranges, keying, states, null), ranges);
}

/**
 * Compares the elements of two lists as a Map would.
 *
 * @param areRows whether these are the rows of a live list, whose keys are likely to be distinct. Other
 * lists gain less by interning, so their search goes on for longer. That is worth 2× on a hundred words.
 * @param ids if the lists are those of an interning
 */
export function compareLists(
  a: ArrayLike<unknown>,
  b: ArrayLike<unknown>,
  meter: Meter | null,
  areRows: boolean,
  ids: Interned | null = null,
): Comparison {
  const ranges = fromStarts(a, a.length, b, b.length);
  const elements = a.length + b.length;
  const pair = new ListPair(
    ranges,
    AS_IN_A_MAP,
    areRows ? 8 + (elements >> 2) : 512 + elements,
    meter,
  );
  pair.ids = ids;
  return whole(pair, ranges);
}

/** Whether solving a comparison by keys has shown that every key that the sides share occurs once in each. */
export function hasDistinctKeys({ pair }: Comparison): boolean {
  return (pair as KeyPair).areDistinct;
}

/** The ids of all the elements of a comparison by keys. */
export function idsOf({ pair }: Comparison): Interned {
  return (pair as KeyPair).intern();
}

/** As `idsOf`, but sure only to tell which deletions of `script` have the key of which insertions. */
export function idsOfEdits({ pair, n, m }: Comparison, script: Script): Interned {
  const keys = pair as KeyPair;
  if (keys.ids) return keys.ids;
  // Where a list only grows or only shrinks, no edit has a partner, and any ids will do.
  const isOneWay = script.edits() === Math.abs(n - m);
  const [xs, ys] = isOneWay
    ? [[], []]
    : [indexesOf(script, DIFF_DELETE), indexesOf(script, DIFF_INSERT)];
  const { a, b, limit } = keys.internAt(xs, ys);
  return { a: scattered(a, xs, n), b: scattered(b, ys, m), limit };
}

function scattered(ids: Int32Array, indexes: number[], length: number): Int32Array {
  const all = allocateBriefly(length);
  for (let i = 0; i < ids.length; i++) all[indexes[i]] = ids[i];
  return all;
}
