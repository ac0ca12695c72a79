import { DIFF_DELETE, DIFF_INSERT } from '../../base/ops.js';
import { PatchError, tooManyLines, TRY_RECOUNT } from '../error.js';
import { type Hunk, HUNK_WEIGHT, isChange, LINE_READ } from '../model.js';
import { Cursor } from './cursor.js';
import { COLOR_CODE, HAS_COLOR } from './hints.js';
import { parseHeader } from './hunk-header.js';
import { atMarker, opAt, takeLine, takeMarker } from './hunk-line.js';
import { recount, type Recounted } from './recount.js';
import { changeFollows, tailAt } from './tail.js';
import { mendTrimmed } from './trimmed.js';

/** As many blank lines as GNU patch supplies at the end of a patch. */
const MAX_SUPPLIED = 3;

/** Only the counts say where a hunk ends, since its lines may look like anything. No memory is sized by a count. */
export function readHunk(cursor: Cursor, earlier: Hunk[], recounts = false): Hunk {
  const fault = (problem: string, line = cursor.line): PatchError =>
    new PatchError(problem, earlier.length + 1, line);
  const stated = parseHeader(cursor.content);
  if (!stated) throw fault(faultOfHeader(cursor.content));
  const headerHasCr = cursor.endsInCrlf;
  cursor.keep(HUNK_WEIGHT);
  cursor.advance();
  const hunk = emptyHunk(recounts ? recount(cursor, stated, earlier) : stated);
  if (stated.heading) hunk.heading = stated.heading;
  LINE_READ.set(hunk, cursor.line - 1);

  let aLeft = hunk.aEnd - hunk.aStart;
  let bLeft = hunk.bEnd - hunk.bStart;
  let endsText = false;
  for (let op; (aLeft > 0 || bLeft > 0) && (op = opAt(cursor));) {
    if (op !== DIFF_INSERT) aLeft--;
    if (op !== DIFF_DELETE) bLeft--;
    if (aLeft < 0 || bLeft < 0) throw fault(tooManyLines());
    const line = takeLine(cursor, op);
    hunk.lines.push(line);
    endsText = cursor.done;
    if (!atMarker(cursor)) continue;
    if ((op !== DIFF_INSERT && aLeft > 0) || (op !== DIFF_DELETE && bLeft > 0)) {
      throw fault('goes on after the last line of a file');
    }
    takeMarker(cursor, line, headerHasCr);
  }

  const lacksBlankLines =
    endsText && aLeft === bLeft && aLeft <= MAX_SUPPLIED && hunk.lines.some(isChange);
  if (aLeft + bLeft > 0 && !lacksBlankLines) {
    if (cursor.startsWith(COLOR_CODE)) throw fault(`cannot be read: ${HAS_COLOR}`);
    throw fault(`is cut short: ${aLeft} old and ${bLeft} new lines are missing; ${TRY_RECOUNT}`);
  }
  if (recounts && !hunk.lines.some(isChange)) throw fault('is cut short: it has no + or - line');
  const doubt = endsText && mendTrimmed(hunk, earlier, aLeft, headerHasCr);
  if (doubt) throw fault(doubt, cursor.line - 1);
  if (changeFollows(cursor)) throw fault(tooManyLines());
  const tail = tailAt(cursor, headerHasCr);
  if (tail) hunk.tail = tail;
  if (tail && recounts) hunk.recounted = true;
  return hunk;
}

function emptyHunk({ aFirst, aCount, bFirst, bCount, spacing, skipped }: Recounted): Hunk {
  // An empty range is named by the line before it. Some tools count other ranges from 0 too.
  const aStart = aCount === 0 ? aFirst : Math.max(0, aFirst - 1);
  const bStart = bCount === 0 ? bFirst : Math.max(0, bFirst - 1);
  const hunk: Hunk = { aStart, aEnd: aStart + aCount, bStart, bEnd: bStart + bCount, lines: [] };
  if (spacing) hunk.spacing = spacing;
  if (skipped) hunk.skipped = skipped;
  return hunk;
}

function faultOfHeader(header: string): string {
  if (header.startsWith('@@@')) return 'is from a combined diff of a merge, which cannot be read';
  const lack = /^@@ *[-+]?\d/.test(header) ? '' : ', without line numbers';
  return `has a malformed header${lack}: it should be like @@ -1,2 +1,3 @@`;
}
