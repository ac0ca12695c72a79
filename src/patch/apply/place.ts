import { tooManyLines } from '../error.js';
import { type Hunk, type HunkLine, isChange } from '../model.js';
import { contextOf } from './hunks.js';
import { locate, type Seeking } from './locate.js';
import { misfitOf } from './misfit.js';
import { withLines, withSpacingThatFits } from './recounted.js';
import { continuesHunk, isRestOfHunk } from './tail.js';
import { doubtOfTrimmed } from './trimmed.js';

/** The lines of a hunk, and the lines of the file at which the hunk and its first change start. */
export interface Placed {
  readonly lines: HunkLine[];
  readonly start: number;
  readonly firstChange: number;
}

/** Why the patch does not fit, and the index of the hunk at fault, if any. */
interface Misfit {
  readonly index?: number;
  readonly problem: string;
}

type Manner = Pick<Seeking, 'search' | 'fuzz' | 'reverse'>;

/** A place for each hunk, in the order of the file. */
export function placeHunks(hunks: Hunk[], manner: Manner, skipped?: string): Placed[] | Misfit {
  const taken = new Uint8Array(manner.search.lines.length);
  const placed: Placed[] = [];
  const seeking: Seeking = { ...manner, lastStated: 0, offset: 0, done: 0, taken };
  for (let index = 0; index < hunks.length; index++) {
    let hunk = withSpacingThatFits(hunks[index], seeking);
    const start = locate(hunk, seeking);
    const doubt = doubtOfTrimmed(hunk, seeking, start);
    if (doubt) return { index, problem: doubt };
    if (start === undefined) return { index, problem: misfitOf(hunk, seeking) };
    if (hunk.tail && continuesHunk(hunk.tail, start + hunk.aEnd - hunk.aStart, seeking)) {
      if (!hunk.recounted) return { index, problem: tooManyLines() };
      const upToRule = hunk.tail.slice(0, hunk.tail.findIndex(isChange) + 1);
      hunk = withLines(hunk, hunk.lines.concat(upToRule));
    }
    const end = start + hunk.aEnd - hunk.aStart;
    if (hunk.skipped && isRestOfHunk(hunk.skipped, end, seeking)) {
      return { index, problem: 'goes on after a line that starts with none of space, + and -' };
    }

    const { leading, trailing } = contextOf(hunk);
    placed.push({ lines: hunk.lines, start, firstChange: start + leading });
    // A bare insertion takes the next line, so that no hunk is put across the insertion.
    taken.fill(1, start, Math.max(end, start + 1));
    if (hunk.lines.some(isChange)) seeking.done = Math.max(seeking.done, end - trailing);
    seeking.lastStated = hunk.aStart;
    seeking.offset = start - hunk.aStart;
  }
  if (skipped && isRestOfHunk(skipped, 0, seeking)) {
    return { problem: 'changes to this file stand below dots or a @@ line that miscounts them' };
  }
  return placed.sort((one, other) => one.firstChange - other.firstChange);
}
