import { DIFF_INSERT, DIFF_MATCH } from '../../base/ops.js';
import { Cursor } from './cursor.js';
import { lineAt, opAt } from './hunk-line.js';
import { atLabelsOfHunk } from './labels.js';

/** A mail's signature. One that goes on with `+` has a box or a telephone number there. */
const SIGNATURE = /^-- ?\r?(?:$|\n(?!\+(?![-=]{2}|\d)))/;
const SIGNATURE_LENGTH = 8;
/** A rule, scissors or the boundary of an attachment. */
const DIVIDER = /^--(?! )|^--.*--$/;
/** An item of a list, or a name after dashes. */
const NOTE = /^(?:--?|\+) \S/;

/**
 * Judges what follows a hunk: prose may, but a change that the counts leave out must not pass for that.
 * If it can be either, the result is the lines that the file would have next in case of a change.
 */
export function whatFollows(cursor: Cursor, stripsCr: boolean): 'no change' | 'change' | string[] {
  if (!opAt(cursor)) return 'no change';
  const ahead = cursor.copy();
  let afterBlank = false;
  for (; opAt(ahead) === DIFF_MATCH; ahead.advance()) afterBlank = ahead.content.trim() === '';
  if (!opAt(ahead) || atEndOfChanges(ahead)) return 'no change';
  const { end } = ahead;
  return passesForProse(ahead, afterBlank) ? oldLinesUpTo(end, cursor.copy(), stripsCr) : 'change';
}

function atEndOfChanges(cursor: Cursor): boolean {
  const { text, start } = cursor;
  return SIGNATURE.test(text.slice(start, start + SIGNATURE_LENGTH)) || atLabelsOfHunk(cursor);
}

/** Whether the lines with a sign in this paragraph all have the same, and look like prose. */
function passesForProse(cursor: Cursor, afterBlank: boolean): boolean {
  const first = opAt(cursor);
  for (
    ;
    opAt(cursor) && cursor.content.trim() !== '' && !atEndOfChanges(cursor);
    cursor.advance()
  ) {
    const op = opAt(cursor);
    if (op === DIFF_MATCH) continue;
    const line = cursor.content.trimEnd();
    if (op !== first || !(DIVIDER.test(line) || (afterBlank && NOTE.test(line)))) return false;
  }
  return true;
}

function oldLinesUpTo(end: number, cursor: Cursor, stripsCr: boolean): string[] {
  const lines: string[] = [];
  for (; cursor.start < end; cursor.advance()) {
    const line = lineAt(cursor, stripsCr);
    cursor.keep(1);
    if (line && line.op !== DIFF_INSERT) lines.push(line.text);
  }
  return lines;
}
