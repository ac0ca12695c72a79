import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH } from '../../base/ops.js';
import { PatchError } from '../error.js';
import { continuesHeader } from '../headers.js';
import type { Hunk } from '../model.js';
import { Cursor } from './cursor.js';
import { atMarker, opAt } from './hunk-line.js';
import { atLabelsOfHunk } from './labels.js';
import { atSignature, changeFollows } from './tail.js';

/** The numbers of a hunk's header. */
export interface Ranges {
  readonly aFirst: number;
  readonly aCount: number;
  readonly bFirst: number;
  readonly bCount: number;
  /** See `Hunk`. */
  readonly spacing?: number;
}

/**
 * The ranges with the counts of the lines from the cursor on, the tail included. The cursor stays.
 * The stated counts only help where a line can be read in two ways.
 *
 * @param earlier the other hunks of its file
 */
export function recount(cursor: Cursor, stated: Ranges, earlier: Hunk[]): Ranges {
  let [aCount, bCount, spacing] = [0, 0, 0];
  let [endsFile, endsInContext] = [false, false];
  const ahead = cursor.copy();
  for (let op; (op = opAt(ahead));) {
    const isEmpty = ahead.content === '';
    if ((isEmpty && endsFile) || (ahead.atLabels && atLabelsOfHunk(ahead))) break;
    if (atSignature(ahead) && !isDeletion(ahead, stated.aCount - aCount, stated.bCount - bCount)) {
      break;
    }
    spacing = isEmpty ? spacing + 1 : 0;
    if (!isEmpty) endsInContext = op === DIFF_MATCH;
    if (op !== DIFF_INSERT) aCount++;
    if (op !== DIFF_DELETE) bCount++;
    ahead.advance();
    if (!atMarker(ahead)) continue;
    endsFile = true;
    spacing = 0;
    ahead.advance();
  }

  const bare = { ...stated, aCount: aCount - spacing, bCount: bCount - spacing };
  const isRight = bare.aCount === stated.aCount && bare.bCount === stated.bCount;
  if (isRight && (endsInContext || atProse(ahead))) return bare;
  if (!isRight && spacing === 0 && hidesChange(ahead)) {
    const problem = 'has changes after this line, which starts with none of space, + and -';
    throw new PatchError(problem, earlier.length + 1, ahead.line);
  }
  // Where the header shows a side to have no lines, empty ones are no context.
  const hasEmptySide =
    (bare.aCount === 0 && (stated.aCount === 0 || stated.aFirst === 0)) ||
    (bare.bCount === 0 && (stated.bCount === 0 || stated.bFirst === 0));
  const ranges = hasEmptySide ? bare : { ...stated, aCount, bCount, spacing };
  return withEmptySidePlaced(ranges, stated, earlier[earlier.length - 1]);
}

function atProse(cursor: Cursor): boolean {
  const isOfPatch = opAt(cursor) || cursor.startsWith('@@');
  return !cursor.done && !isOfPatch && !continuesHeader(undefined, cursor.content);
}

/** Whether a `+` or `-` line follows the prose here, with no empty line between: then it is a damaged line. */
function hidesChange(cursor: Cursor): boolean {
  for (const ahead = cursor.copy(); atProse(ahead);) {
    ahead.advance();
    if (changeFollows(ahead)) return true;
    while (opAt(ahead) === DIFF_MATCH && ahead.content !== '') ahead.advance();
  }
  return false;
}

/** A side that turns out empty may be named by the line after it. As in git, the other side tells. */
function withEmptySidePlaced(ranges: Ranges, stated: Ranges, before: Hunk | undefined): Ranges {
  const { aFirst, aCount, bFirst, bCount } = ranges;
  const startAlike = bFirst - aFirst === (before ? before.bEnd - before.aEnd : 0);
  if (!startAlike || aFirst === 0 || bFirst === 0) return ranges;
  if (aCount === 0 && stated.aCount > 0) return { ...ranges, aFirst: aFirst - 1 };
  return bCount === 0 && stated.bCount > 0 ? { ...ranges, bFirst: bFirst - 1 } : ranges;
}

/** A deleted `-` looks like the line above a signature, but has more of the patch after it. */
function isDeletion(cursor: Cursor, aLeft: number, bLeft: number): boolean {
  if (aLeft === 0 && bLeft === 0) return false;
  const ahead = cursor.next();
  while (!ahead.done && ahead.content === '') ahead.advance();
  if (ahead.done) return cursor.content === '--' || (aLeft === 1 && bLeft === 0);
  return opAt(ahead) !== undefined || /^(?:\\ |@@ |diff |Index: )/.test(ahead.content);
}
