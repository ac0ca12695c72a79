import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH, type DiffOp } from '../../engine/script.js';
import type { Unit } from '../settings.js';

/** The distance and C's records, whose offsets count lines, words, characters or bytes. */
export function* jsonView(unit: Unit, runs: { op: DiffOp; count: number }[]): Generator<string> {
  const distance = runs.reduce((sum, { op, count }) => sum + (op === DIFF_MATCH ? 0 : count), 0);
  yield `{"unit":"${unit}","distance":${distance},"records":[`;
  let [x, y, separator] = [0, 0, ''];
  for (const { op, count } of runs) {
    // Ignored white space can make a match of no tokens.
    if (count === 0) continue;
    yield separator + JSON.stringify({ op, off: op === DIFF_INSERT ? y : x, len: count });
    separator = ',';
    if (op !== DIFF_INSERT) x += count;
    if (op !== DIFF_DELETE) y += count;
  }
  yield ']}\n';
}
