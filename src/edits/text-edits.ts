import { requireCount, wrongType } from '../base/arguments.js';
import { finished, type LimitOptions } from '../base/limits.js';
import { DIFF_INSERT, DIFF_MATCH } from '../base/ops.js';
import type { TextEdit } from '../base/text-edit.js';
import { isSafeForChars, isSafeForWords, nextBreak } from '../text/breaks.js';
import { TEXT_UNITS, type TextChange } from '../text/changes.js';
import { prefixAndSuffix, WORTH_TRIMMING } from '../text/ends.js';
import { checkTexts } from '../text/options.js';
import { startScriptLimits } from '#engine';
import { editAtCursor, moveToCursor, type Texts } from './cursor.js';

/** How `textEdits` compares. No difference can be ignored, since the edits must give `b`. */
export interface TextEditOptions extends LimitOptions {
  /** What an edit replaces whole: grapheme clusters, which is the default, words or lines. */
  by?: 'chars' | 'words' | 'lines' | undefined;
  /** The caret's offset in `b`. An insertion or deletion that could stand in several places ends there. */
  cursor?: number | undefined;
  /** `false` asks for correct edits in near-linear time, which are the fewest only if that is quick. */
  minimal?: boolean | undefined;
}

/**
 * The edits that make `b` of `a`, placed as `readable` places changes. No two touch, and none cuts a
 * grapheme cluster or a CRLF. Only the characters or words near the differences are split and searched.
 *
 * @throws {@link DiffLimitError} at `dmax` or `timeoutMs`
 */
export function textEdits(a: string, b: string, options: TextEditOptions = {}): TextEdit[] {
  const limits = startScriptLimits(options);
  checkTextEdits(a, b, options);
  if (a === b) return [];
  const { cursor, minimal } = options;
  const by = options.by ?? 'chars';
  const texts = { a, b, by, meter: limits.meter };
  // A keystroke or a paste at the caret needs no search, unless its tokens must be counted for `dmax`.
  const isWithinDmax = limits.dmax === 0 || Math.abs(a.length - b.length) < limits.dmax;
  const typed = cursor != null && isWithinDmax && editAtCursor(texts, cursor);
  if (typed) return finished(limits.meter, [typed]);

  const editsWithout = (cutStart: number, cutEnd: number): TextEdit[] => {
    const [aPart, bPart] = [
      a.slice(cutStart, a.length - cutEnd),
      b.slice(cutStart, b.length - cutEnd),
    ];
    return editsOf(
      TEXT_UNITS[by].changes(aPart, bPart, { readable: true, minimal }, limits),
      cutStart,
    );
  };
  const edits = editsNearDifferences(texts, editsWithout) ?? editsWithout(0, 0);
  if (cursor != null) moveToCursor(texts, edits, cursor);
  return finished(limits.meter, edits);
}

/** Checks all the arguments of `textEdits` but the limits and `minimal`. */
export function checkTextEdits(a: string, b: string, { by, cursor }: TextEditOptions): void {
  checkTexts(a, b, {});
  if (by != null && by !== 'chars' && by !== 'words' && by !== 'lines') {
    const wanted = "'chars', 'words' or 'lines'";
    if (typeof by !== 'string') throw wrongType('by', by, wanted);
    throw new RangeError(`by is ${JSON.stringify(by)}: pass ${wanted}`);
  }
  if (cursor == null) return;
  requireCount('cursor', cursor);
  if (cursor > b.length) throw new RangeError(`cursor is ${cursor}, but b ends at ${b.length}`);
}

/** The fewest common code units that are kept on each side of the differences, for edits to slide into. */
const MIN_MARGIN = 4;

/**
 * Compares only the part of the texts that differs, with a margin of common text around it. Returns null
 * if they must be compared whole: when an edit slides out of the margin, and always for lines, which are
 * quick to split and whose best place depends on many lines around them.
 */
function editsNearDifferences(
  { a, b, by, meter }: Texts,
  editsWithout: (cutStart: number, cutEnd: number) => TextEdit[],
): TextEdit[] | null {
  const shorter = Math.min(a.length, b.length);
  if (by === 'lines' || shorter < WORTH_TRIMMING) return null;
  const [prefix, suffix] = prefixAndSuffix(a, b, meter);
  // The margin is as long as the part that differs. Around a single insertion or deletion, the prefix
  // and the suffix overlap instead, by as much as it can slide.
  const margin = MIN_MARGIN + Math.abs(shorter - prefix - suffix);
  const isSafe = by === 'words' ? isSafeForWords : isSafeForChars;
  const start = nextBreak(a, prefix - margin, -1, isSafe);
  const end = nextBreak(a, a.length - suffix + margin, 1, isSafe);
  // One more token on each side shows whether an edit slides out of the margin.
  const [cutStart, cutEnd] = [
    nextBreak(a, start, -1, isSafe),
    a.length - nextBreak(a, end, 1, isSafe),
  ];
  const edits = editsWithout(cutStart, cutEnd);
  const slidOut =
    (cutStart > 0 && edits[0].from < start) || (cutEnd > 0 && edits[edits.length - 1].to > end);
  return slidOut ? null : edits;
}

/** One edit for each run of changes between two matches, moved on by `offset`. */
function editsOf(changes: TextChange[], offset: number): TextEdit[] {
  const edits: TextEdit[] = [];
  for (const { op, aStart, aEnd, value } of changes) {
    if (op === DIFF_MATCH) continue;
    const [from, to] = [offset + aStart, offset + aEnd];
    const insert = op === DIFF_INSERT ? value : '';
    const last = edits.length - 1;
    if (last < 0 || edits[last].to < from) edits.push({ from, to, insert });
    else edits[last] = { from: edits[last].from, to, insert: edits[last].insert + insert };
  }
  return edits;
}
