// For the playground, whose changes each have an op and a count of tokens.
import { DIFF_DELETE, DIFF_INSERT } from '../src/index.ts';

/** Leaving out the matches gives the distance; the insertions, the length of `a`; and so on. */
export function countExcept(changes, skipped) {
  let sum = 0;
  for (const { op, count } of changes) if (op !== skipped) sum += count;
  return sum;
}

/** The changes as C's records, whose offsets count the same tokens. */
export function* recordsOf(changes) {
  let [x, y] = [0, 0];
  for (const { op, count } of changes) {
    // Ignored white space can make a match of no tokens.
    if (count === 0) continue;
    yield { op, off: op === DIFF_INSERT ? y : x, len: count };
    if (op !== DIFF_INSERT) x += count;
    if (op !== DIFF_DELETE) y += count;
  }
}
