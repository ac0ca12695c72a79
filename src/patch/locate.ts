import { DIFF_INSERT, DIFF_MATCH } from '../base/ops.js';
import type { Hunk } from './model.js';
import { LineSearch } from './search.js';

/** What is known when a hunk is sought. */
export interface Seeking {
  readonly search: LineSearch;
  /** How far the last hunk was from its stated line. */
  readonly offset: number;
  /** The lines of the base that earlier hunks have passed. */
  readonly done: number;
  readonly fuzz: number;
}

/** The line of the base at which a hunk starts, by the rules of GNU patch; undefined if it fits nowhere. */
export function locate(
  { aStart, lines }: Hunk,
  { search, offset, done, fuzz }: Seeking,
): number | undefined {
  const old = lines.filter(({ op }) => op !== DIFF_INSERT).map(({ text }) => text);
  const expected = aStart + offset;
  if (old.length === 0) return expected >= done ? expected : undefined;

  let leading = 0;
  let trailing = 0;
  while (leading < lines.length && lines[leading].op === DIFF_MATCH) leading++;
  while (
    trailing < lines.length - leading &&
    lines[lines.length - 1 - trailing].op === DIFF_MATCH
  ) {
    trailing++;
  }
  const context = Math.max(leading, trailing);

  for (let level = 0; level <= Math.min(fuzz, context); level++) {
    // The end with less context is taken for an end of the file, until the fuzz makes up the difference.
    const atStart = level + leading < context && aStart === 0;
    const atEnd = level + trailing < context;
    const skippedFirst = Math.max(0, level + leading - context);
    const skippedLast = Math.max(0, level + trailing - context);
    const wanted = old.slice(skippedFirst, old.length - skippedLast);
    const first = atEnd
      ? Math.max(done, search.lines.length - old.length)
      : Math.min(done, expected);
    const places = {
      first: Math.max(first, done - leading, 0) + skippedFirst,
      last: atStart ? 0 : Infinity,
      expected: expected + skippedFirst,
    };
    const found = search.nearest(wanted, places);
    if (found >= 0) return found - skippedFirst;
  }
  return undefined;
}
