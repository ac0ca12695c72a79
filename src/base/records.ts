import { DIFF_DELETE, DIFF_INSERT, type DiffEdit, type DiffOp } from './ops.js';

/** A change as the number of elements or tokens that it covers. */
export interface Counted {
  readonly op: DiffOp;
  readonly count: number;
}

/** Leaving out the matches gives the distance; the insertions, the length of `a`; and so on. */
export function countExcept(changes: Iterable<Counted>, skipped: DiffOp): number {
  let sum = 0;
  for (const { op, count } of changes) if (op !== skipped) sum += count;
  return sum;
}

/** The changes as C's records, whose offsets count the same elements or tokens. */
export function* recordsOf(changes: Iterable<Counted>): Generator<DiffEdit> {
  let [x, y] = [0, 0];
  for (const { op, count } of changes) {
    // Ignored white space can make a match of no tokens.
    if (count === 0) continue;
    yield { op, off: op === DIFF_INSERT ? y : x, len: count };
    if (op !== DIFF_INSERT) x += count;
    if (op !== DIFF_DELETE) y += count;
  }
}
