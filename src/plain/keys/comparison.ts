// Comparisons by keys, which both engines share, and what `listUpdates` asks of them afterwards.

import type { Interned } from '../../base/intern.js';
import { allocateBriefly } from '../../base/memory.js';
import { Meter } from '../../base/meter.js';
import { DIFF_DELETE, DIFF_INSERT } from '../../base/ops.js';
import { fromStarts, type Ranges } from '../../base/ranges.js';
import { Script } from '../../base/script.js';
import { indexesOf } from '../../base/spans.js';
import { type KeyComparison, whole } from '../comparison.js';
import { type Keying, KeyPair, ListPair } from './key-pair.js';

/** More elements are never interned: a Map of their keys could fill the heap, and `diff` promises not to. */
const MAX_INTERNED = 33_554_432;

const AS_IN_A_MAP: Keying = { idx: null, key: null, context: undefined, strict: false };

/** Compares two checked ranges of any containers by their keys. An element's key may be asked for many times. */
export function compareByKeys(ranges: Ranges<unknown>, keying: Keying): KeyComparison {
  const elements = ranges.n + ranges.m;
  const maxSearchSteps = elements > MAX_INTERNED ? Infinity : 32 + elements;
  return whole(new KeyPair(ranges, keying, maxSearchSteps, null), ranges);
}

/**
 * Compares the elements of two lists as a Map would.
 *
 * @param areRows whether these are the rows of a live list. Those mostly have distinct keys, which need no
 * search once they are interned, so the direct search gives up early. On other lists it goes on for longer,
 * which is twice as fast on a hundred words.
 * @param ids if `a` and `b` are interned already, the result of that
 */
export function compareLists(
  a: ArrayLike<unknown>,
  b: ArrayLike<unknown>,
  meter: Meter | null,
  areRows: boolean,
  ids: Interned | null = null,
): KeyComparison {
  const ranges = fromStarts(a, a.length, b, b.length);
  const elements = a.length + b.length;
  const maxSearchSteps = areRows ? 8 + (elements >> 2) : 512 + elements;
  const pair = new ListPair(ranges, AS_IN_A_MAP, maxSearchSteps, meter);
  pair.ids = ids;
  return whole(pair, ranges);
}

/** Whether solving the comparison has shown that each shared key occurs only once on each side. */
export function hasDistinctKeys({ pair }: KeyComparison): boolean {
  return pair.areDistinct;
}

/** The ids of all the elements of a comparison by keys. */
export function idsOf({ pair }: KeyComparison): Interned {
  return pair.intern();
}

/** As `idsOf`, but it may intern only the elements that `script` deletes or inserts: enough to find the moves. */
export function idsOfEdits({ pair, n, m }: KeyComparison, script: Script): Interned {
  if (pair.ids) return pair.ids;
  // If a list only grows or only shrinks, nothing has moved, and nothing needs interning.
  const isOneWay = script.edits() === Math.abs(n - m);
  const [xs, ys] = isOneWay
    ? [[], []]
    : [indexesOf(script, DIFF_DELETE), indexesOf(script, DIFF_INSERT)];
  const { a, b, idCount } = pair.internAt(xs, ys);
  return { a: scattered(a, xs, n), b: scattered(b, ys, m), idCount };
}

function scattered(ids: Int32Array, indexes: number[], length: number): Int32Array {
  const all = allocateBriefly(length);
  for (let i = 0; i < ids.length; i++) all[indexes[i]] = ids[i];
  return all;
}
