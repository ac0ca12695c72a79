import { Script } from '../../base/script.js';
import { Rule } from '../../plain/rule.js';
import { BACKWARD, FORWARD, middleCost, type Snake } from '../box.js';
import { lastTrue } from '../last-true.js';
import { copies } from './copies.js';
import { Table } from './table.js';

// Writes libmba's script from the table (table.ts). The upper path is the shortest path that keeps to the
// highest diagonals, and every middle snake lies on one of its diagonals. So the path is traced once, and
// each cut of the recursion is a binary search among its matches.
//
// A match can _move left_ if its row also matches an earlier column. Where a snake is longer than the path's
// own run, a few matches are moved onto the snake, and the path is then the upper path of both new boxes.

/**
 * The table is first filled only for WIDENING times the least possible slack, and again if that was too
 * little. Once such a try would reach NARROW_SHARE of the bound, the table is filled for the whole bound.
 */
const WIDENING = 3;
const NARROW_SHARE = 1 / 4;

/** What `moveLeft` does with each match that would have to move: nothing, move it, or forbid its new column. */
type Action = 'ask' | 'move' | 'rule out';

/** The four integers of a match. Field 2 is the `LeastColumn` of the other table. */
const enum Field {
  Column = 0,
  LeastColumn = 1,
  Row = 3,
}

/**
 * The upper path, as one of the two tables sees it. Its matches are numbered by `index`, and each has four
 * integers in the scratch memory: its x, the least column that it can move to in each table, and its y.
 * The backward table sees those four in reverse order, and sees ~index, ~x and ~y.
 */
class UpperPath extends Table {
  /** The index of the first match in the box that is being cut. */
  private firstIndex = 0;

  place(index: number, column: number, row: number): void {
    this.ints[this.fieldOf(index, Field.Column)] = column ^ this.direction;
    this.ints[this.fieldOf(index, Field.Row)] = row ^ this.direction;
  }

  /** Notes that match `index` cannot move to `column` or left of it. That holds for every inner box too. */
  ruleOut(index: number, column: number): void {
    this.ints[this.fieldOf(index, Field.LeastColumn)] = column + 1;
  }

  /** The snake at `cost` edits into a box, which has the columns from `left` to `right` and `lcs` matches. */
  snakeAt(
    left: number,
    right: number,
    top: number,
    firstIndex: number,
    lcs: number,
    cost: number,
  ): Snake {
    const endIndex = firstIndex + lcs;
    this.firstIndex = firstIndex;
    this.ruleOut(firstIndex, left - 1);

    // Find the last point of the path that has this cost. Between two matches the path goes right, then down.
    const sumAtCost = left + top - 2 * firstIndex + cost;
    let next = firstIndex;
    for (let high = endIndex; next < high;) {
      const middle = (next + high) >> 1;
      if (this.columnOf(middle) + this.rowOf(middle) - 2 * middle > sumAtCost) high = middle;
      else next = middle + 1;
    }
    const firstRow = next > firstIndex ? this.rowOf(next - 1) + 1 : top;
    let column = Math.min(
      next < endIndex ? this.columnOf(next) : right,
      sumAtCost + 2 * next - firstRow,
    );
    let row = sumAtCost + 2 * next - column;
    if (next < endIndex && this.rowOf(next) === row) {
      const moved = this.extendSnake(next, column, row, endIndex);
      next += moved;
      column += moved;
      row += moved;
    }

    // Walk back to the start of the snake: just after a match that is left of the diagonal, or could move there.
    let length = 0;
    for (; --next >= firstIndex; length++, column--, row--) {
      if (this.columnOf(next) !== column - 1 || this.rowOf(next) !== row - 1) break;
      if (!this.gains(column - 1, row - 1)) continue;
      if (this.moveLeft(next, column - 1, row - 1, 'ask')) break;
      // Note the failure, or each match of a long run would try the same move again.
      this.moveLeft(next, column - 1, row - 1, 'rule out');
    }
    if (this.direction === FORWARD) return { x: column, y: row, length };
    return { x: 0 - row - length, y: 0 - column - length, length };
  }

  /**
   * Extends the snake from (column, row). The cost stays the same down a diagonal as long as the path's next match
   * can move left to that diagonal or beyond. Moves those matches, from `index` on, and returns their number.
   */
  private extendSnake(index: number, column: number, row: number, endIndex: number): number {
    let most = 0;
    for (; index + most < endIndex && this.rowOf(index + most) === row + most; most++) {
      if (!this.matches(column + most, row + most) && !this.gains(column + most, row + most)) break;
    }
    // The table is of the whole input, so a move that it allows may be impossible inside this box.
    const moved =
      most && lastTrue(most, (i) => this.moveLeft(index + i - 1, column + i, row + i - 1, 'ask'));
    if (moved > 0) this.moveLeft(index + moved - 1, column + moved, row + moved - 1, 'move');
    return moved;
  }

  /**
   * Whether match `index` can move to the last equal element before `column` in `row`, and still be on a
   * shortest path of the box. It pushes the earlier matches left if they are in its way.
   */
  private moveLeft(index: number, column: number, row: number, action: Action): boolean {
    for (;;) {
      column = this.lastMatch(column, row);
      if (column < this.ints[this.fieldOf(index, Field.LeastColumn)]) return false;
      if (action === 'move') this.place(index, column, row);
      else if (action === 'rule out') this.ruleOut(index, column);
      if (--index < this.firstIndex || this.columnOf(index) < column) return true;
      row = this.lastGain(column, row);
    }
  }

  private columnOf(index: number): number {
    return this.ints[this.fieldOf(index, Field.Column)] ^ this.direction;
  }

  private rowOf(index: number): number {
    return this.ints[this.fieldOf(index, Field.Row)] ^ this.direction;
  }

  private fieldOf(index: number, field: Field): number {
    return (this.scratchAt + (((index << 2) + field) ^ this.direction)) | 0;
  }
}

const forward = /* @__PURE__ */ new UpperPath(FORWARD);
const backward = /* @__PURE__ */ new UpperPath(BACKWARD);

/** Returns the distance of the copies and writes their records, if the distance is at most `bound`. */
export function solveByTable(floor: number, bound: number, script: Script | null): number {
  const { start, n, m } = copies;
  const tablesAt = copies.scratchAt + 2 * (n + m);
  const gap = Math.abs(n - m);
  copies.toSymbols();
  let distance = bound + 1;
  // A try with too low a bound ends early, and so costs little.
  for (let tried = floor - 1; distance > tried && tried < bound;) {
    tried = gap + WIDENING * (tried + 2 - gap);
    if (tried >= NARROW_SHARE * bound) tried = bound;
    distance = forward.fill(tried, tablesAt, script !== null);
  }
  if (distance > bound || !script) return distance;

  backward.fill(distance, forward.end, true);
  let column = start + n;
  let row = column + m;
  for (let index = ((n + m - distance) >> 1) - 1; index >= 0; index--) {
    row = forward.lastGain(column, row);
    column = forward.lastMatch(column, row);
    forward.place(index, column, row);
    forward.ruleOut(index, start - 1);
    backward.ruleOut(~index, ~(start + n + m));
  }
  new PathRule(copies, script).write(start, start + n, n, m, distance);
  return distance;
}

/** Looks each middle snake up on the upper path. */
class PathRule extends Rule {
  /** The script may hold earlier boxes. */
  private readonly editsBefore = this.script?.edits() ?? 0;

  protected cut(x: number, y: number, n: number, m: number, distance: number): void {
    const cost = (this.script as Script).edits() - this.editsBefore;
    const index = (x + y - 2 * copies.start - copies.n - cost) >> 1;
    const lcs = (n + m - distance) >> 1;
    const half = middleCost(distance);
    const snake =
      distance & 1
        ? forward.snakeAt(x, x + n, y, index, lcs, half)
        : backward.snakeAt(0 - y - m, 0 - y, 0 - x - n, 0 - index - lcs, lcs, half);
    this.writeAround(x, y, n, m, distance, snake.x - x, snake.y - y, snake.length);
  }
}
