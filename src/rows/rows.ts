import { requireCount } from '../base/arguments.js';
import { finished, RESULT_STEPS } from '../base/limits.js';
import { MAX_CHANGES, requireWithin } from '../base/max-sizes.js';
import { asShare, type Meter } from '../base/meter.js';
import type { Script } from '../base/script.js';
import { startScriptLimits } from '#engine';
import { align, idsUnder } from '../text/align.js';
import { checkTexts, type TextOptions } from '../text/options.js';
import { placeLines } from '../text/readable/lines.js';
import { splitLines } from '../text/tokens/lines.js';
import type { Tokens } from '../text/tokens/tokens.js';
import { markWords } from './marks.js';
import type { FoldedRow, Row, RowLine, RowMark } from './model.js';
import { type Lines, pairLines } from './pairing.js';

/** The options of {@link diffRows}. `dmax` counts lines, as for {@link diffLines}. */
export interface RowOptions extends Omit<TextOptions, 'readable' | 'minMatch'> {
  /** How many unchanged rows to keep beside each change. The others are folded; by default, none are. */
  context?: number | undefined;
}

/**
 * The rows of a review: each edited line faces what it has become, with the changed words marked.
 * It takes the time of {@link diffLines}, and near-linear time on top. The pairing and the marks
 * are for a reader, and need not be minimal.
 *
 * @throws {@link DiffLimitError} at `dmax` or `timeoutMs`
 */
export function diffRows(a: string, b: string, options: RowOptions = {}): Row[] {
  const limits = startScriptLimits(options);
  const { meter } = limits;
  checkRows(a, b, options);
  const context = options.context ?? Infinity;

  const sides = [splitLines(a, meter), splitLines(b, meter)];
  requireWithin(MAX_CHANGES, sides[0].length + sides[1].length, 'lines in a and b');
  const ids = idsUnder(options, sides, meter);
  const script = asShare(meter, 0, 0.5, () =>
    align(
      ids,
      (leeway, side) => placeLines(sides[side], leeway, meter),
      { minimal: options.minimal, readable: true },
      limits,
    ),
  );
  const rows = asShare(meter, 0.5, 1, () => rowsOf({ sides, ids, options, meter }, script));
  return finished(meter, context === Infinity ? rows : folded(rows, context, meter));
}

/** Checks all the arguments of `diffRows` but the limits and `minimal`. */
export function checkRows(a: string, b: string, options: RowOptions): void {
  checkTexts(a, b, options);
  if (options.context !== Infinity) requireCount('context', options.context ?? 0);
}

/** The rows for a script of the lines. Between two pairs, deleted rows come before inserted ones. */
export function rowsOf(lines: Lines, script: Script): Row[] {
  const { sides, ids, options, meter } = lines;
  const [a, b] = sides;
  const partners = asShare(meter, 0, 0.5, () => pairLines(lines, script));
  const rows: Row[] = [];
  let y = 0;
  const insertUpTo = (end: number): void => {
    while (y < end) rows.push({ kind: 'inserted', a: null, b: line(b, y++) });
  };
  const line = (side: Tokens, i: number, marks: RowMark[] = []): RowLine => {
    meter?.spend(RESULT_STEPS);
    return { number: i + 1, text: side.at(i), marks };
  };
  const marksOf = (i: number, j: number): RowMark[][] | null => {
    // The word diff's own progress would mean nothing here, so the progress stands still meanwhile.
    const done = (1 + i / a.length) / 2;
    return asShare(meter, done, done, () => markWords(a.at(i), b.at(j), options, meter));
  };
  for (let x = 0; x < a.length; x++) {
    const partner = partners[x];
    const isSame = partner >= 0 && ids.a[x] === ids.b[partner];
    const marks = partner >= 0 && (isSame ? [] : marksOf(x, partner));
    if (marks) {
      insertUpTo(partner);
      const kind = isSame ? 'same' : 'changed';
      rows.push({ kind, a: line(a, x, marks[0]), b: line(b, y++, marks[1]) });
    } else rows.push({ kind: 'deleted', a: line(a, x), b: null });
  }
  insertUpTo(b.length);
  return rows;
}

function folded(rows: Row[], context: number, meter: Meter | null): Row[] {
  const shown: Row[] = [];
  let next = 0;
  const showUpTo = (end: number): void => {
    while (next < end) shown.push(rows[next++]);
  };
  for (let start = 0, end = 0; start < rows.length; start = ++end) {
    while (rows[end]?.kind === 'same') end++;
    meter?.spend(end - start + 1);
    const from = start === 0 ? 0 : start + context;
    const to = end === rows.length ? end : end - context;
    if (from >= to) continue;
    showUpTo(from);
    shown.push({ kind: 'folded', rows: rows.slice(from, to) as FoldedRow['rows'] });
    next = to;
  }
  showUpTo(rows.length);
  return shown;
}
