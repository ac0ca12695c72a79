import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH, type DiffOp } from '../../base/ops.js';
import { withoutLineEnd } from '../line-ends.js';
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
  return OPS[cursor.text[cursor.start]] ?? (cursor.startsWith('\r\n') ? DIFF_MATCH : undefined);
}

/** Reads a line for which `opAt` has found `op`, and counts it towards the size of the result. */
export function takeLine(cursor: Cursor, op: DiffOp): HunkLine {
  const { text, start, end } = cursor;
  const hasSign = op !== DIFF_MATCH || text[start] === ' ';
  cursor.keep(1);
  cursor.advance();
  return { op, text: text.slice(hasSign ? start + 1 : start, end) };
}

/** Whether the current line is `\ No newline at end of file`: in any language, or in English without its space. */
export function atMarker(cursor: Cursor): boolean {
  return cursor.text[cursor.start] === '\\' && /^\\(?:\s|$|No )/.test(cursor.content);
}

/** Takes the marker after `line`, and drops the line end of `line`: with its CR, if the patch itself is in CRLF. */
export function takeMarker(cursor: Cursor, line: HunkLine, headerHasCr: boolean): void {
  line.text = headerHasCr || cursor.endsInCrlf ? withoutLineEnd(line.text) : line.text.slice(0, -1);
  cursor.advance();
}
