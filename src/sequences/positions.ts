import { requireCount, wrongType } from '../base/arguments.js';
import { type Change, DIFF_DELETE, DIFF_MATCH, type DiffOp, type Span } from '../base/ops.js';
import { checkEdits, type TextEdit } from '../base/text-edit.js';

/** The place in the new text of a place in the text that `edits` apply to, in O(n) for n edits. */
export function mapPosition(
  edits: readonly TextEdit[],
  position: number,
  side?: 'before' | 'after',
): number;
/**
 * The place in `b` of a place in `a`, such as a cursor, in O(log n). The two ends of a deleted stretch
 * go to the two ends of what replaces it. The result never falls as `position` rises.
 *
 * @param changes all the changes of `diffSequences`, `diffLines`, `diffWords` or `diffChars`
 * @param position from 0 to the length of `a`
 * @param side whether a place inside a deleted stretch, or at a bare insertion, goes before the new
 *   elements or after them
 */
export function mapPosition(
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- a union would widen a public type
  changes: readonly Change<unknown>[],
  position: number,
  side?: 'before' | 'after',
): number;
export function mapPosition(
  changes: readonly (Span | TextEdit)[],
  position: number,
  side: 'before' | 'after' = 'before',
): number {
  const spans = asSpans(changes);
  checkPosition('position', position, spans);
  if (side !== 'before' && side !== 'after') {
    if (typeof side !== 'string') throw wrongType('side', side, "'before' or 'after'");
    throw new RangeError(`side is ${JSON.stringify(side)}: pass 'before' or 'after'`);
  }
  return positionInB(spans, position, side);
}

/**
 * Where a range of `a`, such as a selection or a comment, is in `b`, and whether anything inside it was
 * `edited`; or null if it was not empty and has nothing left. An insertion at either end stays outside,
 * and so does the new text of a replacement that the range covers only in part.
 *
 * @param changes edits, or all the changes of a diff
 */
export function mapRange(
  changes: readonly Change<unknown>[] | readonly TextEdit[],
  from: number,
  to: number,
): {
  /** Where the range starts in `b`. */
  from: number;
  /** Where it ends, exclusive. */
  to: number;
  /** Whether anything inside it has changed. */
  edited: boolean;
} | null {
  const spans = asSpans(changes);
  checkPosition('from', from, spans);
  checkPosition('to', to, spans);
  if (to < from) throw new RangeError(`to is ${to}, which is before from at ${from}`);
  const { op, aStart, aEnd } = spans[spanReaching(spans, from + 1)];
  const edited = from < aEnd && (op === DIFF_MATCH ? aEnd : aStart) < to;
  const [start, end] = [positionInB(spans, from, 'after'), positionInB(spans, to, 'before')];
  if (from < to && edited && end <= start) return null;
  return { from: Math.min(start, end), to: end, edited };
}

function asSpans(list: readonly (Span | TextEdit)[]): readonly Span[] {
  const last = Array.isArray(list) ? list[list.length - 1] : null;
  if (typeof last?.aEnd === 'number') return list as Span[];
  if (!Array.isArray(list) || (list.length > 0 && list[0]?.from === undefined)) {
    throw wrongType('changes', list, 'the changes of a diff');
  }
  return spansOfEdits(list as TextEdit[]);
}

/** Edits do not say where `a` ends, so their last match is endless. */
function spansOfEdits(edits: readonly TextEdit[]): Span[] {
  checkEdits(edits, Infinity);
  const spans: Span[] = [];
  let [x, y] = [0, 0];
  const add = (op: DiffOp, aLength: number, bLength: number): void => {
    spans.push({ op, aStart: x, aEnd: (x += aLength), bStart: y, bEnd: (y += bLength) });
  };
  for (const { from, to, insert } of edits) {
    if (from === to && insert === '') continue;
    if (from > x) add(DIFF_MATCH, from - x, from - x);
    // To a position, all that is no match is alike.
    add(DIFF_DELETE, to - from, insert.length);
  }
  add(DIFF_MATCH, Infinity, Infinity);
  return spans;
}

function checkPosition(name: string, position: number, spans: readonly Span[]): void {
  requireCount(name, position);
  const length = spans[spans.length - 1].aEnd;
  if (position > length) throw new RangeError(`${name} is ${position}, but a ends at ${length}`);
}

/** The index of the first span that ends at `position` of `a` or later, or else of the last span. */
function spanReaching(spans: readonly Span[], position: number): number {
  let low = 0;
  for (let high = spans.length - 1; low < high;) {
    const middle = (low + high) >>> 1;
    if (spans[middle].aEnd < position) low = middle + 1;
    else high = middle;
  }
  return low;
}

function positionInB(spans: readonly Span[], position: number, side: 'before' | 'after'): number {
  const found = spanReaching(spans, position);
  const { op, aStart, aEnd, bStart, bEnd } = spans[found];
  // Where differences are ignored, a match may be shorter in `b`.
  if (op === DIFF_MATCH && position < aEnd) return Math.min(bStart + position - aStart, bEnd);

  // The replacement runs from the end of the match before it to the end of its last span.
  let [before, last] = [found, found];
  while (before >= 0 && spans[before].op !== DIFF_MATCH) before--;
  while (last + 1 < spans.length && spans[last + 1].op !== DIFF_MATCH) last++;
  const [from, to] = [spans[before] ?? { aEnd: 0, bEnd: 0 }, spans[last]];
  const [atStart, atEnd] = [position === from.aEnd, position === to.aEnd];
  return (atStart === atEnd ? side === 'after' : atEnd) ? to.bEnd : from.bEnd;
}
