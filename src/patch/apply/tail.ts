// The file judges the text after a hunk: prose, or changes that would be lost. Blank lines show nothing,
// since any file may have those. `next` is the line of the file after the hunk.

import { DIFF_INSERT, DIFF_MATCH } from '../../base/ops.js';
import { withoutLineEnd } from '../line-ends.js';
import type { HunkLine } from '../model.js';
import { LineSearch } from './search.js';

/** Whether the file shows a tail to be more of its hunk. The tail is turned already if `reverse` is set. */
export function continuesHunk(
  tail: HunkLine[],
  next: number,
  { lines, keyOf }: LineSearch,
  reverse: boolean,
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
    // In reverse, a rule of dashes above some notes reads as an insertion.
    changes ||= op !== DIFF_MATCH && !(reverse && /^-+\s*$/.test(text));
  }
  return changes && next >= lines.length;
}

/** Whether the file shows the text that `recount` skipped to be the rest of a damaged hunk. */
export function isRestOfHunk(
  skipped: string,
  next: number,
  { lines, keyOf }: LineSearch,
  reverse: boolean,
): boolean {
  const bare = (line: string): string => keyOf(line).trimEnd();
  const unsigned = (line: string): string => bare(line.replace(/^[-+ ]/, ''));
  const written = skipped.split('\n').filter(bare);
  const below: string[] = [];
  for (let i = next; i < lines.length; i++) if (bare(lines.at(i))) below.push(bare(lines.at(i)));

  // If the context goes on as in the file, the damaged line is an added one without its `+`.
  const context = written.find((line) => /^[ \t]/.test(line));
  if (context && unsigned(context) === below[0]) return true;
  const firstChange = written.findIndex((line) => /^[-+]/.test(line));
  if (firstChange < 0) return false;
  // The damaged lines may be context without its space.
  const isFromFile = (line: string, i: number): boolean => unsigned(line) === below[i];
  if (firstChange > 0 && written.slice(0, firstChange).every(isFromFile)) return true;
  const oldSign = reverse ? /^[+ \t]/ : /^[- \t]/;
  const old = new Set(written.filter((line) => oldSign.test(line)).map(unsigned));
  return below.some((line) => old.has(line));
}
