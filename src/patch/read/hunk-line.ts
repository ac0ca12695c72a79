import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH, type DiffOp } from '../../base/ops.js';
import type { HunkLine } from '../model.js';
import { Cursor } from './cursor.js';

/** An editor may have stripped the space of a line that is empty or starts with a tab. */
const OPS: Record<string, DiffOp | undefined> = {
  ' ': DIFF_MATCH,
  '-': DIFF_DELETE,
  '+': DIFF_INSERT,
  '\t': DIFF_MATCH,
  '\n': DIFF_MATCH,
};

/** What the current line would be in a hunk, if anything. */
export function opAt(cursor: Cursor): DiffOp | undefined {
  return cursor.startsWith('\r\n') ? DIFF_MATCH : OPS[cursor.text[cursor.start]];
}

/** @param stripsCr whether the patch has been given a CR before each LF */
export function lineAt(cursor: Cursor, stripsCr: boolean): HunkLine | null {
  const { text, start, end } = cursor;
  const op = opAt(cursor);
  if (!op) return null;
  const first = op === DIFF_MATCH && text[start] !== ' ' ? start : start + 1;
  return {
    op,
    text:
      stripsCr && cursor.endsInCrlf ? `${text.slice(first, end - 2)}\n` : text.slice(first, end),
  };
}
