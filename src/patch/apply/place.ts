import { TOO_MANY_LINES } from '../error.js';
import type { Hunk, HunkLine } from '../model.js';
import { contextOf } from './hunks.js';
import { locate, type Seeking } from './locate.js';
import { misfitOf } from './misfit.js';
import { withSpacingThatFits } from './recounted.js';
import { LineSearch } from './search.js';
import { continuesHunk, isRestOfHunk } from './tail.js';
import { doubtOfTrimmed } from './trimmed.js';

/** The lines of a hunk, and the lines of the file at which it and its changes start. */
export interface Placed {
  readonly lines: HunkLine[];
  readonly start: number;
  readonly firstChange: number;
}

/** The first hunk that has no place, by its index, and why. */
export interface Misfit {
  readonly index: number;
  readonly problem: string;
}

/** A place for each hunk, in the order of the file. The hunks are turned already if `reverse` is set. */
export function placeHunks(
  hunks: Hunk[],
  search: LineSearch,
  fuzz: number,
  reverse: boolean,
): Placed[] | Misfit {
  const taken = new Uint8Array(search.lines.length);
  const placed: Placed[] = [];
  let seeking: Seeking = { search, fuzz, lastStated: 0, offset: 0, done: 0, taken };
  for (let index = 0; index < hunks.length; index++) {
    const hunk = withSpacingThatFits(hunks[index], seeking);
    const start = locate(hunk, seeking);
    const doubt = doubtOfTrimmed(hunk, start, seeking);
    if (doubt) return { index, problem: doubt };
    if (start === undefined) return { index, problem: misfitOf(hunk, seeking, reverse) };
    const end = start + hunk.aEnd - hunk.aStart;
    if (hunk.tail && continuesHunk(hunk.tail, end, search, reverse)) {
      return { index, problem: TOO_MANY_LINES };
    }
    if (hunk.skipped && isRestOfHunk(hunk.skipped, end, search, reverse)) {
      return { index, problem: 'goes on after a line that starts with none of space, + and -' };
    }

    const { leading, trailing } = contextOf(hunk);
    placed.push({ lines: hunk.lines, start, firstChange: start + leading });
    // A bare insertion takes the next line, so that no hunk is put across it.
    taken.fill(1, start, Math.max(end, start + 1));
    const changes = leading < hunk.lines.length;
    const done = Math.max(seeking.done, changes ? end - trailing : 0);
    seeking = { search, fuzz, lastStated: hunk.aStart, offset: start - hunk.aStart, done, taken };
  }
  return placed.sort((one, other) => one.firstChange - other.firstChange);
}
