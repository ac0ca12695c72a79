import { DIFF_INSERT } from '../../base/ops.js';
import { hasStrayBytes } from '../../text/lossless.js';
import { mapPieces } from '../../text/pieces.js';
import { TRY_RECOUNT } from '../error.js';
import { lineEndOf, withLineEnd, withoutCr, withoutLineEnd } from '../line-ends.js';
import type { Hunk } from '../model.js';
import { wantedAndFound } from './excerpts.js';
import { mapTexts, oldLines, reversed } from './hunks.js';
import { locate, type Seeking } from './locate.js';

const BOM = '\ufeff';

/** Why a hunk fits nowhere, to follow its name in a message. */
export function misfitOf(hunk: Hunk, seeking: Seeking, reverse: boolean): string {
  if (hunk.aStart < seeking.lastStated)
    return 'is out of order: it starts above the hunk before it';
  const cause = causeOf(hunk, seeking, reverse);
  if (hunk.trimmed?.blankLines) {
    return `${cause}; the patch ends within this hunk, and may be cut short`;
  }
  return hunk.tail ? `${cause}; ${TRY_RECOUNT}` : cause;
}

function causeOf(hunk: Hunk, seeking: Seeking, reverse: boolean): string {
  const { search } = seeking;
  // With fuzz, a hunk fits in too many places to prove anything.
  const exactly = { ...seeking, fuzz: 0 };
  const old = oldLines(hunk);
  const firstDifference = (start: number): number =>
    old.findIndex((text, i) => !search.has(start + i, text));
  const linesAt = (start: number, i: number): string =>
    wantedAndFound(
      old[i],
      start + i < search.lines.length ? search.lines.at(start + i) : undefined,
    );

  for (const [cause, change] of savingCauses(hunk)) {
    const start = locate(mapTexts(hunk, change), seeking);
    if (start === undefined) continue;
    return `does not fit: ${cause}: ${linesAt(start, firstDifference(start))}`;
  }

  const undoing = reversed(hunk);
  const isUndone =
    undoing.aEnd > undoing.aStart
      ? locate(undoing, exactly) !== undefined
      : search.lines.length === 0;
  if (isUndone) return reverse ? 'is not applied, or already reversed' : 'is already applied';

  const stated = Math.max(0, hunk.aStart + seeking.offset);
  const start = placeWithOtherEnd(hunk, exactly) ?? stated;
  const i = firstDifference(start);
  const { length } = search.lines;
  if (i < 0) {
    return start < seeking.done || old.length === 0
      ? 'overlaps the hunk before it'
      : 'fits only at an end of the file, since it has no context after its changes';
  }
  if (start + i >= length) {
    return `fits nowhere: the file has only ${length} ${length === 1 ? 'line' : 'lines'}: ${linesAt(start, i)}`;
  }
  const place = start === stated ? 'at its stated place' : 'at an offset';
  const way = wayOfDiffering(search.lines.at(start + i), old[i]);
  return `fits nowhere: ${place}, line ${start + i + 1} of the file differs${way}: ${linesAt(start, i)}`;
}

/** The ways in which a file and a patch may have been saved differently, each with what would undo it. */
function savingCauses({ lines }: Hunk): [string, (text: string, i: number) => string][] {
  const firstOld = lines.findIndex(({ op }) => op !== DIFF_INSERT);
  const toggled = (text: string): string => (text.startsWith(BOM) ? text.slice(1) : BOM + text);
  return [
    ['the file has CRLF line ends, and the patch LF', (text) => withLineEnd(text, '\r\n')],
    ['the file has LF line ends, and the patch CRLF', withoutCr],
    [
      'only one of the file and the patch has a byte-order mark',
      (text, i) => (i === firstOld ? toggled(text) : text),
    ],
  ];
}

/** Where a hunk fits but for the newline of its last old line. */
function placeWithOtherEnd(hunk: Hunk, seeking: Seeking): number | undefined {
  const base = seeking.search.lines;
  const last = hunk.lines.map(({ op }) => op !== DIFF_INSERT).lastIndexOf(true);
  if (last < 0 || base.length === 0) return undefined;
  const toggled = (text: string): string =>
    lineEndOf(text) ? withoutLineEnd(text) : text + (lineEndOf(base.at(0)) || '\n');
  return locate(
    mapTexts(hunk, (text, i) => (i === last ? toggled(text) : text)),
    seeking,
  );
}

/** What is easily overlooked in a line of the file and one of the patch that look the same. */
function wayOfDiffering(one: string, other: string): string {
  if (withoutLineEnd(one) === withoutLineEnd(other)) {
    if (!lineEndOf(one))
      return ' in its end: the file has no last newline, and the patch expects one';
    if (!lineEndOf(other)) return ' in its end: it has a newline, and the patch expects none';
    return ' in its end: one has CRLF, and the other LF';
  }
  if (one.startsWith(withLineEnd(other, '\r')) && !one.endsWith('\n') && lineEndOf(other)) {
    return ' in its end: the lines of the file end in CR alone';
  }
  const equalWithout = (ignored: RegExp): boolean =>
    mapPieces(one, (piece) => piece.replace(ignored, '')) ===
    mapPieces(other, (piece) => piece.replace(ignored, ''));
  if (equalWithout(/\s+/g)) return ' in white space';
  const recoded = hasStrayBytes(one) !== hasStrayBytes(other) && equalWithout(/[^\n -~]+/g);
  return recoded ? ' in its encoding: only one of the file and the patch is in UTF-8' : '';
}
