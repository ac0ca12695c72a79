import { BACKWARD, FORWARD, middleCost, type Snake } from '../box.js';
import { copies } from './copies.js';
import { Table } from './table.js';

// The rule's snakes lie on the diagonals of the upper path. So that path is traced once, and a cut only
// looks it up. Where a snake runs on past the path, a few matches move down to meet it, and then the
// path is the upper one of both new boxes. Matches are numbered by their rank.

const forwardTable = /* @__PURE__ */ new Table(FORWARD);
const backwardTable = /* @__PURE__ */ new Table(BACKWARD);

/** A first pass allows this many times the slack that is certain, if that leaves out most of the table. */
const FIRST_PASS = 6;
const WORTH_A_FIRST_PASS = 1 / 6;

// A backward table sees all numbers negated, and x and y swapped. The same two lookups serve both.
const columnOf = ({ direction }: Table, rank: number): number =>
  copies.ints[copies.scratchAt + ((2 * rank) ^ direction)] ^ direction;
const rowOf = ({ direction }: Table, rank: number): number =>
  copies.ints[copies.scratchAt + ((2 * rank + 1) ^ direction)] ^ direction;

function place({ direction }: Table, rank: number, column: number, row: number): void {
  copies.ints[copies.scratchAt + ((2 * rank) ^ direction)] = column ^ direction;
  copies.ints[copies.scratchAt + ((2 * rank + 1) ^ direction)] = row ^ direction;
}

/**
 * Returns the distance of the copies, if that is at most `bound`; otherwise more than `bound`.
 *
 * @param wantsPath whether `snakeOnPath` will be called
 */
export function measureByTable(floor: number, bound: number, wantsPath: boolean): number {
  const { start, n, m } = copies;
  const tablesAt = copies.scratchAt + n + m;
  const gap = Math.abs(n - m);
  const narrow = gap + FIRST_PASS * (floor - gap);
  copies.toSymbols();
  let distance =
    narrow < WORTH_A_FIRST_PASS * bound
      ? forwardTable.fill(narrow, tablesAt, wantsPath)
      : n + m + narrow;
  if (distance > narrow) distance = forwardTable.fill(bound, tablesAt, wantsPath);
  if (distance > bound || !wantsPath) return distance;

  backwardTable.fill(distance, forwardTable.end, true);
  let column = start + n;
  let row = column + m;
  for (let rank = (n + m - distance) / 2 - 1; rank >= 0; rank--) {
    row = forwardTable.lastGain(column, row);
    column = lastMatch(forwardTable, column, row);
    place(forwardTable, rank, column, row);
  }
  return distance;
}

/** The last column before `column` that matches `row`. There must be one. */
function lastMatch({ direction }: Table, column: number, row: number): number {
  const { ints } = copies;
  const element = ints[row ^ direction];
  while (ints[--column ^ direction] !== element);
  return column;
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
  const forward = (distance & 1) === 1;
  const table = forward ? forwardTable : backwardTable;
  const lcs = (n + m - distance) >> 1;
  const left = forward ? x : 0 - y - m;
  const top = forward ? y : 0 - x - n;
  const firstRank = forward ? rank : 0 - rank - lcs;
  const endRank = firstRank + lcs;

  // The last point of the path that has the snake's cost. Between two matches the path goes right, then down.
  const level = left + top - 2 * firstRank + middleCost(distance);
  let next = firstRank;
  for (let high = endRank; next < high;) {
    const middle = (next + high) >> 1;
    if (columnOf(table, middle) + rowOf(table, middle) - 2 * middle > level) high = middle;
    else next = middle + 1;
  }
  let column = Math.min(
    next < endRank ? columnOf(table, next) : left + (forward ? n : m),
    level + 2 * next - (next > firstRank ? rowOf(table, next - 1) + 1 : top),
  );
  let row = level + 2 * next - column;

  // The cost stays the same down the diagonal while the next match can move left as far as that.
  const { ints } = copies;
  for (; next < endRank && rowOf(table, next) === row; next++, column++, row++) {
    if (ints[column ^ table.direction] === ints[row ^ table.direction]) {
      place(table, next, column, row);
    } else if (!slide(table, next, column, row, firstRank, left, false)) break;
    else slide(table, next, column, row, firstRank, left, true);
  }

  // The snake starts where an edit last lands: after a match that is, or could be, left of the diagonal.
  let length = 0;
  for (; next > firstRank; length++) {
    if (
      columnOf(table, --next) !== column - length - 1 ||
      rowOf(table, next) !== row - length - 1
    ) {
      break;
    }
    if (slide(table, next, column - length - 1, row - length - 1, firstRank, left, false)) break;
  }
  return forward
    ? { x: column - length, y: row - length, length }
    : { x: 0 - row, y: 0 - column, length };
}

/**
 * Whether the match of `rank` can lie in `row` before `column`, on a shortest path of the box that starts
 * with `firstRank` and the column `left`. The matches before it may have to give way.
 *
 * @param moves whether to move them all
 */
function slide(
  table: Table,
  rank: number,
  column: number,
  row: number,
  firstRank: number,
  left: number,
  moves: boolean,
): boolean {
  if (!table.gains(column, row)) return false;
  for (;;) {
    column = lastMatch(table, column, row);
    if (column < left) return false;
    if (moves) place(table, rank, column, row);
    if (--rank < firstRank || columnOf(table, rank) < column) return true;
    row = table.lastGain(column, row);
  }
}
