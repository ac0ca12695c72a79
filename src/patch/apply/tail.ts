// Decides whether the text after a hunk is prose, or changes that would be lost, by looking for its lines in
// the file. Blank lines prove nothing, since any file may have some. `next` is the file's line after the hunk.

import { DIFF_INSERT, DIFF_MATCH } from '../../base/ops.js';
import { withoutLineEnd } from '../line-ends.js';
import type { HunkLine } from '../model.js';
import type { Seeking } from './locate.js';

/** Whether the file shows a tail to be more of its hunk. */
export function continuesHunk(tail: HunkLine[], next: number, seeking: Seeking): boolean {
  const { lines, keyOf } = seeking.search;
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
    changes ||= op !== DIFF_MATCH && !(seeking.reverse && /^-+\s*$/.test(text));
  }
  return changes && next >= lines.length;
}

/** Whether the file shows skipped text to be part of a damaged hunk. Lines that a hunk covers show nothing. */
export function isRestOfHunk(skipped: string, next: number, seeking: Seeking): boolean {
  const { lines, keyOf } = seeking.search;
  const bare = (line: string): string => keyOf(line).trimEnd();
  const unsigned = (line: string): string => bare(line.replace(/^[-+ ]/, ''));
  const written = skipped.split('\n').filter(bare);
  const context = unsigned(written.find((line) => /^[ \t]/.test(line)) ?? '');
  const firstChange = written.findIndex((line) => /^[-+]/.test(line));
  const oldSign = seeking.reverse ? /^[+ \t]/ : /^[- \t]/;
  const old = new Set(written.filter((line) => oldSign.test(line)).map(unsigned));
  for (let seen = 0, startsAlike = firstChange > 0; next < lines.length; next++) {
    const line = bare(lines.at(next));
    if (line === '' || seeking.taken[next]) continue;
    // If the context goes on as in the file, the damaged line is an added line without its `+`.
    if (seen === 0 && line === context) return true;
    // If the file has every line before the first change, those lines are context without its space.
    startsAlike &&= line === unsigned(written[seen]);
    if ((++seen === firstChange && startsAlike) || (firstChange >= 0 && old.has(line))) return true;
  }
  return false;
}
