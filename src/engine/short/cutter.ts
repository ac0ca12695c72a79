import { DIFF_MATCH } from '../../base/ops.js';
import { Script } from '../../base/script.js';
import { BACKWARD, FORWARD, middleCost } from '../box.js';
import { inconsistent } from '../inconsistent.js';
import type { Pair } from '../pairs/pair.js';
import { snakeOnPath } from './upper-path.js';

/** The integers that the two fronts of a search take. */
export const frontsSize = (bound: number): number => 2 * bound + 8;

/**
 * The rule and Myers' search once more, for short input, with nothing to set up: a box is just four
 * numbers. On ten elements that is four times as fast as the general search, and through callbacks twice.
 */
export class Cutter {
  /**
   * @param script null for the distance alone
   * @param pair null for the copies, whose x and y are indexes into `ints`
   * @param frontsAt where `ints` is free for the fronts
   */
  constructor(
    private readonly script: Script | null,
    private readonly pair: Pair | null,
    private readonly ints: Int32Array,
    private readonly frontsAt: number,
  ) {}

  /**
   * Writes a box of known distance.
   *
   * @param rank the matches of the upper path before the box; null if Myers' search is to cut the box
   */
  write(x: number, n: number, y: number, m: number, distance: number, rank: number | null): void {
    if (distance === n + m) {
      this.script?.appendReplacement(n, m);
    } else if (distance === 1) {
      const shorter = Math.min(n, m);
      this.script?.appendOneEdit(n, m, this.matchesAfter(x, y, shorter) === shorter);
    } else if (rank !== null) {
      const snake = snakeOnPath(x, n, y, m, distance, rank);
      this.writeAround(x, n, y, m, distance, snake.x - x, snake.y - y, snake.length, rank);
    } else if (distance === 0 || this.search(x, n, y, m, distance) !== distance) {
      throw inconsistent();
    }
  }

  /**
   * Returns the distance of a box, and writes the box, if the distance is at most `bound`, which must
   * have its parity. Otherwise nothing is written, and the result is above `bound`.
   */
  search(x: number, n: number, y: number, m: number, bound: number): number {
    const { ints } = this;
    const delta = n - m;
    const odd = (delta & 1) === 1;
    const rounds = (bound + 1) >> 1;
    // Both fronts are indexed by k, and both hold x as counted from the start of the box.
    const forward = this.frontsAt + rounds + 1;
    const backward = forward + 2 * rounds + 3 - delta;
    for (let d = 0; d <= rounds; d++) {
      ints[forward - d - 1] = ints[forward + d + 1] = -1;
      const forwardLast = Math.max(0 - d, delta - bound + d);
      for (let k = Math.min(d, delta + bound - d); k >= forwardLast; k -= 2) {
        const lead = ints[forward + k - 1] + 1 - ints[forward + k + 1];
        const start = ints[forward + k + 1] + (lead & ~(lead >> 31));
        const length = this.matchesAfter(x + start, y + start - k, Math.min(n, m + k) - start);
        ints[forward + k] = start + length;
        if (odd && k - delta < d && delta - k < d && start + length >= ints[backward + k]) {
          return this.writeAround(x, n, y, m, 2 * d - 1, start, start - k, length, null);
        }
      }
      ints[backward + delta - d - 1] = ints[backward + delta + d + 1] = n + 1;
      const backwardLast = Math.max(delta - d, d - bound);
      for (let k = Math.min(delta + d, bound - d); k >= backwardLast; k -= 2) {
        const lead = ints[backward + k + 1] - 1 - ints[backward + k - 1];
        const end = ints[backward + k - 1] + (lead & (lead >> 31));
        const length = this.matchesBefore(x + end, y + end - k, Math.min(end, end - k));
        const start = (ints[backward + k] = end - length);
        if (!odd && k <= d && 0 - k <= d && start <= ints[forward + k]) {
          return this.writeAround(x, n, y, m, 2 * d, start, start - k, length, null);
        }
      }
    }
    return bound + 1;
  }

  /** Writes a box around its snake, which starts `right` and `down` of the corner. Returns `distance`. */
  private writeAround(
    x: number,
    n: number,
    y: number,
    m: number,
    distance: number,
    right: number,
    down: number,
    length: number,
    rank: number | null,
  ): number {
    if (!this.script) return distance;
    const half = middleCost(distance);
    const restN = n - right - length;
    const restM = m - down - length;
    if ((right | down | restN | restM) < 0) throw inconsistent();
    this.write(x, right, y, down, half, rank);
    this.script.append(DIFF_MATCH, length);
    if (rank !== null) rank += ((right + down - half) >> 1) + length;
    this.write(x + n - restN, restN, y + m - restM, restM, distance - half, rank);
    return distance;
  }

  private matchesAfter(x: number, y: number, max: number): number {
    const { pair, ints } = this;
    if (pair !== null) return pair.run(x, y, max, FORWARD);
    let length = 0;
    while (length < max && ints[x + length] === ints[y + length]) length++;
    return length;
  }

  private matchesBefore(x: number, y: number, max: number): number {
    const { pair, ints } = this;
    if (pair !== null) return pair.run(x, y, max, BACKWARD);
    let length = 0;
    while (length < max && ints[x - length - 1] === ints[y - length - 1]) length++;
    return length;
  }
}
