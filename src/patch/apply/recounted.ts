import { DIFF_MATCH } from '../../base/ops.js';
import { withoutLineEnd } from '../line-ends.js';
import { countsOf, type FilePatch, type Hunk, type HunkLine, LINE_READ } from '../model.js';
import { firstDifference } from './difference.js';
import { contextOf } from './hunks.js';
import { locate, type Seeking } from './locate.js';

/** What `recount` makes of a patch that was read without it, or has been edited since. */
export function recounted(file: FilePatch): FilePatch {
  const hunks = file.hunks.map((hunk) => readAt(hunk, withTail(asWritten(hunk))));
  return readAt(file, { ...file, hunks });
}

function readAt<T extends FilePatch | Hunk>(original: T, copy: T): T {
  const line = LINE_READ.get(original);
  if (line !== undefined) LINE_READ.set(copy, line);
  return copy;
}

/** Without the blank lines that only its counts asked for. */
function asWritten({ trimmed, ...hunk }: Hunk): Hunk {
  if (!trimmed) return hunk;
  const lines = hunk.lines.slice(0, hunk.lines.length - trimmed.blankLines);
  return { ...hunk, lines, trimmed: { ...trimmed, blankLines: 0 } };
}

function withTail({ tail, ...hunk }: Hunk): Hunk {
  if (!tail) return withLines(hunk, hunk.lines);
  const isEmpty = ({ op, text }: HunkLine): boolean => op === DIFF_MATCH && !withoutLineEnd(text);
  const spacing = tail.length - 1 - tail.map(isEmpty).lastIndexOf(false);
  return withLines({ ...hunk, spacing }, hunk.lines.concat(tail));
}

/** The hunk with as many of the empty lines at its end as let it fit: they may only set it off. */
export function withSpacingThatFits(hunk: Hunk, seeking: Seeking): Hunk {
  const { lines } = hunk;
  const spacing = hunk.spacing && Math.min(hunk.spacing, contextOf(hunk).trailing);
  if (!spacing) return hunk;
  // One line of context is enough to free a hunk from the end of the file.
  const counts = spacing > 1 ? [spacing - 1, spacing] : [spacing];
  const shorter = counts.map((count) => withLines(hunk, lines.slice(0, -count)));
  // With no old line left, it would fit any file.
  const forms = [hunk, ...shorter.filter(({ aStart, aEnd }) => aEnd > aStart)];
  const stated = hunk.aStart + seeking.offset;
  const isInPlace = (form: Hunk): boolean =>
    !firstDifference(form, stated, seeking.search) && locate(form, seeking) === stated;
  const fits = (form: Hunk): boolean => locate(form, seeking) !== undefined;
  return forms.find(isInPlace) ?? forms.find(fits) ?? forms[forms.length - 1];
}

function withLines(hunk: Hunk, lines: HunkLine[]): Hunk {
  const [aCount, bCount] = countsOf(lines);
  return { ...hunk, aEnd: hunk.aStart + aCount, bEnd: hunk.bStart + bCount, lines };
}
