import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH } from '../../base/ops.js';
import { Tokens } from '../../text/tokens/tokens.js';
import { lineEndOf, withLineEnd } from '../line-ends.js';
import type { HunkLine } from '../model.js';
import { StringWriter } from '../write/writers.js';
import { oldLines } from './hunks.js';
import type { Placed } from './place.js';
import { LineSearch } from './search.js';

/** The new text. Context is copied from the base, since fuzz lets a hunk's own context differ. */
export function rewritten(placed: Placed[], search: LineSearch, adaptsLineEnds: boolean): string {
  const { lines: base, meter } = search;
  const writer = new StringWriter(meter);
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

/** The line end that the file has just before `line`, or else at `line`; '' if the file has no line end. */
function lineEndNear(base: Tokens, line: number): string {
  const before = Math.min(line, base.length) - 1;
  for (const i of [before, before - 1, line]) {
    const lineEnd = i >= 0 && i < base.length ? lineEndOf(base.at(i)) : '';
    if (lineEnd) return lineEnd;
  }
  return '';
}

/**
 * The lines of a hunk that starts at `start`, the added lines with the file's line end there. A hunk that
 * matches exactly, line ends included, was written for this file and keeps its own line ends.
 */
function withFileLineEnds(lines: HunkLine[], start: number, base: Tokens): HunkLine[] {
  const old = oldLines({ lines });
  const isExact = old.every((text, i) => start + i < base.length && base.at(start + i) === text);
  if (isExact && old.some(lineEndOf)) return lines;

  let line = start;
  return lines.map(({ op, text }) => {
    if (op !== DIFF_INSERT) line++;
    const lineEnd = op === DIFF_INSERT && lineEndNear(base, line);
    return { op, text: lineEnd ? withLineEnd(text, lineEnd) : text };
  });
}
