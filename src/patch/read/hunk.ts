import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH } from '../../base/ops.js';
import { DOUBTS, IF_WHOLE, TOO_MANY_LINES } from '../doubts.js';
import { PatchError } from '../error.js';
import { type Hunk, HUNK_WEIGHT, type HunkLine } from '../model.js';
import { whatFollows } from './after-hunk.js';
import { Cursor } from './cursor.js';
import { atColor, HAS_COLOR } from './hints.js';
import { lineAt } from './hunk-line.js';

/** Subversion writes the hunks of properties between `##`. */
const HEADER = /^(?:@@|##) -(\d{1,15})(?:,(\d{1,15}))? \+(\d{1,15})(?:,(\d{1,15}))? (?:@@|##)/;

/** As many blank lines as GNU patch supplies at the end of a patch. */
const MAX_SUPPLIED = 3;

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
  const headerHasCr = cursor.endsInCrlf;
  cursor.keep(HUNK_WEIGHT);
  cursor.advance();

  let aLeft = hunk.aEnd - hunk.aStart;
  let bLeft = hunk.bEnd - hunk.bStart;
  // For lines that have lost theirs: that of the last line from the old file.
  let lineEnd = headerHasCr && !stripsCr ? '\r\n' : '\n';
  while (aLeft > 0 || bLeft > 0) {
    if (cursor.done && aLeft === bLeft && supplyBlankLines(hunk, aLeft, lineEnd)) break;
    const line = lineAt(cursor, stripsCr);
    if (!line && atColor(cursor)) throw fault(`cannot be read: ${HAS_COLOR}`);
    if (!line) throw fault(`is cut short: ${aLeft} old and ${bLeft} new lines are missing`);
    if (!cursor.endsInLf) {
      if (line.op === DIFF_INSERT) {
        throw fault(`is cut short: this line has no line end; ${IF_WHOLE}`);
      }
      const stem = line.text.replace(/\r$/, '');
      line.text = stem + lineEnd;
      DOUBTS.set(hunk, { stem, endsInDeletion: line.op === DIFF_DELETE });
    }
    if (line.op !== DIFF_INSERT) {
      aLeft--;
      lineEnd = line.text.endsWith('\r\n') ? '\r\n' : '\n';
    }
    if (line.op !== DIFF_DELETE) bLeft--;
    if (aLeft < 0 || bLeft < 0) throw fault(TOO_MANY_LINES);
    hunk.lines.push(line);
    cursor.keep(1);
    const ending = cursor.endsInCrlf;
    cursor.advance();

    // The rest of the marker depends on the language.
    if (!cursor.startsWith('\\')) continue;
    if ((line.op !== DIFF_INSERT && aLeft > 0) || (line.op !== DIFF_DELETE && bLeft > 0)) {
      throw fault('goes on after the last line of a file');
    }
    const markerHasCr = cursor.endsInLf ? cursor.endsInCrlf : headerHasCr;
    line.text = line.text.slice(0, ending && !stripsCr && markerHasCr ? -2 : -1);
    cursor.advance();
  }

  const sequel = whatFollows(cursor);
  if (sequel === 'change') throw fault(TOO_MANY_LINES);
  if (sequel !== 'no change') DOUBTS.set(hunk, sequel);
  return hunk;
}

/** Puts back the blank context that trimming takes off a patch, if that can be what is missing. */
function supplyBlankLines(hunk: Hunk, count: number, lineEnd: string): boolean {
  if (count > MAX_SUPPLIED || hunk.lines.every(({ op }) => op === DIFF_MATCH)) return false;
  hunk.lines.push(
    ...Array.from({ length: count }, (): HunkLine => ({ op: DIFF_MATCH, text: lineEnd })),
  );
  DOUBTS.set(hunk, { ...DOUBTS.get(hunk), supplied: count });
  return true;
}

function emptyHunk(header: string): Hunk | null {
  const match = HEADER.exec(header);
  if (!match) return null;
  const [aFirst, aCount, bFirst, bCount] = match.slice(1).map((digits) => Number(digits ?? 1));
  // An empty range is named by the line before it. Some tools count the others from 0 too.
  const aStart = aCount === 0 ? aFirst : Math.max(0, aFirst - 1);
  const bStart = bCount === 0 ? bFirst : Math.max(0, bFirst - 1);
  return { aStart, aEnd: aStart + aCount, bStart, bEnd: bStart + bCount, lines: [] };
}
