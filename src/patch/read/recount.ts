// The option `recount`: takes a hunk's counts from its lines, and not from its header.

import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH } from '../../base/ops.js';
import { PatchError } from '../error.js';
import { continuesHeader } from '../headers.js';
import type { Hunk } from '../model.js';
import { Cursor } from './cursor.js';
import { atDotsOfHunk, atHunk, type Ranges } from './hunk-header.js';
import { atMarker, opAt } from './hunk-line.js';
import { atLabelsOfHunk } from './labels.js';
import { afterContext, atSignature, changeFollows } from './tail.js';

const NEXT_PART = /^(?:diff --git|Index:|Property changes on:) /;

export type Recounted = Ranges & Pick<Hunk, 'spacing' | 'skipped'>;
type Counted = Omit<Recounted, 'aFirst' | 'bFirst'>;

/**
 * The ranges with the counts of the lines from the cursor on, the tail included. The cursor stays.
 * The stated counts only help where a line can be read in two ways.
 *
 * @param earlier the hunks before this one in its file
 */
export function recount(cursor: Cursor, stated: Ranges, earlier: Hunk[]): Recounted {
  let [aCount, bCount, spacing] = [0, 0, 0];
  let [endsFile, endsInContext] = [false, false];
  const ahead = cursor.copy();
  const isRight = (leftOut = spacing): boolean =>
    aCount - leftOut === stated.aCount && bCount - leftOut === stated.bCount;
  for (let op; (op = opAt(ahead));) {
    const isEmpty = ahead.content === '';
    if ((isEmpty && endsFile) || (ahead.atLabels && atLabelsOfHunk(ahead))) break;
    if (atSignature(ahead) && !isDeletion(ahead, stated.aCount - aCount, stated.bCount - bCount)) {
      break;
    }
    // `---` above prose is a rule, not a deletion, if the stated counts can end here.
    const mayEnd = isRight(Math.max(0, Math.min(spacing, aCount - stated.aCount)));
    if (mayEnd && ahead.content === '---' && atProse(ahead.next().afterBlankLines())) {
      ahead.advanceTo(ahead.next().afterBlankLines());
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

  if (!isRight() && spacing === 0 && hidesChange(ahead)) {
    const problem = 'has changes after this line, which starts with none of space, + and -';
    throw new PatchError(problem, earlier.length + 1, ahead.line);
  }
  const isPatchNext = opAt(ahead) || ahead.startsWith('@@ -') || atDotsOfHunk(ahead);
  const skipped = isPatchNext ? '' : skippedAt(ahead);
  if (isRight() && (endsInContext || atProse(ahead))) {
    return skipped ? { ...stated, skipped } : stated;
  }
  return withEmptySide({ aCount, bCount, spacing, skipped }, stated, earlier[earlier.length - 1]);
}

/** Mends the ranges of a hunk that only inserts or only deletes, not counting the empty lines after it. */
function withEmptySide(counted: Counted, stated: Ranges, before?: Hunk): Recounted {
  let { aFirst, bFirst } = stated;
  let { aCount, bCount, spacing = 0 } = counted;
  // An empty side is named by the line before it, so it starts one line above the other side.
  const lead = bFirst - aFirst - (before ? before.bEnd - before.aEnd : 0);
  const startAlike = lead === 0 && aFirst > 0 && bFirst > 0;
  const mayLackOld =
    stated.aCount === 0 || aFirst === 0 || lead === 1 || (startAlike && aFirst > 1);
  const mayLackNew = stated.bCount === 0 || bFirst === 0 || lead === -1;
  if ((aCount === spacing && mayLackOld) || (bCount === spacing && mayLackNew)) {
    [aCount, bCount, spacing] = [aCount - spacing, bCount - spacing, 0];
  }
  // If both sides start alike, the empty side was named by the line after it, as git takes it.
  if (startAlike && aCount === 0 && stated.aCount > 0) aFirst--;
  if (startAlike && bCount === 0 && stated.bCount > 0) bFirst--;
  return { aFirst, aCount, bFirst, bCount, spacing, skipped: counted.skipped };
}

/** The text up to the next hunk, file or signature; empty if none of its lines could be from a hunk. */
function skippedAt(cursor: Cursor): string {
  const ahead = cursor.copy();
  let hasHunkLine = false;
  for (; !ahead.done && !atHunk(ahead) && !atLabelsOfHunk(ahead); ahead.advance()) {
    const isDeletedDash = ahead.content === '--' && opAt(ahead.next());
    if (NEXT_PART.test(ahead.content) || (atSignature(ahead) && !isDeletedDash)) break;
    hasHunkLine ||= /^[-+]|^[ \t]+\S/.test(ahead.content);
  }
  if (hasHunkLine) cursor.keep(ahead.line - cursor.line);
  return hasHunkLine ? cursor.text.slice(cursor.start, ahead.start) : '';
}

function atProse(cursor: Cursor): boolean {
  const isOfPatch = opAt(cursor) || cursor.startsWith('@@');
  return !cursor.done && !isOfPatch && !continuesHeader(undefined, cursor.content);
}

/** Whether a `+` or `-` line follows the prose here, with no empty line between: then the prose is damage. */
function hidesChange(cursor: Cursor): boolean {
  for (let ahead = cursor; atProse(ahead); ahead = afterContext(ahead.next(), false)) {
    if (changeFollows(ahead.next())) return true;
  }
  return false;
}

/** A deleted `-` looks like the line above a signature, but more of the patch follows a deletion. */
function isDeletion(cursor: Cursor, aLeft: number, bLeft: number): boolean {
  if (aLeft === 0 && bLeft === 0) return false;
  const isLastLine = aLeft === 1 && bLeft === 0;
  const ahead = cursor.next();
  // Without its space, the line above a signature needs the signature right below.
  if (cursor.content === '--' && (isLastLine || /^(?:```|$)/.test(ahead.content))) return true;
  while (!ahead.done && ahead.content === '') ahead.advance();
  if (ahead.done) return isLastLine;
  return opAt(ahead) !== undefined || /^(?:\\ |@@ |diff |Index: )/.test(ahead.content);
}
