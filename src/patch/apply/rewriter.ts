import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH } from '../../base/ops.js';
import { writerLike } from '../write/writers.js';
import type { Placed } from './place.js';
import { LineSearch } from './search.js';
import { lineEndNear, withFileLineEnds } from './white-space.js';

/** The new text. Context is copied from the base, since fuzz lets a hunk's own context differ. */
export function rewritten(placed: Placed[], search: LineSearch, adaptsLineEnds: boolean): string {
  const { lines: base, meter } = search;
  const writer = writerLike('', meter);
  /** The line end for a line that has none, and turns out not to be the last. */
  const lineEnd = (adaptsLineEnds && lineEndNear(base, base.length)) || '\n';
  let inLine = false;
  const add = (text: string): void => {
    if (inLine) writer.add(lineEnd);
    writer.add(text);
    inLine = !text.endsWith('\n');
  };
  /** How many lines of the base have been kept or deleted. */
  let done = 0;
  const keepUpTo = (line: number): void => {
    const end = Math.min(line, base.length);
    if (end > done) add(base.text.slice(base.bounds[done], base.bounds[end]));
    done = Math.max(done, line);
  };

  for (const { start, lines } of placed) {
    let line = start;
    for (const { op, text } of adaptsLineEnds ? withFileLineEnds(lines, start, base) : lines) {
      if (op !== DIFF_MATCH) keepUpTo(line);
      if (op === DIFF_INSERT) add(text);
      else line++;
      if (op === DIFF_DELETE) done = line;
    }
  }
  keepUpTo(base.length);
  return writer.finish();
}
