import { Meter } from '../../base/meter.js';
import type { Leeway } from '../../base/slide.js';
import { CR, LF, SPACE, TAB, type Text, Tokens, unitAt } from '../tokens/tokens.js';

// git's indent heuristic, which picks the place for a run of deleted or inserted lines that can slide.
// It scores the two splits, as git calls the boundaries above and below the run, by the indents and
// blank lines around them. Michael Haggerty fitted git's weights to diffs that people had rated.

const MAX_INDENT = 200;
const MAX_BLANKS = 20;
const MAX_SHIFTS = 100;
/** Stands for the indent of a blank line, and of a line beyond either end of the text. */
const BLANK = -1;

// The penalties of a split. Lower is better.
const AT_START = 1;
const AT_END = 21;
const EACH_BLANK = -30;
const EACH_BLANK_AFTER = 6;
/** Where the indent changes at the split: the penalty without blank lines beside it, and with them. */
const DEEPER = [-4, 10];
const SHALLOWER_THEN_DEEPER = [24, 17];
const SHALLOWER = [23, 17];
/** Of two places, the one whose splits are indented more gets this penalty. */
const INDENT_WEIGHT = 60;

interface Score {
  indents: number;
  penalty: number;
}

/** The start at which a run of deleted or inserted lines reads best. */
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

/** Walks from line `first` to one that is not blank. Gives its indent, and the blank lines passed. */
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
