// The option `recount`, when a patch is applied. A hunk's `spacing` is the empty lines at its end, which may be
// context or may only set it off from what follows.

import { DIFF_MATCH } from '../../base/ops.js';
import { withoutLineEnd } from '../line-ends.js';
import { countsOf, type Hunk, type HunkLine } from '../model.js';
import { firstDifference } from './difference.js';
import { contextOf } from './hunks.js';
import { locate, type Seeking } from './locate.js';

/** A parsed hunk under `recount`: with its tail, and without the blank lines that only its counts asked for. */
export function recounted({ tail, ...hunk }: Hunk): Hunk {
  if (hunk.recounted && tail) return { ...recounted(hunk), tail };
  const written = hunk.lines.slice(0, hunk.lines.length - (hunk.trimmed?.blankLines ?? 0));
  const isEmpty = ({ op, text }: HunkLine): boolean => op === DIFF_MATCH && !withoutLineEnd(text);
  if (hunk.trimmed) hunk.trimmed = { ...hunk.trimmed, blankLines: 0 };
  if (tail) hunk.spacing = tail.length - 1 - tail.map(isEmpty).lastIndexOf(false);
  return withLines(hunk, written.concat(tail ?? []));
}

/** The form of a hunk that fits, with or without its spacing. A form at the stated line comes first. */
export function withSpacingThatFits(hunk: Hunk, seeking: Seeking): Hunk {
  const { lines } = hunk;
  const spacing = hunk.spacing && Math.min(hunk.spacing, contextOf(hunk).trailing);
  if (!spacing) return hunk;
  // One line of context is enough to free a hunk from the end of the file.
  const counts = spacing > 1 ? [spacing - 1, spacing] : [spacing];
  const shorter = counts.map((count) => withLines(hunk, lines.slice(0, -count)));
  // A form with no old line left would fit any file.
  const forms = [hunk, ...shorter.filter(({ aStart, aEnd }) => aEnd > aStart)];
  const stated = hunk.aStart + seeking.offset;
  const isInPlace = (form: Hunk): boolean =>
    !firstDifference(form, stated, seeking.search) && locate(form, seeking) === stated;
  const fits = (form: Hunk): boolean => locate(form, seeking) !== undefined;
  return forms.find(isInPlace) ?? forms.find(fits) ?? forms[forms.length - 1];
}

export function withLines(hunk: Hunk, lines: HunkLine[]): Hunk {
  const [aCount, bCount] = countsOf(lines);
  return { ...hunk, aEnd: hunk.aStart + aCount, bEnd: hunk.bStart + bCount, lines };
}
