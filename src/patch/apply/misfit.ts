// Explains why a hunk fits nowhere, by trying the likely causes: line ends, a byte-order mark, white space, or
// that it is already applied.

import { DIFF_INSERT } from '../../base/ops.js';
import { hasStrayBytes } from '../../text/lossless.js';
import { mapPieces } from '../../text/pieces.js';
import { OUT_OF_ORDER, TRY_IGNORING, TRY_RECOUNT } from '../error.js';
import { lineEndOf, withLineEnd, withoutCr, withoutLineEnd } from '../line-ends.js';
import type { Hunk } from '../model.js';
import { firstDifference, wantedAndFound } from './difference.js';
import { mapTexts, reversed } from './hunks.js';
import { locate, type Seeking } from './locate.js';
import { keyIgnoring, LineSearch } from './search.js';

const BOM = '\ufeff';

/** Why a hunk fits nowhere, in words that follow "hunk N" in a message. */
export function misfitOf(hunk: Hunk, seeking: Seeking): string {
  if (hunk.aStart < seeking.lastStated) return OUT_OF_ORDER;
  const saving = savingFault(hunk, seeking);
  if (!saving && isApplied(hunk, seeking)) {
    return seeking.reverse ? 'is not applied, or already reversed' : 'is already applied';
  }
  const cut = hunk.trimmed?.blankLines
    ? 'the patch ends within this hunk, and may be cut short'
    : '';
  const advice = whiteSpaceAdvice(hunk, seeking) ?? ((hunk.tail || cut) && TRY_RECOUNT);
  return [saving ?? nearMiss(hunk, seeking), cut, advice].filter(Boolean).join('; ');
}

/** Fuzz is left out, since with fuzz a hunk fits in too many places to prove anything. */
function isApplied(hunk: Hunk, seeking: Seeking): boolean {
  if (hunk.bEnd === hunk.bStart) return seeking.search.lines.length === 0;
  return locate(reversed(hunk), { ...seeking, fuzz: 0 }) !== undefined;
}

/** What to say if the hunk would fit had the patch been saved as the file was. */
function savingFault(hunk: Hunk, seeking: Seeking): string | undefined {
  const firstOld = hunk.lines.findIndex(({ op }) => op !== DIFF_INSERT);
  const toggled = (text: string): string => (text.startsWith(BOM) ? text.slice(1) : BOM + text);
  const withOtherBom = (text: string, i: number): string => (i === firstOld ? toggled(text) : text);
  const causes = {
    'the file has CRLF line ends, and the patch LF': (text: string) => withLineEnd(text, '\r\n'),
    'the file has LF line ends, and the patch CRLF': withoutCr,
    'only one of the file and the patch has a byte-order mark': withOtherBom,
  };
  for (const [cause, change] of Object.entries(causes)) {
    const start = locate(mapTexts(hunk, change), seeking);
    if (start === undefined) continue;
    const difference = firstDifference(hunk, start, seeking.search);
    return `does not fit: ${cause}${difference ? `: ${wantedAndFound(difference)}` : ''}`;
  }
  return undefined;
}

/** How the file differs at the place where the hunk is likeliest to belong. */
function nearMiss(hunk: Hunk, seeking: Seeking): string {
  const stated = Math.max(0, hunk.aStart + seeking.offset);
  const start = placeWithOtherEnd(hunk, { ...seeking, fuzz: 0 }) ?? stated;
  const difference = firstDifference(hunk, start, seeking.search);
  if (!difference) {
    return start < seeking.done
      ? 'overlaps the hunk before it'
      : 'fits only at an end of the file, since it has no context after its changes';
  }
  const { line, wanted, found } = difference;
  const { length } = seeking.search.lines;
  const place = start === stated ? 'at its stated place' : 'at an offset';
  const cause =
    found === undefined
      ? `the file has only ${length} ${length === 1 ? 'line' : 'lines'}`
      : `${place}, line ${line + 1} of the file differs${wayOfDiffering(found, wanted)}`;
  return `fits nowhere: ${cause}: ${wantedAndFound(difference)}`;
}

/** The mildest value of `ignoreWhitespace` with which the hunk would fit, as advice. */
function whiteSpaceAdvice(hunk: Hunk, seeking: Seeking): string | undefined {
  const { lines, meter } = seeking.search;
  const fits = (way: 'change' | 'all'): boolean =>
    locate(hunk, { ...seeking, search: new LineSearch(lines, meter, keyIgnoring(way, meter)) }) !==
    undefined;
  if (!fits('all')) return undefined;
  return TRY_IGNORING[fits('change') ? 'change' : 'all'];
}

/** Where a hunk fits but for the newline of its last old line. */
function placeWithOtherEnd(hunk: Hunk, seeking: Seeking): number | undefined {
  const base = seeking.search.lines;
  const last = hunk.lines.map(({ op }) => op !== DIFF_INSERT).lastIndexOf(true);
  if (last < 0 || base.length === 0) return undefined;
  const toggled = (text: string): string =>
    lineEndOf(text) ? withoutLineEnd(text) : text + (lineEndOf(base.at(0)) || '\n');
  const other = mapTexts(hunk, (text, i) => (i === last ? toggled(text) : text));
  return locate(other, seeking);
}

/** What is easily overlooked in a line of the file and one of the patch that look the same. */
function wayOfDiffering(one: string, other: string): string {
  if (withoutLineEnd(one) === withoutLineEnd(other)) {
    if (!lineEndOf(one)) {
      return ' in its end: the file has no last newline, and the patch expects one';
    }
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
