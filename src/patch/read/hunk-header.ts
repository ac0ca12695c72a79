import { DIFF_DELETE, DIFF_INSERT } from '../../base/ops.js';
import { Cursor } from './cursor.js';
import { atMarker, opAt } from './hunk-line.js';
import { atLabelsOfHunk } from './labels.js';
import { afterContext } from './tail.js';

/** Subversion writes the hunks of properties between `##`. */
const HEADER = /^(?:@@|##) -(\d{1,15})(?:,(\d{1,15}))? \+(\d{1,15})(?:,(\d{1,15}))? (?:@@|##)/;
/** An item of a list, a rule, or the line above a signature. */
const LIKE_NOTES = /^[-+] \w|^--(?: |-+)$/;
/** What people and language models write for a header or for lines that they leave out. */
const DOTS = '...';

/** The numbers of a hunk's header. */
export interface Ranges {
  readonly aFirst: number;
  readonly aCount: number;
  readonly bFirst: number;
  readonly bCount: number;
}

export function rangesIn(header: string): Ranges | null {
  const match = HEADER.exec(header);
  if (!match) return null;
  const number = (group: number): number => Number(match[group] ?? 1);
  return { aFirst: number(1), aCount: number(2), bFirst: number(3), bCount: number(4) };
}

/** Where a hunk can come: whether this line is meant for a hunk's header, even a damaged or cut one. */
export function atHunkHeader(cursor: Cursor): boolean {
  if (!cursor.startsWith('@')) return cursor.content === DOTS && hasBody(cursor);
  if (/^@@+ -/.test(cursor.content)) return true;
  if (!cursor.endsInLf) return '@@ '.startsWith(cursor.content);
  return atHeaderOfChanges(cursor);
}

/** Whether this line is `@@` in any form, with a change among the lines that follow. */
export function atHeaderOfChanges(cursor: Cursor): boolean {
  return cursor.startsWith('@@') && opAt(afterContext(cursor.next(), true)) !== undefined;
}

/** Among prose: whether a hunk starts here, and not just a sentence that shows a header. */
export function atHunk(cursor: Cursor): boolean {
  if (!cursor.startsWith('@@ ')) return false;
  const stated = rangesIn(cursor.content);
  if (!stated) return cursor.startsWith(`@@ ${DOTS} @@`) && hasBody(cursor);
  const isPlain = /^[-+ \t]/.test(cursor.text.charAt(cursor.end));
  return isPlain || hasBody(cursor, stated.bCount - stated.aCount);
}

/**
 * Whether changes follow a doubtful header. Lines that start like notes must also grow the file by `growth`,
 * and lines that start like prose must lead up to another hunk.
 */
function hasBody(header: Cursor, growth?: number): boolean {
  const ahead = header.next().afterBlankLines();
  const isLikeProse = !opAt(ahead) && ahead.content !== DOTS && !ahead.startsWith('@@');
  if (isLikeProse) ahead.advance();
  const isLikeNotes = LIKE_NOTES.test(ahead.content);
  if (isLikeNotes && growth === undefined) return false;
  let [deleted, inserted] = [0, 0];
  while ((opAt(ahead) || atMarker(ahead) || ahead.content === DOTS) && !atLabelsOfHunk(ahead)) {
    if (opAt(ahead) === DIFF_DELETE) deleted++;
    if (opAt(ahead) === DIFF_INSERT) inserted++;
    ahead.advance();
  }
  if (deleted + inserted === 0 || (isLikeProse && !ahead.startsWith('@@ -'))) return false;
  return !isLikeNotes || inserted - deleted === growth;
}
