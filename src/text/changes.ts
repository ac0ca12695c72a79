import { type Limits, RESULT_STEPS, startLimits } from '../base/limits.js';
import { type Change, DIFF_INSERT, lengthOf, type Span } from '../base/ops.js';
import { findSpans, rawComparison } from '../engine/index.js';
import { alignTexts, checkTexts, type Splitter } from './align.js';
import type { TextOptions } from './options.js';
import { isPlain, splitGraphemes } from './tokens/graphemes.js';
import { splitLines } from './tokens/lines.js';
import { TOKEN_STEPS, Tokens } from './tokens/tokens.js';
import { isWhiteSpace, splitWords } from './tokens/words.js';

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
  const limits = startLimits(options);
  checkTexts(a, b, options);
  return diffTokens(a, b, splitLines, options, limits);
}

/**
 * The fewest words, runs of white space and punctuation marks to delete and insert. Scripts without
 * spaces, such as Chinese, Japanese and Thai, are split by the dictionaries of `Intl.Segmenter`.
 *
 * @throws {@link DiffLimitError} at `dmax` or `timeoutMs`
 */
export function diffWords(a: string, b: string, options: TextOptions = {}): TextChange[] {
  const limits = startLimits(options);
  checkTexts(a, b, options);
  return diffInline(a, b, splitWords, options, limits);
}

/**
 * The fewest grapheme clusters to delete and insert: never half an emoji, a flag or an accent.
 *
 * @throws {@link DiffLimitError} at `dmax` or `timeoutMs`
 */
export function diffChars(a: string, b: string, options: TextOptions = {}): TextChange[] {
  const limits = startLimits(options);
  checkTexts(a, b, options);
  if (options.ignoreCase || options.ignoreWhitespace || !isPlain(a) || !isPlain(b)) {
    return diffInline(a, b, splitGraphemes, options, limits);
  }
  return findSpans(rawComparison(a, b, limits), limits).map((span) =>
    change(a, b, span, lengthOf(span), limits),
  );
}

function diffInline(
  a: string,
  b: string,
  split: Splitter,
  options: TextOptions,
  limits: Limits,
): TextChange[] {
  const mode = options.ignoreWhitespace;
  if (!mode) return diffTokens(a, b, split, options, limits);
  const changes = diffTokens(a, b, joiningSpaces(split, mode), options, limits);
  if (mode === 'all') {
    // The first change is the match of the two leading tokens, which are not part of either text.
    const [first] = changes;
    first.count--;
    if (first.aEnd === 0 && first.bEnd === 0) changes.shift();
  }
  return changes;
}

/**
 * Makes each run of white space one token, or, to ignore it altogether, a part of the token before
 * it. For that, every text starts with an extra token, empty but for its leading white space.
 */
function joiningSpaces(split: Splitter, mode: 'change' | 'all'): Splitter {
  return (text, meter) => {
    const tokens = split(text, meter);
    const joined = new Tokens(text);
    if (mode === 'all') joined.add(0);
    for (let i = 0, afterSpace = false; i < tokens.length; i++) {
      const space = isWhiteSpace(tokens.at(i));
      if (space && (afterSpace || mode === 'all')) joined.extend(tokens.bounds[i + 1]);
      else joined.add(tokens.bounds[i + 1]);
      afterSpace = space;
      meter?.spend(TOKEN_STEPS);
    }
    return joined;
  };
}

function diffTokens(
  aText: string,
  bText: string,
  split: Splitter,
  options: TextOptions,
  limits: Limits,
): TextChange[] {
  const { a, b, spans } = alignTexts(aText, bText, split, options, limits);
  return spans.map((span) => {
    const inUnits = {
      op: span.op,
      aStart: a.bounds[span.aStart],
      aEnd: a.bounds[span.aEnd],
      bStart: b.bounds[span.bStart],
      bEnd: b.bounds[span.bEnd],
    };
    return change(aText, bText, inUnits, lengthOf(span), limits);
  });
}

function change(
  a: string,
  b: string,
  { op, aStart, aEnd, bStart, bEnd }: Span,
  count: number,
  { meter }: Limits,
): TextChange {
  meter?.spend(RESULT_STEPS);
  const value = op === DIFF_INSERT ? b.slice(bStart, bEnd) : a.slice(aStart, aEnd);
  return { op, aStart, aEnd, bStart, bEnd, value, count };
}
