// Diffs the lines of two texts, and groups the changes into hunks. An outline is a hunk without its lines' text.

import type { Limits } from '../../base/limits.js';
import { allocate } from '../../base/memory.js';
import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH, type DiffOp } from '../../base/ops.js';
import { forEachReplacement } from '../../base/spans.js';
import { alignLines } from '../../text/align.js';
import { lacksLastNewline } from '../../text/tokens/lines.js';
import { CR, isAsciiSpace, LF, type Text, Tokens, unitAt } from '../../text/tokens/tokens.js';
import { contextOption, type HunkOptions } from '../inputs.js';
import type { Hunk } from '../model.js';

/** Told of the lines from `start` up to `end`, which are those of `b` for an insertion. */
export type RunVisitor<T extends Text> = (
  op: DiffOp,
  lines: Tokens<T>,
  start: number,
  end: number,
) => void;

/** Where a hunk lies, context included, and a way to go through its lines. */
interface Outline<T extends Text> extends Omit<Hunk, 'lines'> {
  forEachRun(visit: RunVisitor<T>): void;
}

/** The fields of a replacement: the lines `a[aStart, aEnd)` become `b[bStart, bEnd)`. */
const A_START = 0;
const A_END = 1;
const B_START = 2;
const B_END = 3;
/** 0 if it has only blank lines that `ignoreBlankLines` ignores, and otherwise 1. */
const MATTERS = 4;
const FIELDS = 5;

/**
 * The hunks: replacements, grouped where their `context` lines would touch. With `ignoreBlankLines`, as in
 * GNU diff, a replacement of blank lines joins the one before only within its context, and makes no hunk by itself.
 */
export function* outlinesOf<T extends Text>(
  [a, b]: Tokens<T>[],
  options: HunkOptions,
  limits: Limits,
): Generator<Outline<T>> {
  const context = contextOption(options);
  const list = findReplacements(a, b, options, limits);
  for (let next = 0; next < list.length;) {
    const first = next;
    let last = first;
    let matters = list[first + MATTERS];
    for (next += FIELDS; next < list.length; last = next, next += FIELDS) {
      const reach = list[next + MATTERS] ? 2 * context : context - 1;
      if (list[next + A_START] - list[last + A_END] > reach) break;
      matters |= list[next + MATTERS];
    }
    if (!matters) continue;
    const before = Math.min(context, list[first + A_START]);
    const after = Math.min(context, a.length - list[last + A_END]);
    yield {
      aStart: list[first + A_START] - before,
      aEnd: list[last + A_END] + after,
      bStart: list[first + B_START] - before,
      bEnd: list[last + B_END] + after,
      forEachRun(visit) {
        let shown = this.aStart;
        for (let at = first; at <= last; at += FIELDS) {
          visit(DIFF_MATCH, a, shown, list[at + A_START]);
          visit(DIFF_DELETE, a, list[at + A_START], (shown = list[at + A_END]));
          visit(DIFF_INSERT, b, list[at + B_START], list[at + B_END]);
        }
        visit(DIFF_MATCH, a, shown, this.aEnd);
      },
    };
  }
}

/** Applies `minMatch` after the test for blank lines: `mergedScript` would put matched text among those lines. */
function findReplacements(
  a: Tokens<Text>,
  b: Tokens<Text>,
  options: HunkOptions,
  limits: Limits,
): Int32Array {
  const minMatch = Math.max(1, options.minMatch ?? 1);
  const script = alignLines([a, b], options, limits);
  const list = allocate(FIELDS * script.length);
  let last = -FIELDS;
  forEachReplacement(script, limits.meter, (aStart, aEnd, bStart, bEnd) => {
    // With white space ignored, a last line without a newline can match. Nothing can follow it as
    // it is, so it is replaced too.
    const taken = aStart === a.length && lacksLastNewline(a) ? 1 : 0;
    if (last < 0 || aStart - taken - list[last + A_END] >= minMatch) {
      last += FIELDS;
      list[last + A_START] = aStart - taken;
      list[last + B_START] = bStart - taken;
    }
    list[last + A_END] = aEnd;
    list[last + B_END] = bEnd;
    const isIgnored = areIgnored(a, aStart, aEnd, options) && areIgnored(b, bStart, bEnd, options);
    if (!isIgnored) list[last + MATTERS] = 1;
  });
  return list.subarray(0, last + FIELDS);
}

/** Whether `ignoreBlankLines` covers these lines: they are empty but for what the options ignore. */
function areIgnored(lines: Tokens<Text>, from: number, to: number, options: HunkOptions): boolean {
  const { ignoreBlankLines, ignoreWhitespace, stripTrailingCr } = options;
  if (!ignoreBlankLines) return false;
  for (let at = lines.bounds[from]; at < lines.bounds[to]; at++) {
    const unit = unitAt(lines.text, at);
    if (unit === LF || (ignoreWhitespace && isAsciiSpace(unit))) continue;
    if (!stripTrailingCr || unit !== CR || unitAt(lines.text, at + 1) !== LF) return false;
  }
  return true;
}
