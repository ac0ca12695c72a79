import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH } from '../base/ops.js';
import { hasStrayBytes } from '../text/lossless.js';
import { mapPieces } from '../text/pieces.js';
import type { Hunk } from './model.js';
import { locate, type Seeking } from './locate.js';
import { isLine } from './search.js';

const BOM = '\ufeff';

export function reversed({ aStart, aEnd, bStart, bEnd, lines }: Hunk): Hunk {
  const opposite = [DIFF_MATCH, DIFF_INSERT, DIFF_DELETE] as const;
  const turned = lines.map(({ op, text }) => ({ op: opposite[op - 1], text }));
  return { aStart: bStart, aEnd: bEnd, bStart: aStart, bEnd: aEnd, lines: turned };
}

/** Why a hunk fits nowhere, to follow its name in a message. */
export function misfitOf(hunk: Hunk, seeking: Seeking, reverse: boolean): string {
  const { offset } = seeking;
  const base = seeking.search.lines;
  const fits = (change: (text: string, i: number) => string): boolean => {
    const lines = hunk.lines.map(({ op, text }, i) => ({ op, text: change(text, i) }));
    return locate({ ...hunk, lines }, seeking) !== undefined;
  };
  if (fits((text) => text.replace(/\r?\n$/, '\r\n'))) {
    return 'does not fit: the file has CRLF line ends, and the patch LF';
  }
  if (fits((text) => text.replace(/\r\n$/, '\n'))) {
    return 'does not fit: the file has LF line ends, and the patch CRLF';
  }
  const firstOld = hunk.lines.findIndex(({ op }) => op !== DIFF_INSERT);
  const toggled = (text: string): string => (text.startsWith(BOM) ? text.slice(1) : BOM + text);
  if (fits((text, i) => (i === firstOld ? toggled(text) : text))) {
    return 'does not fit: only one of the file and the patch has a byte-order mark';
  }

  const undoing = reversed(hunk);
  const undone =
    undoing.aEnd > undoing.aStart ? locate(undoing, seeking) !== undefined : base.length === 0;
  if (undone) return reverse ? 'is not applied, or already reversed' : 'is already applied';

  const old = hunk.lines.filter(({ op }) => op !== DIFF_INSERT);
  const start = Math.max(0, hunk.aStart + offset);
  const moved = lineWithOtherEnd(hunk, seeking);
  if (moved !== undefined && moved !== start + old.length - 1) {
    return `fits nowhere: at an offset, line ${moved + 1} of the file differs${wayOfDiffering(base.at(moved), old[old.length - 1].text)}`;
  }
  const differing = old.findIndex(
    ({ text }, i) => start + i >= base.length || !isLine(base, start + i, text),
  );
  if (differing < 0) {
    return start < seeking.done
      ? 'overlaps the hunk before it'
      : 'fits only at an end of the file, since it has less context there';
  }
  if (start + differing >= base.length) {
    return `fits nowhere: the file has only ${base.length} ${base.length === 1 ? 'line' : 'lines'}`;
  }
  return `fits nowhere: at its stated place, line ${start + differing + 1} of the file differs${wayOfDiffering(base.at(start + differing), old[differing].text)}`;
}

/** The line of the file for a hunk's last old line, if the hunk fits but for that line's newline. */
function lineWithOtherEnd(hunk: Hunk, seeking: Seeking): number | undefined {
  const base = seeking.search.lines;
  const last = hunk.lines.map(({ op }) => op !== DIFF_INSERT).lastIndexOf(true);
  if (last < 0 || base.length === 0) return undefined;
  const { op, text } = hunk.lines[last];
  const lineEnd = base.at(0).endsWith('\r\n') ? '\r\n' : '\n';
  const lines = [...hunk.lines];
  lines[last] = { op, text: text.endsWith('\n') ? text.replace(/\r?\n$/, '') : text + lineEnd };
  const start = locate({ ...hunk, lines }, { ...seeking, fuzz: 0 });
  return start === undefined ? undefined : start + hunk.aEnd - hunk.aStart - 1;
}

/** What is easily overlooked in a line of the file and one of the patch that look the same. */
function wayOfDiffering(one: string, other: string): string {
  const isEnded = (line: string, bare: string): boolean =>
    line === `${bare}\n` || line === `${bare}\r\n`;
  if (isEnded(other, one)) {
    return ' in its end: the file has no last newline, and the patch expects one';
  }
  if (isEnded(one, other)) return ' in its end: it has a newline, and the patch expects none';
  const equalWithout = (ignored: RegExp): boolean =>
    mapPieces(one, (piece) => piece.replace(ignored, '')) ===
    mapPieces(other, (piece) => piece.replace(ignored, ''));
  if (equalWithout(/\r(?=\n$)/g)) return ' in its end: one has CRLF, and the other LF';
  if (one.startsWith(other.replace(/\r?\n$/, '\r')) && !one.endsWith('\n')) {
    return ' in its end: the lines of the file end in CR alone';
  }
  if (equalWithout(/\s+/g)) return ' in white space';
  const recoded = hasStrayBytes(one) !== hasStrayBytes(other) && equalWithout(/[^\n -~]+/g);
  return recoded ? ' in its encoding: only one of the file and the patch is in UTF-8' : '';
}
