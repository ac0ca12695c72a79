import { Meter } from '../../base/meter.js';
import { DIFF_INSERT } from '../../base/ops.js';
import { normalize } from '../../text/normalize.js';
import { Tokens } from '../../text/tokens/tokens.js';
import { lineEndOf, withLineEnd } from '../line-ends.js';
import type { HunkLine } from '../model.js';
import { oldLines } from './hunks.js';
import type { KeyOf } from './search.js';

export function keyIgnoring(ignoreWhitespace: 'change' | 'all', meter: Meter | null): KeyOf {
  const options = { ignoreWhitespace };
  return (line) => `${normalize(line, true, options, meter)}\n`;
}

/** The line end that the file has just before `line`, or else at `line`; '' if the file has no line end. */
export function lineEndNear(base: Tokens, line: number): string {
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
export function withFileLineEnds(lines: HunkLine[], start: number, base: Tokens): HunkLine[] {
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
