import { allocate } from '../../base/memory.js';
import { Meter } from '../../base/meter.js';
import type { Runs } from '../../base/spans.js';
import type { Box } from '../box.js';

/** A match may overlap one of this many earlier matches by any amount, as happens in runs and repeats. */
const OVERLAPPING = 4;

/**
 * The matches come in the order of `b`. Returns the indexes of those that are in order in `a` too and together
 * cover the most elements. Neighbours may still overlap in `a`. Takes O(n log n) for n matches.
 *
 * @param resolution places in `a` are compared after rounding down to a multiple of this
 * @param overhead a match counts only for its length beyond this
 */
export function heaviestChain(
  matches: Runs,
  box: Box,
  { resolution, overhead }: { resolution: number; overhead: number },
  meter: Meter | null,
): Int32Array {
  const { x, length, count } = matches;
  // Matches are numbered from 1 here, and 0 is the empty chain.
  const weight = allocate(count + 1);
  const previous = allocate(count + 1);
  // A Fenwick tree: the last match of the heaviest chain that ends up to each place.
  const tree = allocate(Math.floor(box.n / resolution) + 2);
  const placeOf = (at: number): number => (((at - box.x) / resolution) | 0) + 1;
  let best = 0;
  for (let i = 0; i < count; i++) {
    const end = x[i] + length[i];
    let before = 0;
    for (let place = placeOf(x[i]); place > 0; place &= place - 1) {
      if (weight[tree[place]] > weight[before]) before = tree[place];
    }
    let most = weight[before] + length[i];
    for (let j = i - 1; j >= 0 && j >= i - OVERLAPPING; j--) {
      const added = Math.min(length[i], end - x[j] - length[j]);
      if (added <= 0 || weight[j + 1] + added <= most) continue;
      most = weight[j + 1] + added;
      before = j + 1;
    }
    weight[i + 1] = most -= overhead;
    previous[i + 1] = before;
    for (let place = placeOf(end); place < tree.length; place += place & -place) {
      if (most > weight[tree[place]]) tree[place] = i + 1;
    }
    if (most > weight[best]) best = i + 1;
    meter?.spend(32);
  }

  // The weights are no longer needed, so the result reuses their array.
  let first = count + 1;
  for (let link = best; link > 0; link = previous[link]) weight[--first] = link - 1;
  return weight.subarray(first);
}
