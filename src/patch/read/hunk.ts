import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH, type DiffOp } from '../../base/ops.js';
import { PatchError } from '../error.js';
import { type Hunk, HUNK_WEIGHT, type HunkLine } from '../hunks.js';
import { Cursor } from './cursor.js';

/** Subversion writes the hunks of properties between `##`. */
const HEADER = /^(?:@@|##) -(\d{1,15})(?:,(\d{1,15}))? \+(\d{1,15})(?:,(\d{1,15}))? (?:@@|##)/;

/** An editor may have stripped the space of a line that is empty or starts with a tab. */
const OPS: Record<string, DiffOp | undefined> = {
  ' ': DIFF_MATCH,
  '-': DIFF_DELETE,
  '+': DIFF_INSERT,
  '\t': DIFF_MATCH,
  '\n': DIFF_MATCH,
};

/** Whether a hunk starts here, and not just prose that shows a hunk's header. */
export function atHunk(cursor: Cursor): boolean {
  return (
    cursor.startsWith('@@ -') &&
    HEADER.test(cursor.content) &&
    /^[-+ ]/.test(cursor.text.charAt(cursor.end))
  );
}

/**
 * Reads the hunk at the cursor. Only its counts say where it ends, since its lines may look like
 * anything; but they allocate nothing.
 *
 * @param stripsCr whether the patch has been given a CR before each LF
 */
export function readHunk(cursor: Cursor, number: number, stripsCr: boolean): Hunk {
  const fault = (problem: string): PatchError => new PatchError(problem, number, cursor.line);
  if (cursor.startsWith('@@@')) {
    throw fault('is from a combined diff of a merge, which cannot be read');
  }
  const hunk = emptyHunk(cursor.content);
  if (!hunk) throw fault('has a malformed header: it should be like @@ -1,2 +1,3 @@');
  cursor.keep(HUNK_WEIGHT);
  cursor.advance();

  let aLeft = hunk.aEnd - hunk.aStart;
  let bLeft = hunk.bEnd - hunk.bStart;
  while (aLeft > 0 || bLeft > 0) {
    if (!cursor.done && !cursor.endsInLf) throw fault('is cut short: this line has no line end');
    const line = cursor.done ? null : lineAt(cursor, stripsCr);
    if (!line) throw fault(`is cut short: ${aLeft} old and ${bLeft} new lines are missing`);
    if (line.op !== DIFF_INSERT) aLeft--;
    if (line.op !== DIFF_DELETE) bLeft--;
    if (aLeft < 0 || bLeft < 0) throw fault('has more lines than its header says');
    hunk.lines.push(line);
    cursor.keep(1);
    const ending = cursor.endsInCrlf;
    cursor.advance();

    // The rest of the marker depends on the language.
    if (!cursor.startsWith('\\')) continue;
    if ((line.op !== DIFF_INSERT && aLeft > 0) || (line.op !== DIFF_DELETE && bLeft > 0)) {
      throw fault('goes on after the last line of a file');
    }
    line.text = line.text.slice(0, ending && !stripsCr && cursor.endsInCrlf ? -2 : -1);
    cursor.advance();
  }
  // Prose may follow, but a change that the counts leave out must not pass for that.
  if (changeFollows(cursor)) throw fault('has more lines than its header says');
  return hunk;
}

/** Whether the next line that does not look like context looks like a change. */
function changeFollows({ text, start }: Cursor): boolean {
  let at = start;
  while (text[at] === ' ') at = text.indexOf('\n', at) + 1 || text.length;
  return text[at] === '+' || (text[at] === '-' && text[at + 1] !== '-');
}

function emptyHunk(header: string): Hunk | null {
  const match = HEADER.exec(header);
  if (!match) return null;
  const [aFirst, aCount, bFirst, bCount] = match.slice(1).map((digits) => Number(digits ?? 1));
  // An empty range is named by the line before it.
  const aStart = aCount === 0 ? aFirst : aFirst - 1;
  const bStart = bCount === 0 ? bFirst : bFirst - 1;
  if (aStart < 0 || bStart < 0) return null;
  return { aStart, aEnd: aStart + aCount, bStart, bEnd: bStart + bCount, lines: [] };
}

function lineAt(cursor: Cursor, stripsCr: boolean): HunkLine | null {
  const { text, start, end } = cursor;
  const sign = cursor.startsWith('\r\n') ? '\n' : text[start];
  const op = OPS[sign];
  if (!op) return null;
  const first = sign === '\t' || sign === '\n' ? start : start + 1;
  return {
    op,
    text:
      stripsCr && cursor.endsInCrlf ? `${text.slice(first, end - 2)}\n` : text.slice(first, end),
  };
}
