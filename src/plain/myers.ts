// Myers' linear-space search (section 4b of his paper), which finds the middle snake of a box in
// O((n + m)·D) time and O(D) memory. It is all that `mba-diff/lite` has; `mba-diff` uses it on short input.

import { Script } from '../base/script.js';
import { BACKWARD, FORWARD } from './box.js';
import type { Pair } from './pairs.js';
import { inconsistent, Rule } from './rule.js';

/** If the lengths differ by more than this, it pays to try first whether that difference is the distance. */
export const NEARLY_SQUARE = 24;

/** The integers that the paper's two V arrays take, for a distance of at most `bound`. */
export const vArraysSize = (bound: number): number => 2 * bound + 8;

// These have no branch, which would be mispredicted half the time.
const max = (p: number, q: number): number => p - ((p - q) & ((p - q) >> 31));
const min = (p: number, q: number): number => q + ((p - q) & ((p - q) >> 31));

export class Myers extends Rule {
  /** @param v memory that has room for the V arrays from `vStart` on. Its contents do not matter. */
  constructor(
    pair: Pair,
    script: Script | null,
    private readonly v: Int32Array,
    private readonly vStart: number,
  ) {
    super(pair, script);
  }

  protected cut(x: number, y: number, n: number, m: number, distance: number): void {
    if (this.search(x, y, n, m, distance) !== distance) throw inconsistent();
  }

  /**
   * Returns the distance of a box and writes its records, if the distance is at most `bound`, which must
   * have the parity of n + m. Otherwise nothing is written, and the result is above `bound`.
   *
   * It differs from the paper in two ways. Diagonals are visited from the highest down, which is libmba's
   * order. And it leaves out the diagonals from which the other corner is out of reach within `bound`.
   */
  search(x: number, y: number, n: number, m: number, bound: number): number {
    const { pair, v } = this;
    const delta = n - m;
    const isOdd = (delta & 1) === 1;
    const lastD = (bound + 1) >>> 1;
    // `v[forward + k]` is the x of the furthest reaching forward path on diagonal k, and
    // `v[backward + k]` that of the reverse path. Both count from the start of the box.
    const forward = this.vStart + lastD + 1;
    const backward = forward + 2 * lastD + 3 - delta;
    for (let d = 0; d <= lastD; d++) {
      // With these outside the range of k, the outermost diagonals need no case of their own.
      v[forward - d - 1] = v[forward + d + 1] = -1;
      v[backward + delta - d - 1] = v[backward + delta + d + 1] = n + 1;

      // Extend the forward paths by a deletion or an insertion, and then by their snakes.
      let lowest = Math.max(0 - d, delta - bound + d);
      for (let k = Math.min(d, delta + bound - d); k >= lowest; k -= 2) {
        const start = max(v[forward + k - 1] + 1, v[forward + k + 1]);
        const length = pair.run(x + start, y + start - k, Math.min(n, m + k) - start, FORWARD);
        v[forward + k] = start + length;
        if (isOdd && delta - d < k && k < delta + d && start + length >= v[backward + k]) {
          this.writeAround(x, y, n, m, 2 * d - 1, start, start - k, length);
          return 2 * d - 1;
        }
      }

      // The same for the reverse paths.
      lowest = Math.max(delta - d, d - bound);
      for (let k = Math.min(delta + d, bound - d); k >= lowest; k -= 2) {
        const end = min(v[backward + k + 1] - 1, v[backward + k - 1]);
        const length = pair.run(x + end, y + end - k, Math.min(end, end - k), BACKWARD);
        const start = end - length;
        v[backward + k] = start;
        if (!isOdd && 0 - d <= k && k <= d && start <= v[forward + k]) {
          this.writeAround(x, y, n, m, 2 * d, start, start - k, length);
          return 2 * d;
        }
      }
    }
    return bound + 1;
  }
}
