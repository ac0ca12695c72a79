import { Meter } from '../base/meter.js';
import type { TextEdit } from '../base/text-edit.js';
import { isSafeForChars, isSafeForWords, nextBreak } from '../text/breaks.js';
import { TEXT_UNITS, type TextUnit } from '../text/changes.js';
import { isWhiteSpace } from '../text/tokens/words.js';

/** The two texts of a call, the tokens that its edits keep whole, and its clock. */
export interface Texts {
  readonly a: string;
  readonly b: string;
  readonly by: TextUnit;
  readonly meter: Meter | null;
}

/** The one insertion or deletion that makes `b` of `a`, ends at `cursor` and cuts no token, if there is one. */
export function editAtCursor({ a, b, by, meter }: Texts, cursor: number): TextEdit | null {
  const from = cursor - Math.max(0, b.length - a.length);
  const to = from + Math.max(0, a.length - b.length);
  if (from < 0 || a.length === b.length) return null;
  if (a.slice(0, from) !== b.slice(0, from) || a.slice(to) !== b.slice(cursor)) return null;
  const isWhole = (text: string, end: number): boolean =>
    isBoundary(text, from, by, meter) && (end === from || isBoundary(text, end, by, meter));
  return isWhole(a, to) && isWhole(b, cursor) ? { from, to, insert: b.slice(from, cursor) } : null;
}

/** Moves one of `edits` along repeated text to `cursor`, if it can get there without touching another. */
export function moveToCursor(texts: Texts, edits: TextEdit[], cursor: number): void {
  const { a, b } = texts;
  let growth = 0;
  for (const [i, edit] of edits.entries()) {
    // Between its two neighbours, this edit is the only difference.
    const [start, end] = [edits[i - 1]?.to ?? 0, edits[i + 1]?.from ?? a.length];
    const bStart = start + growth;
    growth += edit.insert.length - (edit.to - edit.from);
    const isReplacement = edit.to > edit.from && edit.insert !== '';
    if (isReplacement || cursor < bStart || cursor > end + growth) continue;
    const between = { ...texts, a: a.slice(start, end), b: b.slice(bStart, end + growth) };
    const moved = editAtCursor(between, cursor - bStart);
    if (!moved || (i > 0 && moved.from === 0) || start + moved.to === edits[i + 1]?.from) continue;
    edits[i] = { ...moved, from: start + moved.from, to: start + moved.to };
    return;
  }
}

/** Whether an edit may start or end at `at`. Only the text near it is split. */
function isBoundary(text: string, at: number, by: TextUnit, meter: Meter | null): boolean {
  if (at === 0 || at === text.length) return true;
  // As in `readable`, an edit of words may take a part of a run of white space.
  const unit = by === 'words' && isWhiteSpace(text[at - 1]) ? 'chars' : by;
  const isSafe = unit === 'words' ? isSafeForWords : isSafeForChars;
  const [start, end] = [nextBreak(text, at, -1, isSafe), nextBreak(text, at, 1, isSafe)];
  const tokens = TEXT_UNITS[unit].split(text.slice(start, end), meter);
  return tokens.countIn(at - start - 1, at - start + 1) === 2;
}
