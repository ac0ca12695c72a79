import { finished, type Limits, RESULT_STEPS } from '../base/limits.js';
import { Meter } from '../base/meter.js';
import { mergedScript, mergedSpans } from '../base/min-match.js';
import { type Change, DIFF_INSERT, lengthOf, type Span } from '../base/ops.js';
import { type Leeway, rearranged } from '../base/slide.js';
import { changesOf } from '../base/spans.js';
import { compareRaw, findScript, startScriptLimits } from '#engine';
import { align, idsUnder } from './align.js';
import { commonEnds } from './ends.js';
import { checkTexts, ignoresAnything, type TextOptions } from './options.js';
import { placeChars } from './readable/chars.js';
import { placeLines } from './readable/lines.js';
import { readableWords } from './readable/words.js';
import { countGraphemes, splitGraphemes } from './tokens/graphemes.js';
import { splitLines } from './tokens/lines.js';
import { unitsAreClusters } from './tokens/standalone.js';
import { Tokens } from './tokens/tokens.js';
import { joinSpaces, splitWords } from './tokens/words.js';

/** A change in a text. Its offsets are UTF-16 code units. */
export interface TextChange extends Change<string> {
  /** The number of lines, words or characters in it. */
  count: number;
}

/**
 * The fewest lines to delete and insert. A line includes its `\n`, and nothing else ends one, so a
 * missing last newline is a difference.
 *
 * @throws {@link DiffLimitError} at `dmax` or `timeoutMs`
 */
export function diffLines(a: string, b: string, options: TextOptions = {}): TextChange[] {
  return checkedDiff(lineChanges, a, b, options);
}

/**
 * The fewest words, runs of white space and punctuation marks to delete and insert. Scripts without
 * spaces, such as Chinese, Japanese and Thai, are split by the dictionaries of `Intl.Segmenter`.
 *
 * @throws {@link DiffLimitError} at `dmax` or `timeoutMs`
 */
export function diffWords(a: string, b: string, options: TextOptions = {}): TextChange[] {
  return checkedDiff(wordChanges, a, b, options);
}

/**
 * The fewest grapheme clusters to delete and insert: never half an emoji, a flag or an accent.
 *
 * @throws {@link DiffLimitError} at `dmax` or `timeoutMs`
 */
export function diffChars(a: string, b: string, options: TextOptions = {}): TextChange[] {
  return checkedDiff(charChanges, a, b, options);
}

function checkedDiff(diff: UnitDiff, a: string, b: string, options: TextOptions): TextChange[] {
  const limits = startScriptLimits(options);
  checkTexts(a, b, options);
  return finished(limits.meter, diff(a, b, options, limits));
}

/** `diffLines`, `diffWords` or `diffChars`, once the arguments are checked and the limits set. */
type UnitDiff = (a: string, b: string, options: TextOptions, limits: Limits) => TextChange[];

const lineChanges: UnitDiff = (a, b, options, limits) => {
  const { meter } = limits;
  return tokenChanges([splitLines(a, meter), splitLines(b, meter)], placeLines, options, limits);
};

const wordChanges: UnitDiff = (a, b, options, limits) => {
  const { meter } = limits;
  if (!options.readable) return inlineChanges(a, b, options, limits, splitWords);
  const [aWords, bWords] = [splitWords(a, meter), splitWords(b, meter)];
  const countOf = ({ op, aStart, aEnd, bStart, bEnd }: Span): number => {
    meter?.spend(RESULT_STEPS);
    return op === DIFF_INSERT ? bWords.countIn(bStart, bEnd) : aWords.countIn(aStart, aEnd);
  };
  const minMatch = options.minMatch ?? 1;
  const isShort = (match: Span): boolean => countOf(match) < minMatch;
  const spans = readableWords([aWords, bWords], options, limits);
  const merged = minMatch > 1 ? Array.from(mergedSpans(spans, a.length, b.length, isShort)) : spans;
  return merged.map((span) => change(a, b, span, countOf(span)));
};

const charChanges: UnitDiff = (a, b, options, limits) => {
  const { meter } = limits;
  if (
    options.ignoreCase ||
    options.ignoreWhitespace ||
    !unitsAreClusters(a, meter) ||
    !unitsAreClusters(b, meter)
  ) {
    return inlineChanges(a, b, options, limits, splitGraphemes, countGraphemes);
  }
  // Each code unit is a whole cluster, so the strings are compared as they are, with no tokens.
  let script = findScript(compareRaw(a, b, meter), limits, options);
  if (options.readable) {
    const place = (leeway: Leeway, side: number): number =>
      placeChars({ text: [a, b][side] }, leeway, meter);
    script = rearranged(script, (x, y) => a.charCodeAt(x) === b.charCodeAt(y), meter, place);
  }
  return changesOf(mergedScript(script, options.minMatch ?? 1, meter), meter, (span) =>
    change(a, b, span, lengthOf(span)),
  );
};

/** For each kind of token: the diff, and the function that splits a text into such tokens. */
export const TEXT_UNITS = {
  lines: { changes: lineChanges, split: splitLines<string> },
  words: { changes: wordChanges, split: splitWords },
  chars: { changes: charChanges, split: splitGraphemes },
};

export type TextUnit = keyof typeof TEXT_UNITS;

/**
 * Changes of words or characters. Where the options allow it, the common start and end of the texts are
 * left out of the search, and then added to the first and the last match.
 */
function inlineChanges(
  a: string,
  b: string,
  options: TextOptions,
  limits: Limits,
  split: (text: string, meter: Meter | null) => Tokens,
  count = (text: string, meter: Meter | null): number => split(text, meter).length,
): TextChange[] {
  const { meter } = limits;
  const needsWholeTexts = options.readable || options.minimal === false || ignoresAnything(options);
  const [cutStart, cutEnd] = needsWholeTexts ? [0, 0] : commonEnds(a, b, meter);
  const mode = options.ignoreWhitespace;
  const sides = [a, b].map((text) => {
    const tokens = split(text.slice(cutStart, text.length - cutEnd), meter);
    return mode ? joinSpaces(tokens, mode, meter) : tokens;
  });
  const changes = tokenChanges(sides, placeChars, options, limits);
  if (mode === 'all') {
    // `joinSpaces` has put an extra token at the start of each text, which must not be counted.
    const [first] = changes;
    first.count--;
    if (first.aEnd === 0 && first.bEnd === 0) changes.shift();
  }
  if (cutStart + cutEnd === 0) return changes;
  const last = changes.length - 1;
  changes[0].count += count(a.slice(0, cutStart), meter);
  changes[last].count += count(a.slice(a.length - cutEnd), meter);
  changes.forEach((span, i) => {
    const [toStart, toEnd] = [i > 0 ? cutStart : 0, i < last ? cutStart : cutStart + cutEnd];
    span.aStart += toStart;
    span.bStart += toStart;
    span.aEnd += toEnd;
    span.bEnd += toEnd;
    if (toStart !== toEnd) span.value = a.slice(span.aStart, span.aEnd);
  });
  return changes;
}

function tokenChanges(
  sides: Tokens[],
  placeIn: (tokens: Tokens, leeway: Leeway, meter: Meter | null) => number,
  options: TextOptions,
  limits: Limits,
): TextChange[] {
  const { meter } = limits;
  const [a, b] = sides;
  const place = (leeway: Leeway, side: number): number => placeIn(sides[side], leeway, meter);
  const script = align(idsUnder(options, sides, meter), place, options, limits);
  return changesOf(mergedScript(script, options.minMatch ?? 1, meter), meter, (span) => {
    const inCodeUnits = {
      op: span.op,
      aStart: a.bounds[span.aStart],
      aEnd: a.bounds[span.aEnd],
      bStart: b.bounds[span.bStart],
      bEnd: b.bounds[span.bEnd],
    };
    return change(a.text, b.text, inCodeUnits, lengthOf(span));
  });
}

function change(
  a: string,
  b: string,
  { op, aStart, aEnd, bStart, bEnd }: Span,
  count: number,
): TextChange {
  const value = op === DIFF_INSERT ? b.slice(bStart, bEnd) : a.slice(aStart, aEnd);
  return { op, aStart, aEnd, bStart, bEnd, value, count };
}
