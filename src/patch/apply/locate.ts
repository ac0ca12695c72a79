// Finds the line of the file at which a hunk belongs. docs/patches.md lists the places that are tried.

import type { Hunk } from '../model.js';
import { contextOf, oldLines } from './hunks.js';
import { LineSearch } from './search.js';

/** What is known when a hunk is sought. */
export interface Seeking {
  readonly search: LineSearch;
  readonly fuzz: number;
  /** Whether the patch is being undone. The hunks are turned already. */
  readonly reverse: boolean;
  /** The stated start of the hunk before, and how far from that start the hunk was found. */
  lastStated: number;
  offset: number;
  /** The line after the lowest change so far. */
  done: number;
  /** Not 0 for each line of the file that an earlier hunk covers, as context or as a change. */
  readonly taken: Uint8Array;
}

/** The line of the file at which a hunk starts; undefined if the hunk fits nowhere. */
export function locate(hunk: Hunk, seeking: Seeking): number | undefined {
  const { search, done, taken } = seeking;
  const old = oldLines(hunk);
  const stated = hunk.aStart + seeking.offset;
  const isInOrder = hunk.aStart >= seeking.lastStated;
  if (old.length === 0) {
    return stated >= done || (isInOrder && taken[stated] === 0) ? stated : undefined;
  }

  const { leading, trailing } = contextOf(hunk);
  const endsFile = leading > 0 && trailing === 0;
  const startsFile = hunk.aStart === 0 && leading < trailing;
  if (!endsFile) {
    const here = { first: stated, last: stated, expected: stated };
    if (stated + leading >= done) {
      if (search.nearest(old, here) >= 0) return stated;
    } else if (search.nearest(old, { ...here, taken }) >= 0) return isInOrder ? stated : undefined;
  }

  const below = locateBelow(hunk, old, seeking);
  if (below !== undefined || endsFile || startsFile || !isInOrder) return below;
  // The hunk's part of the file may have been moved above the earlier hunks, where git looks too.
  const above = search.nearest(old, { first: 0, last: done, expected: hunk.aStart, taken });
  return above < 0 ? undefined : above;
}

/** GNU patch's search: below the changes so far, and with ever more fuzz. */
function locateBelow(hunk: Hunk, old: string[], seeking: Seeking): number | undefined {
  const { search, offset, done, fuzz } = seeking;
  const { leading, trailing } = contextOf(hunk);
  const context = Math.max(leading, trailing);
  const stated = hunk.aStart + offset;
  const top = Math.max(Math.min(done, stated), done - leading, 0);
  const end = Math.max(done, search.lines.length - old.length);

  for (let level = 0; level <= Math.min(fuzz, context); level++) {
    const skippedFirst = Math.max(0, level + leading - context);
    const skippedLast = Math.max(0, level + trailing - context);
    const wanted = old.slice(skippedFirst, old.length - skippedLast);
    const within = (first: number, last: number): number | undefined => {
      const found = search.nearest(wanted, {
        first: Math.max(first, top) + skippedFirst,
        last: last + skippedFirst,
        expected: stated + skippedFirst,
      });
      return found < 0 ? undefined : found - skippedFirst;
    };
    // A hunk with less context at one end belongs at that end of the file, until fuzz makes up the difference.
    let found: number | undefined;
    if (level + leading < context && hunk.aStart === 0) found = within(0, 0);
    else if (level + trailing >= context) found = within(top, Infinity);
    else if (trailing === 0) found = within(end, end);
    else found = within(stated, stated) ?? within(end, end) ?? within(top, Infinity);
    if (found !== undefined) return found;
  }
  return undefined;
}
