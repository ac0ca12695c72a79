// A hunk's tail is the lines after its counts have run out that could still be lines of a hunk. They are
// either prose, such as a list in a mail, or a sign that the counts are too low.

import { DIFF_MATCH, type DiffOp } from '../../base/ops.js';
import type { HunkLine } from '../model.js';
import { Cursor } from './cursor.js';
import { atMarker, opAt, takeLine, takeMarker } from './hunk-line.js';
import { atLabelsOfHunk } from './labels.js';

export function atSignature(cursor: Cursor): boolean {
  return cursor.startsWith('--') && /^-- ?$/.test(cursor.content);
}

function opInTail(cursor: Cursor): DiffOp | undefined {
  return atSignature(cursor) || atLabelsOfHunk(cursor) ? undefined : opAt(cursor);
}

/** Whether the tail here surely has a change: a `+` or `-` line that follows no empty line, and is not `--`. */
export function changeFollows(cursor: Cursor): boolean {
  const ahead = afterContext(cursor, false);
  return opInTail(ahead) !== undefined && ahead.content !== '' && !ahead.startsWith('--');
}

/** The lines of the tail here; null without a `+` or `-` line. The lines may be prose, so the cursor stays. */
export function tailAt(cursor: Cursor, headerHasCr: boolean): HunkLine[] | null {
  if (!opInTail(afterContext(cursor, true))) return null;
  const tail: HunkLine[] = [];
  for (let ahead = cursor.copy(), op; (op = opInTail(ahead));) {
    cursor.keep(1);
    tail.push(takeLine(ahead, op));
    if (atMarker(ahead)) takeMarker(ahead, tail[tail.length - 1], headerHasCr);
  }
  return tail;
}

/** The first line from here on that could be in no hunk. */
export function afterTail(cursor: Cursor): Cursor {
  const ahead = cursor.copy();
  while (opAt(ahead) ? !atSignature(ahead) && !ahead.atLabels : atMarker(ahead)) ahead.advance();
  return ahead;
}

/** The first line from here on that would not be context in a hunk. */
export function afterContext(cursor: Cursor, passesEmpty: boolean): Cursor {
  if (opAt(cursor) !== DIFF_MATCH) return cursor;
  const ahead = cursor.copy();
  while (opAt(ahead) === DIFF_MATCH && (passesEmpty || ahead.content !== '')) ahead.advance();
  return ahead;
}
