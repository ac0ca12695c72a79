import { requireCount, wrongType } from '../arguments.js';
import { DIFF_DELETE, DIFF_INSERT } from '../engine/script.js';
import { callbacksOf, indexable, type SequenceOptions } from './elements.js';
import { startLimits } from './limits.js';
import { alignSequences } from './sequences.js';

/** One edit. Items are plain data, and survive JSON wherever their elements do. */
export interface DiffItem<E> {
  /** Whether `elem` is deleted or inserted. */
  op: 'del' | 'ins';
  /** Its index in the list as patched so far. */
  pos: number;
  /** The element: from `a` for a deletion, from `b` for an insertion. */
  elem: E;
}

/**
 * The minimal script as one item an edit, which {@link patch} applies without needing `b`.
 *
 * @throws {@link DiffLimitError} at `dmax` or `timeoutMs`
 */
export function diffItems<E, K = E>(
  a: Iterable<E>,
  b: Iterable<E>,
  options: SequenceOptions<E, K> = {},
): DiffItem<E>[] {
  const { aList, bList, spans } = alignSequences(a, b, options);
  const items: DiffItem<E>[] = [];
  for (const { op, aStart, aEnd, bStart, bEnd } of spans) {
    if (op === DIFF_DELETE) {
      for (let i = aStart; i < aEnd; i++) items.push({ op: 'del', pos: bStart, elem: aList[i] });
    } else if (op === DIFF_INSERT) {
      for (let j = bStart; j < bEnd; j++) items.push({ op: 'ins', pos: j, elem: bList[j] });
    }
  }
  return items;
}

/**
 * Applies the items of {@link diffItems} to `list`, in linear time, and returns a new array.
 *
 * @throws RangeError that names the item, if it deletes an element that is not there (by `key` and
 * `equals`), or its position is out of range or out of order
 */
export function patch<E, K = E>(
  list: Iterable<E>,
  items: Iterable<DiffItem<E>>,
  options: SequenceOptions<E, K> = {},
): E[] {
  const limits = startLimits(options);
  const { keyOf, same } = callbacksOf(options, limits);
  const source = indexable('list', list, limits);
  const edits = indexable('items', items, limits);
  const result: E[] = [];
  let read = 0;
  const keepUntil = (end: number): void => {
    for (; read < end; limits.meter?.spend(1)) result.push(source[read++]);
  };

  for (let i = 0; i < edits.length; i++) {
    const { op, pos, elem } = checkedItem(edits[i], i);
    const refusal = (cause: string): RangeError =>
      new RangeError(`item ${i} (${op} at ${pos}) ${cause}`);
    const at = read + pos - result.length;
    if (at < read)
      throw refusal(`is out of order: the items before it have reached ${result.length}`);
    if (at > source.length || (op === 'del' && at === source.length)) {
      throw refusal(
        `is out of range: the list has ${result.length + source.length - read} elements by then`,
      );
    }
    keepUntil(at);
    if (op === 'ins') result.push(elem);
    else if (!same(keyOf(source[read++]), keyOf(elem))) {
      throw refusal(`deletes an element that is not there: check the list, or pass key or equals`);
    }
    limits.meter?.spend(1);
  }
  keepUntil(source.length);
  return result;
}

function checkedItem<E>(item: DiffItem<E>, i: number): DiffItem<E> {
  if (item?.op !== 'del' && item?.op !== 'ins') {
    throw wrongType(`item ${i}`, item, "an object whose op is 'del' or 'ins'");
  }
  requireCount(`the pos of item ${i}`, item.pos);
  return item;
}
