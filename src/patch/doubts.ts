import { Tokens } from '../text/tokens/tokens.js';
import type { Hunk } from './model.js';
import { isLine } from './search.js';

/** What the text of a patch leaves open about the end of a hunk, for the file to settle. */
export interface Doubts {
  /** How many lines were missing at the end of the patch, and were taken for blank context. */
  readonly supplied?: number;
  /** The last line, if it has no line end: the real one may be longer. */
  readonly stem?: string;
  /** Whether the patch ends within a deleted line. */
  readonly endsInDeletion?: boolean;
  /** What the file has next, if what was taken for prose after the hunk is a change; without trailing blanks. */
  readonly sequel?: string[] | null;
  /** The same for a file in which the patch is undone. */
  readonly reverseSequel?: string[] | null;
}

export const DOUBTS = /* @__PURE__ */ new WeakMap<Hunk, Doubts>();

export const TOO_MANY_LINES = 'has more lines than its header says';
export const IF_WHOLE = 'if the line is whole, add a newline to the patch';

/**
 * What the file shows to be wrong with a hunk as it was read, to follow its name in a message.
 *
 * @param end the line of the file after the hunk; undefined if it fits nowhere
 */
export function disproof(
  hunk: Hunk,
  base: Tokens,
  end: number | undefined,
  reverse: boolean,
): string | null {
  const doubts = DOUBTS.get(hunk);
  if (!doubts) return null;
  const { supplied, endsInDeletion } = doubts;
  const standAt = (start: number, lines: string[]): boolean =>
    lines.every((text, i) => start + i < base.length && isLine(base, start + i, text));

  if (reverse && endsInDeletion) {
    return `may be cut short: its last line has no line end; ${IF_WHOLE}`;
  }
  if (end === undefined) return null;
  // Fuzz must not pass over them: they may stand for changes that were cut off.
  if (
    supplied &&
    !standAt(
      end - supplied,
      hunk.lines.slice(-supplied).map(({ text }) => text),
    )
  ) {
    return 'is cut short: the lines that it lacks are not blank in the file';
  }
  const goesOn = (reverse ? doubts.reverseSequel : doubts.sequel)?.every(
    (text, i) => end + i < base.length && base.at(end + i).trimEnd() === text,
  );
  return goesOn ? TOO_MANY_LINES : null;
}

/** To follow the reason why a hunk fits nowhere. */
export function cutHint(hunk: Hunk): string {
  return DOUBTS.get(hunk)?.supplied
    ? '; the patch ends within this hunk, and may be cut short'
    : '';
}
