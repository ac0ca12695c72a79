import { PatchError, tooManyLines } from '../error.js';
import { type FilePatch, type Hunk, type HunkLine, isChange, LINE_READ } from '../model.js';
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

type Manner = Pick<Seeking, 'search' | 'fuzz' | 'reverse'>;

/** A place for each of `hunks`, a reading of `file`, in the order of the text; or why one does not fit. */
export function placeHunks(hunks: Hunk[], manner: Manner, file: FilePatch): Placed[] | PatchError {
  const taken = new Uint8Array(manner.search.lines.length);
  const placed: Placed[] = [];
  const seeking: Seeking = { ...manner, lastStated: 0, offset: 0, done: 0, taken };
  for (let index = 0; index < hunks.length; index++) {
    const misfit = (problem: string): PatchError =>
      new PatchError(problem, index + 1, LINE_READ.get(file.hunks[index]));
    let hunk = withSpacingThatFits(hunks[index], seeking);
    const start = locate(hunk, seeking);
    const doubt = doubtOfTrimmed(hunk, seeking, start);
    if (doubt) return misfit(doubt);
    if (start === undefined) return misfit(misfitOf(hunk, seeking));
    if (hunk.tail && continuesHunk(hunk.tail, start + hunk.aEnd - hunk.aStart, seeking)) {
      if (!hunk.recounted) return misfit(tooManyLines());
      const upToRule = hunk.tail.slice(0, hunk.tail.findIndex(isChange) + 1);
      hunk = withLines(hunk, hunk.lines.concat(upToRule));
    }
    const end = start + hunk.aEnd - hunk.aStart;
    if (hunk.skipped && isRestOfHunk(hunk.skipped, end, seeking)) {
      return misfit('goes on after a line that starts with none of space, + and -');
    }

    const { leading, trailing } = contextOf(hunk);
    placed.push({ lines: hunk.lines, start, firstChange: start + leading });
    // A bare insertion takes the next line, so that no hunk is put across the insertion.
    taken.fill(1, start, Math.max(end, start + 1));
    if (hunk.lines.some(isChange)) seeking.done = Math.max(seeking.done, end - trailing);
    seeking.lastStated = hunk.aStart;
    seeking.offset = start - hunk.aStart;
  }
  if (file.skipped && isRestOfHunk(file.skipped, 0, seeking)) {
    throw new PatchError('changes to this file stand below dots or a @@ line that miscounts them');
  }
  return placed.sort((one, other) => one.firstChange - other.firstChange);
}
