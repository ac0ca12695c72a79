import { DIFF_INSERT } from '../../base/ops.js';
import { ifWhole } from '../error.js';
import { lineEndOf, withoutLineEnd } from '../line-ends.js';
import type { Hunk } from '../model.js';
import { locate, type Seeking } from './locate.js';
import { LineSearch } from './search.js';

/**
 * The parser restores the blank lines and the line end that trimming took off a patch. This says why the file
 * does not confirm that repair, in words that follow "hunk N"; or gives null.
 *
 * @param start where the hunk was found; undefined if nowhere
 */
export function doubtOfTrimmed(hunk: Hunk, seeking: Seeking, start?: number): string | null {
  if (!hunk.trimmed) return null;
  const { blankLines, lineEnd } = hunk.trimmed;
  const written = hunk.lines.length - blankLines;
  const unended = lineEnd ? hunk.lines[written - 1] : undefined;
  const cause = `its last line has no line end; ${ifWhole(lineEndOf(unended?.text ?? ''))}`;
  if (unended?.op === DIFF_INSERT) return `may be cut short: ${cause}`;
  if (start === undefined) return null;

  // Fuzz must not pass over the blank lines that were put back: they may stand for changes that were cut off.
  const firstBlank = start + hunk.aEnd - hunk.aStart - blankLines;
  if (!hunk.lines.slice(written).every(({ text }, i) => seeking.search.has(firstBlank + i, text))) {
    return 'is cut short: the lines that it lacks are not blank in the file';
  }
  const isMoved = unended && placeIfLonger(hunk, unended.text, seeking) !== start;
  return isMoved ? `may belong elsewhere: ${cause}` : null;
}

/**
 * The hunk's `last` line has no line end, so it may be only the start of a longer line. This finds where the
 * hunk would then go: every line that starts with `last` counts as equal to it, and all blank lines as equal.
 */
function placeIfLonger(hunk: Hunk, last: string, seeking: Seeking): number | undefined {
  const { lines, meter, keyOf } = seeking.search;
  const stem = withoutLineEnd(keyOf(last));
  const search = new LineSearch(lines, meter, (line) => {
    const key = keyOf(line);
    if (key.startsWith(stem)) return `${stem}\n`;
    return key.trim() === '' ? '\n' : key;
  });
  return locate(hunk, { ...seeking, search });
}
