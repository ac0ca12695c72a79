import { Script } from '../base/script.js';
import { BACKWARD, FORWARD } from './box.js';
import type { Pair } from './pairs.js';
import { inconsistent, Rule } from './rule.js';

/** Beyond this gap, a search without slack is worth trying before a wider one. */
export const NEARLY_SQUARE = 24;

/** The integers that the two fronts of a search take. */
export const frontsSize = (bound: number): number => 2 * bound + 8;

/** Finds each middle snake by Myers' search from both ends of the box, in O(D) memory. */
export class Myers extends Rule {
  /** @param frontsAt where `ints` has room for the fronts. Its contents do not matter. */
  constructor(
    pair: Pair,
    script: Script | null,
    private readonly ints: Int32Array,
    private readonly frontsAt: number,
  ) {
    super(pair, script);
  }

  protected cut(x: number, y: number, n: number, m: number, cost: number, distance: number): void {
    if (this.search(x, y, n, m, cost, distance) !== distance) throw inconsistent();
  }

  /**
   * Returns the distance of a box, and writes the box, if the distance is at most `bound`, which must
   * have its parity. Otherwise nothing is written, and the result is above `bound`.
   *
   * Round d finds the furthest point that d edits reach on each diagonal, from each end. It leaves out the
   * diagonals from which the other end is out of reach. The snake is the first on which the fronts overlap.
   */
  search(x: number, y: number, n: number, m: number, cost: number, bound: number): number {
    const { pair, ints } = this;
    const delta = n - m;
    const odd = (delta & 1) === 1;
    const rounds = (bound + 1) >>> 1;
    // Both fronts are indexed by k, and both hold x as counted from the start of the box.
    const forward = this.frontsAt + rounds + 1;
    const backward = forward + 2 * rounds + 3 - delta;
    for (let d = 0; d <= rounds; d++) {
      ints[forward - d - 1] = ints[forward + d + 1] = -1;
      let last = Math.max(0 - d, delta - bound + d);
      for (let k = Math.min(d, delta + bound - d); k >= last; k -= 2) {
        // The further of a deletion and an insertion, without a branch, which would be mispredicted.
        const lead = ints[forward + k - 1] + 1 - ints[forward + k + 1];
        const start = ints[forward + k + 1] + (lead & ~(lead >> 31));
        const length = pair.run(x + start, y + start - k, Math.min(n, m + k) - start, FORWARD);
        ints[forward + k] = start + length;
        if (odd && k - delta < d && delta - k < d && start + length >= ints[backward + k]) {
          this.writeAround(x, y, n, m, cost, 2 * d - 1, start, start - k, length);
          return 2 * d - 1;
        }
      }
      ints[backward + delta - d - 1] = ints[backward + delta + d + 1] = n + 1;
      last = Math.max(delta - d, d - bound);
      for (let k = Math.min(delta + d, bound - d); k >= last; k -= 2) {
        const lead = ints[backward + k + 1] - 1 - ints[backward + k - 1];
        const end = ints[backward + k - 1] + (lead & (lead >> 31));
        const length = pair.run(x + end, y + end - k, Math.min(end, end - k), BACKWARD);
        const start = end - length;
        ints[backward + k] = start;
        if (!odd && k <= d && 0 - k <= d && start <= ints[forward + k]) {
          this.writeAround(x, y, n, m, cost, 2 * d, start, start - k, length);
          return 2 * d;
        }
      }
    }
    return bound + 1;
  }
}
