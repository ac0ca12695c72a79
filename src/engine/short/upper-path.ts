import { BACKWARD, FORWARD, middleCost, type Snake } from '../box.js';
import { lastTrue } from '../last-true.js';
import { copies } from './copies.js';
import { Table } from './table.js';

// The rule's snakes lie on the diagonals of the upper path. So the path is traced once, and a cut only
// looks up its point on the path. Where a snake runs on past the path, a few matches move left to meet
// the snake, and the path is then the upper path of both new boxes.

/** A pass allows this many times the slack that is certain, while its bound is below this share of the last. */
const WIDENING = 3;
const NARROW_SHARE = 1 / 4;

/** What `slide` does with each match on its way: nothing, move the match, or rule out its new place. */
type Sliding = 'ask' | 'move' | 'rule out';

/**
 * The upper path, as one of the two tables sees it. The match of each rank has four integers in the
 * scratch memory: its x, the least column that it can move to in each table, and its y. The backward
 * table sees those four in reverse, and every rank, x and y inverted.
 */
class UpperPath extends Table {
  /** The rank of the first match in the box that is being cut. */
  private firstRank = 0;

  place(rank: number, column: number, row: number): void {
    this.ints[this.fieldOf(rank, 0)] = column ^ this.direction;
    this.ints[this.fieldOf(rank, 3)] = row ^ this.direction;
  }

  /** Notes that the match of `rank` lies after `column`. That holds for every inner box too. */
  ruleOut(rank: number, column: number): void {
    this.ints[this.fieldOf(rank, 1)] = column + 1;
  }

  /** The snake at `cost` edits into a box, which has the columns from `left` to `right` and `lcs` matches. */
  snakeAt(
    left: number,
    right: number,
    top: number,
    firstRank: number,
    lcs: number,
    cost: number,
  ): Snake {
    const endRank = firstRank + lcs;
    this.firstRank = firstRank;
    this.ruleOut(firstRank, left - 1);

    // The last point of the path that has that cost. Between two matches the path goes right, then down.
    const level = left + top - 2 * firstRank + cost;
    let next = firstRank;
    for (let high = endRank; next < high;) {
      const middle = (next + high) >> 1;
      if (this.columnOf(middle) + this.rowOf(middle) - 2 * middle > level) high = middle;
      else next = middle + 1;
    }
    const firstRow = next > firstRank ? this.rowOf(next - 1) + 1 : top;
    let column = Math.min(
      next < endRank ? this.columnOf(next) : right,
      level + 2 * next - firstRow,
    );
    let row = level + 2 * next - column;
    if (next < endRank && this.rowOf(next) === row) {
      const steps = this.runOn(next, column, row, endRank);
      next += steps;
      column += steps;
      row += steps;
    }

    // The snake starts where an edit last lands: after a match that is, or could be, left of the diagonal.
    let length = 0;
    for (; --next >= firstRank; length++, column--, row--) {
      if (this.columnOf(next) !== column - 1 || this.rowOf(next) !== row - 1) break;
      if (!this.gains(column - 1, row - 1)) continue;
      if (this.slide(next, column - 1, row - 1, 'ask')) break;
      // Otherwise each match of a long run would try the same way again.
      this.slide(next, column - 1, row - 1, 'rule out');
    }
    if (this.direction === FORWARD) return { x: column, y: row, length };
    return { x: 0 - row - length, y: 0 - column - length, length };
  }

  /**
   * The cost stays the same down a diagonal while the next match can move left to the diagonal, or beyond.
   * Moves the matches from `rank` on as far as that holds, and returns their number.
   */
  private runOn(rank: number, column: number, row: number, endRank: number): number {
    let most = 0;
    for (; rank + most < endRank && this.rowOf(rank + most) === row + most; most++) {
      if (!this.matches(column + most, row + most) && !this.gains(column + most, row + most)) break;
    }
    // The table also knows paths that miss the corner of the box, so it may promise too much.
    const steps =
      most && lastTrue(most, (i) => this.slide(rank + i - 1, column + i, row + i - 1, 'ask'));
    if (steps > 0) this.slide(rank + steps - 1, column + steps, row + steps - 1, 'move');
    return steps;
  }

  /**
   * The table has a match of `rank` in `row` before `column`. Returns whether a shortest path of the box
   * can take that match. Matches of lower rank may have to move left too.
   */
  private slide(rank: number, column: number, row: number, sliding: Sliding): boolean {
    for (;;) {
      column = this.lastMatch(column, row);
      if (column < this.ints[this.fieldOf(rank, 1)]) return false;
      if (sliding === 'move') this.place(rank, column, row);
      else if (sliding === 'rule out') this.ruleOut(rank, column);
      if (--rank < this.firstRank || this.columnOf(rank) < column) return true;
      row = this.lastGain(column, row);
    }
  }

  private columnOf(rank: number): number {
    return this.ints[this.fieldOf(rank, 0)] ^ this.direction;
  }

  private rowOf(rank: number): number {
    return this.ints[this.fieldOf(rank, 3)] ^ this.direction;
  }

  private fieldOf(rank: number, field: number): number {
    return (this.scratchAt + (((rank << 2) + field) ^ this.direction)) | 0;
  }
}

const forward = /* @__PURE__ */ new UpperPath(FORWARD);
const backward = /* @__PURE__ */ new UpperPath(BACKWARD);

/**
 * Returns the distance of the copies, if that is at most `bound`; otherwise more than `bound`.
 *
 * @param wantsPath whether `snakeOnPath` will be called
 */
export function measureByTable(floor: number, bound: number, wantsPath: boolean): number {
  const { start, n, m } = copies;
  const tablesAt = copies.scratchAt + 2 * (n + m);
  const gap = Math.abs(n - m);
  copies.toSymbols();
  let distance = bound + 1;
  // A narrow pass that fails ends early, and so costs little.
  for (let tried = floor - 1; distance > tried && tried < bound;) {
    tried = gap + WIDENING * (tried + 2 - gap);
    if (tried >= NARROW_SHARE * bound) tried = bound;
    distance = forward.fill(tried, tablesAt, wantsPath);
  }
  if (distance > bound || !wantsPath) return distance;

  backward.fill(distance, forward.end, true);
  let column = start + n;
  let row = column + m;
  for (let rank = ((n + m - distance) >> 1) - 1; rank >= 0; rank--) {
    row = forward.lastGain(column, row);
    column = forward.lastMatch(column, row);
    forward.place(rank, column, row);
    forward.ruleOut(rank, start - 1);
    backward.ruleOut(~rank, ~(start + n + m));
  }
  return distance;
}

/** The rule's snake in a box of the recursion, which has `rank` matches before it. */
export function snakeOnPath(
  x: number,
  n: number,
  y: number,
  m: number,
  distance: number,
  rank: number,
): Snake {
  const lcs = (n + m - distance) >> 1;
  const cost = middleCost(distance);
  if (distance & 1) return forward.snakeAt(x, x + n, y, rank, lcs, cost);
  return backward.snakeAt(0 - y - m, 0 - y, 0 - x - n, 0 - rank - lcs, lcs, cost);
}
