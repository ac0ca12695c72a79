import { Script } from '../../base/script.js';
import { Rule } from '../../plain/rule.js';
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

/** What `moveLeft` does with each match on its way: nothing, move the match, or rule out its new place. */
type Action = 'ask' | 'move' | 'rule out';

/** The four integers of a match. The third is the least column in the other table. */
const enum Field {
  Column = 0,
  LeastColumn = 1,
  Row = 3,
}

/**
 * The upper path, as one of the two tables sees it. The match of each rank has four integers in the
 * scratch memory: its x, the least column that it can move to in each table, and its y. The backward
 * table sees those four in reverse, and every rank, x and y inverted.
 */
class UpperPath extends Table {
  /** The rank of the first match in the box that is being cut. */
  private firstRank = 0;

  place(rank: number, column: number, row: number): void {
    this.ints[this.fieldOf(rank, Field.Column)] = column ^ this.direction;
    this.ints[this.fieldOf(rank, Field.Row)] = row ^ this.direction;
  }

  /** Notes that the match of `rank` lies after `column`. That holds for every inner box too. */
  ruleOut(rank: number, column: number): void {
    this.ints[this.fieldOf(rank, Field.LeastColumn)] = column + 1;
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
      if (this.moveLeft(next, column - 1, row - 1, 'ask')) break;
      // Otherwise each match of a long run would try the same way again.
      this.moveLeft(next, column - 1, row - 1, 'rule out');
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
      most && lastTrue(most, (i) => this.moveLeft(rank + i - 1, column + i, row + i - 1, 'ask'));
    if (steps > 0) this.moveLeft(rank + steps - 1, column + steps, row + steps - 1, 'move');
    return steps;
  }

  /**
   * The table has a match of `rank` in `row` before `column`. Returns whether a shortest path of the box
   * can take that match. Matches of lower rank may have to move left too.
   */
  private moveLeft(rank: number, column: number, row: number, action: Action): boolean {
    for (;;) {
      column = this.lastMatch(column, row);
      if (column < this.ints[this.fieldOf(rank, Field.LeastColumn)]) return false;
      if (action === 'move') this.place(rank, column, row);
      else if (action === 'rule out') this.ruleOut(rank, column);
      if (--rank < this.firstRank || this.columnOf(rank) < column) return true;
      row = this.lastGain(column, row);
    }
  }

  private columnOf(rank: number): number {
    return this.ints[this.fieldOf(rank, Field.Column)] ^ this.direction;
  }

  private rowOf(rank: number): number {
    return this.ints[this.fieldOf(rank, Field.Row)] ^ this.direction;
  }

  private fieldOf(rank: number, field: Field): number {
    return (this.scratchAt + (((rank << 2) + field) ^ this.direction)) | 0;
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
  // A narrow pass that fails ends early, and so costs little.
  for (let tried = floor - 1; distance > tried && tried < bound;) {
    tried = gap + WIDENING * (tried + 2 - gap);
    if (tried >= NARROW_SHARE * bound) tried = bound;
    distance = forward.fill(tried, tablesAt, script !== null);
  }
  if (distance > bound || !script) return distance;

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
  new PathRule(copies, script).write(start, start + n, n, m, distance);
  return distance;
}

/** Looks each middle snake up on the upper path. */
class PathRule extends Rule {
  /** The script may hold earlier boxes. */
  private readonly editsBefore = this.script?.edits() ?? 0;

  protected cut(x: number, y: number, n: number, m: number, distance: number): void {
    const cost = (this.script as Script).edits() - this.editsBefore;
    const rank = (x + y - 2 * copies.start - copies.n - cost) >> 1;
    const lcs = (n + m - distance) >> 1;
    const half = middleCost(distance);
    const snake =
      distance & 1
        ? forward.snakeAt(x, x + n, y, rank, lcs, half)
        : backward.snakeAt(0 - y - m, 0 - y, 0 - x - n, 0 - rank - lcs, lcs, half);
    this.writeAround(x, y, n, m, distance, snake.x - x, snake.y - y, snake.length);
  }
}
