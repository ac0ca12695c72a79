// Anchors are places where two long lists of tokens very likely correspond. As in patience diff,
// they are the longest increasing chain of what occurs just once in each list, found in O(N log N).

import { intern, type Keyed } from '../base/intern.js';
import { allocate } from '../base/memory.js';
import type { Meter } from '../base/meter.js';

/** Where single tokens repeat, as in a table of small numbers, runs of them are still unique. */
const RUN_LENGTHS = [1, 4, 16];

/** Calls `visit` with the index in `a` and in `b` of each anchor, in order. */
export function findAnchors(
  a: Int32Array,
  b: Int32Array,
  meter: Meter | null,
  visit: (i: number, j: number) => void,
): void {
  const twins = allocate(a.length).fill(-1);
  for (const length of RUN_LENGTHS) {
    const ids = intern(runHashes(a, length), runHashes(b, length), meter);
    const [inA, inB] = [onlyPlaces(ids.a, ids.idCount), onlyPlaces(ids.b, ids.idCount)];
    for (let id = 1; id < ids.idCount; id++) {
      if (inA[id] >= 0 && inB[id] >= 0) twins[inA[id]] = inB[id];
    }
  }

  // `ends[k]` ends the best chain of k + 1 anchors. The chains are built from the back.
  const ends: number[] = [];
  const next = allocate(a.length);
  for (let i = a.length - 1; i >= 0; i--) {
    if (twins[i] < 0) continue;
    let low = 0;
    for (let high = ends.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (twins[ends[middle]] > twins[i]) low = middle + 1;
      else high = middle;
    }
    next[i] = ends[low - 1] ?? -1;
    ends[low] = i;
    meter?.spend(32);
  }
  for (let i = ends[ends.length - 1] ?? -1; i >= 0; i = next[i]) visit(i, twins[i]);
}

/** A hash of each run of `length` tokens. */
function runHashes(tokens: Int32Array, length: number): Keyed {
  return {
    length: Math.max(0, tokens.length - length + 1),
    keyAt(start) {
      let hash = 0;
      for (let i = start; i < start + length; i++) hash = Math.imul(hash + tokens[i], 0x9e3779b1);
      return hash;
    },
  };
}

/** For each id, its index if it occurs once, and otherwise a negative number. */
function onlyPlaces(ids: Int32Array, idCount: number): Int32Array {
  const places = allocate(idCount).fill(-1);
  for (let i = 0; i < ids.length; i++) places[ids[i]] = places[ids[i]] === -1 ? i : -2;
  return places;
}
