import { allocate } from '../../base/memory.js';
import { inPieces } from '../../base/meter.js';
import {
  BACKWARD,
  type Box,
  type Direction,
  FORWARD,
  type MeasuredBox,
  type Snake,
} from '../box.js';
import { lastTrue } from '../last-true.js';
import type { RawPair } from '../pairs/raw-pair.js';
import type { HuntSzymanski } from './hunt-szymanski.js';

// Finds middle snakes in a box that Hunt–Szymanski has measured, and in every box inside it. Its longest
// chains of match points are all its shortest paths, so no further search is needed. For r points, the
// whole recursion takes O(r + D log D) steps.
//
// A point's rank is the number of matches before it on a shortest path.
// Within one rank, x rises as y falls, so the points on the paths of an inner box are a range of each
// rank. The last points of the ranges make the upper path, the shortest path on the highest diagonals,
// where the snake lies. A cut only narrows the ranges, so each point is dropped once at most.

export class Chains {
  private readonly pair: RawPair;
  private readonly box: MeasuredBox;
  private readonly xs: Int32Array;
  private readonly ys: Int32Array;
  /** For each rank, the first and the last index into `xs` and `ys` that is still in use. */
  private readonly lower: Int32Array;
  private readonly upper: Int32Array;
  /** A point of a shortest path with l matches before it costs x + y − 2l − base. */
  private readonly base: number;

  /** @param cost the edits from the start of the whole comparison up to the box of `points` */
  constructor(points: HuntSzymanski, cost: number) {
    const { pair, box, distance } = points;
    const { starts, xs, ys } = points.onShortestPaths();
    this.pair = pair;
    this.box = { x: box.x, y: box.y, n: box.n, m: box.m, cost, distance };
    this.xs = xs;
    this.ys = ys;
    this.lower = starts;
    const upper = (this.upper = allocate(starts.length - 1));
    inPieces(upper.length, pair.meter, (from, to) => {
      for (let rank = from; rank < to; rank++) upper[rank] = starts[rank + 1] - 1;
    });
    this.base = box.x + box.y - cost;
  }

  /** Whether all the edits of `inner`, a box of the same recursion, lie in the chains' box. */
  covers(inner: MeasuredBox): boolean {
    const { cost, distance } = this.box;
    return inner.cost >= cost && inner.cost + inner.distance <= cost + distance;
  }

  /** The snake `cost` edits into `inner`, which must be covered. Paths that avoid `inner` are dropped. */
  snakeAt(inner: MeasuredBox, cost: number, direction: Direction): Snake {
    const { box, xs, ys, upper, base } = this;
    // Outside the chains' box, `inner` has only matches that every path takes.
    const startX = Math.max(inner.x, box.x);
    const startY = Math.max(inner.y, box.y);
    const endX = Math.min(inner.x + inner.n, box.x + box.n);
    const endY = Math.min(inner.y + inner.m, box.y + box.m);
    const first = (startX + startY - base - inner.cost) >> 1;
    const end = (endX + endY - base - inner.cost - inner.distance) >> 1;
    this.keepAfter(startX - 1, startY - 1, first, end);
    this.keepBefore(endX, endY, first, end);

    // The upper path's first point of the wanted cost; or, for a search backward, the last such point.
    const wanted = inner.cost + cost;
    const rank = this.firstCosting(direction === FORWARD ? wanted : wanted + 1, first, end);
    const fromY = rank > first ? ys[upper[rank - 1]] + 1 : startY;
    const toX = rank < end ? xs[upper[rank]] : endX;
    // Between two matches the upper path goes right, and then down.
    const sum = wanted + base + 2 * rank;
    const x = Math.min(toX, sum - fromY);
    return direction === FORWARD
      ? this.snakeFrom(x, sum - x, rank, end, inner)
      : this.snakeTo(x, sum - x, rank, first, inner);
  }

  /** From (x, y), where the upper path reaches the snake's diagonal. Other shortest paths may join that diagonal
   * further on, by a deletion. Myers' furthest reaching path is the one that joins last, so the snake starts there. */
  private snakeFrom(x: number, y: number, rank: number, end: number, inner: Box): Snake {
    const skipped = lastTrue(end - rank, (i) => {
      const point = this.firstFrom(rank + i - 1, x + i - 1) - 1;
      return point >= this.lower[rank + i - 1] && this.ys[point] < y + i;
    });
    const room = Math.min(inner.x + inner.n - x, inner.y + inner.m - y) - skipped;
    const length = this.pair.run(x + skipped, y + skipped, room, FORWARD);
    return { x: x + skipped, y: y + skipped, length };
  }

  /** The mirror of `snakeFrom`: the snake ends where the first shortest path leaves its diagonal, by an insertion. */
  private snakeTo(x: number, y: number, rank: number, first: number, inner: Box): Snake {
    const skipped = lastTrue(rank - first, (i) => {
      const point = this.firstFrom(rank - i, x - i);
      return point <= this.upper[rank - i] && this.ys[point] > y - i;
    });
    const room = Math.min(x - inner.x, y - inner.y) - skipped;
    const length = this.pair.run(x - skipped, y - skipped, room, BACKWARD);
    return { x: x - skipped - length, y: y - skipped - length, length };
  }

  /** Keeps the points that a chain reaches from the match (x, y). Stops at a rank that loses no point. */
  private keepAfter(x: number, y: number, first: number, end: number): void {
    const { xs, ys, lower, upper } = this;
    for (let rank = first; rank < end; rank++) {
      const width = upper[rank] - lower[rank];
      while (xs[lower[rank]] <= x) lower[rank]++;
      while (ys[upper[rank]] <= y) upper[rank]--;
      if (upper[rank] - lower[rank] === width) return;
      this.pair.meter?.spend(width - (upper[rank] - lower[rank]));
      x = xs[lower[rank]];
      y = ys[upper[rank]];
    }
  }

  /** Like `keepAfter`, for the points from which a chain reaches (x, y). */
  private keepBefore(x: number, y: number, first: number, end: number): void {
    const { xs, ys, lower, upper } = this;
    for (let rank = end - 1; rank >= first; rank--) {
      const width = upper[rank] - lower[rank];
      while (xs[upper[rank]] >= x) upper[rank]--;
      while (ys[lower[rank]] >= y) lower[rank]++;
      if (upper[rank] - lower[rank] === width) return;
      this.pair.meter?.spend(width - (upper[rank] - lower[rank]));
      x = xs[upper[rank]];
      y = ys[lower[rank]];
    }
  }

  // These two binary searches are written out: with `lastTrue`, a reordered list would take a quarter longer.

  /** The first rank of [low, high) whose point on the upper path costs `cost` or more, or `high`. */
  private firstCosting(cost: number, low: number, high: number): number {
    const { xs, ys, upper, base } = this;
    while (low < high) {
      const rank = (low + high) >>> 1;
      if (xs[upper[rank]] + ys[upper[rank]] - 2 * rank - base < cost) low = rank + 1;
      else high = rank;
    }
    return low;
  }

  /** The first point in the range of `rank` from `x` on, or else the index past the range. */
  private firstFrom(rank: number, x: number): number {
    let low = this.lower[rank];
    for (let high = this.upper[rank] + 1; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.xs[middle] < x) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
