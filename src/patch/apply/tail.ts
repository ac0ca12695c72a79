import { DIFF_INSERT, DIFF_MATCH } from '../../base/ops.js';
import { withoutLineEnd } from '../line-ends.js';
import type { HunkLine } from '../model.js';
import { LineSearch } from './search.js';

/**
 * Whether the file shows a tail to be more of its hunk, and not prose. Blank lines show nothing, since
 * any file may have those.
 *
 * @param next the line of the file after the hunk
 */
export function continuesHunk(
  tail: HunkLine[],
  next: number,
  { lines, keyOf }: LineSearch,
): boolean {
  // Whoever added lines to a hunk may have typed other line ends.
  const bare = (line: string): string => withoutLineEnd(keyOf(line));
  let changes = false;
  for (const { op, text } of tail) {
    if (op !== DIFF_INSERT) {
      if (next >= lines.length || bare(lines.at(next)) !== bare(text)) break;
      if (text.trim() !== '') return true;
      next++;
    }
    changes ||= op !== DIFF_MATCH;
  }
  return changes && next >= lines.length;
}
