import { Meter } from '../../base/meter.js';
import type { Leeway } from '../../base/slide.js';
import { CR, LF, SPACE, TAB, type Text, Tokens, unitAt } from '../tokens/tokens.js';

// The measures and weights that git publishes for its indent heuristic. Michael Haggerty fitted
// them to diffs that people had rated. A split is the boundary above or below a group.

const MAX_INDENT = 200;
const MAX_BLANKS = 20;
const MAX_SHIFTS = 100;
/** The indent of a line of white space alone, and of one that is not there. */
const BLANK = -1;

const AT_START = 1;
const AT_END = 21;
const EACH_BLANK = -30;
const EACH_BLANK_AFTER = 6;
/** For a split whose indent is not that of the line before: without blanks beside it, and with. */
const DEEPER = [-4, 10];
const SHALLOWER_THEN_DEEPER = [24, 17];
const SHALLOWER = [23, 17];
/** What the lesser indent is worth in penalties. */
const INDENT_WEIGHT = 60;

interface Score {
  indents: number;
  penalty: number;
}

/** The start at which a group of lines reads best. */
export function placeLines(
  lines: Tokens<Text>,
  { highest, lowest, size }: Leeway,
  meter: Meter | null,
): number {
  let best = { start: lowest, indents: 0, penalty: Infinity };
  const first = Math.max(highest, lowest - Math.min(size + 1, MAX_SHIFTS));
  for (let start = first; start <= lowest; start++) {
    const score = { start, indents: 0, penalty: 0 };
    addSplit(score, lines, start, meter);
    addSplit(score, lines, start + size, meter);
    const indentPenalty = INDENT_WEIGHT * Math.sign(score.indents - best.indents);
    if (score.penalty + indentPenalty <= best.penalty) best = score;
  }
  return best.start;
}

function addSplit(score: Score, lines: Tokens<Text>, split: number, meter: Meter | null): void {
  const before = nearestText(lines, split - 1, -1, meter);
  const further = nearestText(lines, split + 1, 1, meter);
  const next = split < lines.length ? indentOf(lines, split, meter) : BLANK;
  const indent = next === BLANK ? further.indent : next;
  const blanksAfter = next === BLANK ? 1 + further.blanks : 0;
  const blanks = before.blanks + blanksAfter;

  score.indents += indent;
  score.penalty += EACH_BLANK * blanks + EACH_BLANK_AFTER * blanksAfter;
  if (split === 0) score.penalty += AT_START;
  if (split === lines.length) score.penalty += AT_END;
  if (indent === BLANK || before.indent === BLANK || indent === before.indent) return;
  const shallower = further.indent > indent ? SHALLOWER_THEN_DEEPER : SHALLOWER;
  score.penalty += (indent > before.indent ? DEEPER : shallower)[blanks > 0 ? 1 : 0];
}

/** The indent of the first line from `first` on that is not blank, and the blanks before it. */
function nearestText(
  lines: Tokens<Text>,
  first: number,
  step: 1 | -1,
  meter: Meter | null,
): { indent: number; blanks: number } {
  let blanks = 0;
  for (let i = first; i >= 0 && i < lines.length; i += step) {
    const indent = indentOf(lines, i, meter);
    if (indent !== BLANK) return { indent, blanks };
    if (++blanks === MAX_BLANKS) return { indent: 0, blanks };
  }
  return { indent: BLANK, blanks };
}

function indentOf({ text, bounds }: Tokens<Text>, line: number, meter: Meter | null): number {
  let indent = 0;
  for (let at = bounds[line]; at < bounds[line + 1]; at++) {
    meter?.spend(1);
    const unit = unitAt(text, at);
    if (unit === SPACE) indent++;
    else if (unit === TAB) indent += 8 - (indent % 8);
    else if (unit !== CR && unit !== LF) return indent;
    if (indent >= MAX_INDENT) return MAX_INDENT;
  }
  return BLANK;
}
