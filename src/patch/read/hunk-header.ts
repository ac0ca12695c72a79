// Tells where a hunk starts. Its header may be whole, damaged, replaced by dots, or only quoted in prose.

import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH } from '../../base/ops.js';
import { Cursor } from './cursor.js';
import { atMarker, opAt } from './hunk-line.js';
import { atLabelsOfHunk } from './labels.js';
import { afterContext, afterTail } from './tail.js';

/** Subversion writes the hunks of properties between `##`. */
const HEADER = /^(?:@@|##) -(\d{1,15})(?:,(\d{1,15}))? \+(\d{1,15})(?:,(\d{1,15}))? (?:@@|##) ?/;
/** What people and language models write for a header or for lines that they leave out. */
export const DOTS = /^(?:@@ \.{3} @@|(?:\.{3}|…)\s*$)/;

/** The numbers of a hunk's header. */
export interface Ranges {
  readonly aFirst: number;
  readonly aCount: number;
  readonly bFirst: number;
  readonly bCount: number;
}

export function parseHeader(header: string): (Ranges & { heading: string }) | null {
  const match = HEADER.exec(header);
  if (!match) return null;
  const number = (group: number): number => Number(match[group] ?? 1);
  const [heading] = header.slice(match[0].length).split('\r', 1);
  return { aFirst: number(1), aCount: number(2), bFirst: number(3), bCount: number(4), heading };
}

/** Where a hunk can come: whether this line is meant for a hunk's header, even a damaged or cut one. */
export function atHunkHeader(cursor: Cursor): boolean {
  if (!cursor.startsWith('@')) return atDotsOfHunk(cursor);
  if (/^@@+ -/.test(cursor.content)) return true;
  if (!cursor.endsInLf) return '@@ '.startsWith(cursor.content);
  return atHeaderOfChanges(cursor);
}

/** Whether this line is `@@` in any form with a change among the lines that follow, or the dots of a hunk. */
export function atHeaderOfChanges(cursor: Cursor): boolean {
  if (!cursor.startsWith('@@')) return atDotsOfHunk(cursor);
  return opAt(afterContext(cursor.next(), true)) !== undefined;
}

/** Whether this line is dots with a `+` line below. Added lines cannot be checked against the file, so they count as a hunk. */
export function atDotsOfHunk(cursor: Cursor): boolean {
  let ahead = cursor;
  while (DOTS.test(ahead.content)) ahead = afterTail(ahead.next());
  return cursor.text.slice(cursor.start, ahead.start).includes('\n+');
}

/** Among prose, dots above `+1` may be the end of a mail. So they count only with `@@`, or above a numbered hunk. */
function atDotsAmongProse(cursor: Cursor): boolean {
  const { text, end } = cursor;
  if (!DOTS.test(cursor.content) || text[end] !== '+') return false;
  return cursor.startsWith('@@') || text.startsWith('@@ -', end + doubtfulBody(cursor).length);
}

/** Among prose: whether a hunk starts here. Unless the next line has a sign, the counts must be right. */
export function atHunk(cursor: Cursor): boolean {
  const stated = cursor.startsWith('@@ ') && parseHeader(cursor.content);
  if (!stated) return atDotsAmongProse(cursor);
  if (/^[-+ ]/.test(cursor.text.charAt(cursor.end))) return true;
  let { aCount, bCount } = stated;
  let changes = false;
  for (const ahead = cursor.next(); aCount > 0 || bCount > 0; ahead.advance()) {
    if (atMarker(ahead)) continue;
    const op = opAt(ahead);
    if (!op || atLabelsOfHunk(ahead)) return false;
    if (op !== DIFF_INSERT) aCount--;
    if (op !== DIFF_DELETE) bCount--;
    changes ||= op !== DIFF_MATCH;
  }
  return changes && aCount === 0 && bCount === 0;
}

/** The lines below dots or a `@@` line, if they have a change and so may be a hunk; otherwise the empty string. */
export function doubtfulBody(header: Cursor): string {
  const atHeader = ({ content }: Cursor): boolean => DOTS.test(content) || HEADER.test(content);
  if (!atHeader(header)) return '';
  const ahead = header.next().afterBlankLines();
  // The first line may have lost its sign.
  if (!opAt(ahead) && !atHeader(ahead)) ahead.advance();
  while ((opAt(ahead) || atMarker(ahead)) && !atLabelsOfHunk(ahead)) ahead.advance();
  const body = header.text.slice(header.end, ahead.start);
  return /^[-+]/m.test(body) ? body : '';
}
