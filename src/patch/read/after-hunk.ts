import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH, type DiffOp } from '../../base/ops.js';
import type { Doubts } from '../doubts.js';
import { Cursor } from './cursor.js';
import { lineAt, opAt } from './hunk-line.js';
import { atLabelsOfHunk } from './labels.js';

/** The dashes above a mail's signature. One that goes on with `+` has a box or a telephone number there. */
const DASHES = /^-- ?\r?(?:$|\n(?!\+(?![-=]{2}|\d)))/;
/** Those dashes above a line that no patch has. */
const SIGNATURE = /^-- ?\r?\n(?!diff |Index: )[^-+\\\s]/;
const SIGNATURE_LENGTH = 12;
/** An item of a list, a rule, an arrow, a number, or a name after a dash. */
const NOTE = /^[-+](?: \S|[-=>\d])|^-[A-Z][a-z]+$/;

/**
 * Judges what follows a hunk: prose may, but a change that the counts leave out must not pass for that.
 * If it can be either, the result is what the file has to show.
 */
export function whatFollows(cursor: Cursor): 'no change' | 'change' | Doubts {
  if (!opAt(cursor)) return 'no change';
  const ahead = cursor.copy();
  let afterBlank = false;
  for (; opAt(ahead) === DIFF_MATCH; ahead.advance()) afterBlank = ahead.content === '';
  if (!opAt(ahead) || isAt(SIGNATURE, ahead) || atLabelsOfHunk(ahead)) return 'no change';
  const mayBeProse = afterBlank || cursor.content === '' || ahead.startsWith('--');
  if (!mayBeProse || hasReplacement(ahead)) return 'change';
  return {
    sequel: tellingLines(cursor.copy(), DIFF_INSERT),
    reverseSequel: tellingLines(cursor.copy(), DIFF_DELETE),
  };
}

function isAt(pattern: RegExp, { text, start }: Cursor): boolean {
  return pattern.test(text.slice(start, start + SIGNATURE_LENGTH));
}

/** Whether this paragraph has a deletion directly followed by an addition, which prose has not. */
function hasReplacement(cursor: Cursor): boolean {
  while (opAt(cursor) && cursor.content !== '') {
    if (isAt(DASHES, cursor) || atLabelsOfHunk(cursor)) break;
    const op = opAt(cursor);
    cursor.advance();
    if (op === DIFF_DELETE && opAt(cursor) === DIFF_INSERT) return true;
  }
  return false;
}

/**
 * The fewest next lines of the file that would show a change here. There are none for a note that
 * would be added among blank lines, since any file may have those.
 *
 * @param adding the lines that are not in the file yet
 */
function tellingLines(cursor: Cursor, adding: DiffOp): string[] | null {
  const lines: string[] = [];
  let changes = false;
  let tells = false;
  for (; !atLabelsOfHunk(cursor); cursor.advance()) {
    const line = lineAt(cursor, false);
    if (!line) break;
    const text = line.text.trimEnd();
    cursor.keep(1);
    if (line.op === adding) tells ||= !NOTE.test(cursor.content);
    else {
      lines.push(text);
      tells ||= line.op !== DIFF_MATCH || text !== '';
    }
    changes ||= line.op !== DIFF_MATCH;
    // With no line to look for, every file would agree.
    if (changes && tells && lines.length > 0) return lines;
  }
  return null;
}
