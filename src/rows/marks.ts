// The words to highlight in a pair of lines, by a readable word diff. Its search is bounded: lines
// with more changes are cut at anchors and compared piece by piece, in near-linear time.

import { DiffLimitError } from '../base/limits.js';
import type { Meter } from '../base/meter.js';
import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH } from '../base/ops.js';
import { idsUnder } from '../text/align.js';
import { TEXT_UNITS, type TextChange } from '../text/changes.js';
import type { TextOptions } from '../text/options.js';
import { isWhiteSpace, splitWords } from '../text/tokens/words.js';
import { findAnchors } from './anchors.js';
import type { RowMark } from './model.js';

/** A search gives up at so many changed words. A piece that has them is marked as a whole. */
const MAX_WORD_EDITS = 2000;
/** The least code units of a piece, both sides together. */
const MIN_PIECE = 2000;
/** Lines that keep a smaller share of their tokens in order only looked alike. */
const MIN_KEPT_SHARE = 0.33;
/** White space that the word diff would ignore, though the line diff does not. */
const WIDE_SPACE = /[^\S \t-\r]|\x85/;

/** The marks of both lines, or null if they would cover most of them. */
export function markWords(
  a: string,
  b: string,
  { ignoreCase, ignoreWhitespace, stripTrailingCr }: TextOptions,
  meter: Meter | null,
): RowMark[][] | null {
  if (ignoreWhitespace && WIDE_SPACE.test(a + b)) ignoreWhitespace = undefined;
  const options = { ignoreCase, ignoreWhitespace, stripTrailingCr, readable: true };
  const marks: RowMark[][] = [[], []];
  let [x, y, kept, changed] = [0, 0, 0, 0];
  const tryUpTo = (toX: number, toY: number): boolean => {
    const changes = wordChanges(a.slice(x, toX), b.slice(y, toY), options, meter);
    for (const { op, aStart, aEnd, bStart, bEnd, value, count } of changes ?? []) {
      if (op === DIFF_DELETE) addMark(marks[0], x + aStart, x + aEnd);
      if (op === DIFF_INSERT) addMark(marks[1], y + bStart, y + bEnd);
      if (op === DIFF_MATCH) kept += 2 * count;
      else if (!isWhiteSpace(value)) changed += count;
    }
    return changes !== null;
  };
  if (!tryUpTo(a.length, b.length)) {
    const [aWords, bWords] = [splitWords(a, meter), splitWords(b, meter)];
    const markUpTo = (toX: number, toY: number): void => {
      if (!tryUpTo(toX, toY)) {
        addMark(marks[0], x, toX);
        addMark(marks[1], y, toY);
        changed += aWords.countIn(x, toX) + bWords.countIn(y, toY);
      }
      [x, y] = [toX, toY];
    };
    const ids = idsUnder({ ignoreCase }, [aWords, bWords], meter);
    findAnchors(ids.a, ids.b, meter, (i, j) => {
      const [toX, toY] = [aWords.bounds[i], bWords.bounds[j]];
      if (toX - x + toY - y >= MIN_PIECE && !isWhiteSpace(aWords.at(i))) markUpTo(toX, toY);
    });
    markUpTo(a.length, b.length);
  }
  return kept >= MIN_KEPT_SHARE * (kept + changed) ? marks : null;
}

/** Null if there are too many. */
function wordChanges(
  a: string,
  b: string,
  options: TextOptions,
  meter: Meter | null,
): TextChange[] | null {
  try {
    return TEXT_UNITS.words.changes(a, b, options, { dmax: MAX_WORD_EDITS, meter });
  } catch (error) {
    if (error instanceof DiffLimitError && error.reason === 'dmax') return null;
    throw error;
  }
}

function addMark(marks: RowMark[], from: number, to: number): void {
  const last = marks[marks.length - 1];
  if (last?.to === from) last.to = to;
  else if (from < to) marks.push({ from, to });
}
