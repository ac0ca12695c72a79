import { requireCount, wrongType } from '../base/arguments.js';
import { type Change, DIFF_MATCH } from '../base/ops.js';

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
  changes: readonly Change<unknown>[],
  position: number,
  side: 'before' | 'after' = 'before',
): number {
  const length = Array.isArray(changes) && changes.length && changes[changes.length - 1]?.aEnd;
  if (typeof length !== 'number') throw wrongType('changes', changes, 'the changes of a diff');
  requireCount('position', position);
  if (position > length) throw new RangeError(`position is ${position}, but a ends at ${length}`);
  if (side !== 'before' && side !== 'after') {
    if (typeof side !== 'string') throw wrongType('side', side, "'before' or 'after'");
    throw new RangeError(`side is ${JSON.stringify(side)}: pass 'before' or 'after'`);
  }
  if (changes.length === 0) return 0;

  let found = 0;
  for (let high = changes.length - 1; found < high;) {
    const middle = (found + high) >>> 1;
    if (changes[middle].aEnd < position) found = middle + 1;
    else high = middle;
  }
  const { op, aStart, aEnd, bStart, bEnd } = changes[found];
  // Where differences are ignored, a match may be shorter in `b`.
  if (op === DIFF_MATCH && position < aEnd) return Math.min(bStart + position - aStart, bEnd);

  // The replacement runs from the end of one change to the end of another, which is a step or two on.
  let [before, last] = [found, found];
  while (before >= 0 && changes[before].op !== DIFF_MATCH) before--;
  while (last + 1 < changes.length && changes[last + 1].op !== DIFF_MATCH) last++;
  const [from, to] = [changes[before] ?? { aEnd: 0, bEnd: 0 }, changes[last]];
  const [atStart, atEnd] = [position === from.aEnd, position === to.aEnd];
  return (atStart === atEnd ? side === 'after' : atEnd) ? to.bEnd : from.bEnd;
}
