import { requireCount, requireOptional, wrongType } from '../base/arguments.js';
import { MAX_ITEMS, MAX_LIST, requireWithin } from '../base/max-sizes.js';
import { finished, RESULT_STEPS, startLimits } from '../base/limits.js';
import { DIFF_MATCH } from '../base/ops.js';
import { giveBack } from '../base/script.js';
import { spansOf } from '../base/spans.js';
import { startScriptLimits } from '#engine';
import {
  callbacksOf,
  indexable,
  readerOf,
  readInputs,
  remedyFor,
  scriptOf,
  type SequenceOptions,
} from './elements.js';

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
export function diffItems<A, B = A, K = A | B>(
  a: Iterable<A> | ArrayBufferLike | DataView,
  b: Iterable<B> | ArrayBufferLike | DataView,
  options: SequenceOptions<A | B, K> = {},
): DiffItem<A | B>[] {
  const inputs = readInputs(a, b, startScriptLimits(options, remedyFor(options)));
  const items: DiffItem<A | B>[] = [];
  const add = (item: DiffItem<A | B>): void => {
    items.push(item);
    inputs.limits.meter?.spend(RESULT_STEPS);
  };
  const script = scriptOf(inputs, options);
  requireWithin(MAX_ITEMS, script.edits(), 'items in the result');
  const [readA, readB] = [readerOf(inputs.a), readerOf(inputs.b)];
  for (const span of spansOf(script, inputs.limits.meter)) {
    if (span.op === DIFF_MATCH) continue;
    for (let i = span.aStart; i < span.aEnd; i++) {
      add({ op: 'del', pos: span.bStart, elem: readA(i) });
    }
    for (let j = span.bStart; j < span.bEnd; j++) add({ op: 'ins', pos: j, elem: readB(j) });
  }
  giveBack(script);
  return finished(inputs.limits.meter, items);
}

/**
 * Applies the items of {@link diffItems} to `list`, in linear time, and returns a new array. With `reverse`
 * it undoes them: `patch(b, diffItems(a, b), { reverse: true })` is `a`.
 *
 * @throws RangeError that names the item, if it deletes an element that is not there (by `key` and
 * `equals`), or its position is out of range or out of order
 */
export function patch<E, K = E>(
  list: Iterable<E> | ArrayBufferLike | DataView,
  items: Iterable<DiffItem<E>>,
  options: SequenceOptions<E, K> & { reverse?: boolean | undefined } = {},
): E[] {
  const limits = startLimits(options);
  const { reverse } = options;
  requireOptional('reverse', reverse, 'boolean');
  const adding = reverse ? 'del' : 'ins';
  const { keyOf, same } = callbacksOf(options, limits);
  const source = indexable('list', list, limits);
  const edits = indexable('items', items, limits);
  let length = source.length;
  for (let i = 0; i < edits.length; i++) {
    length += checkedItem(edits[i], i).op === adding ? 1 : -1;
    limits.meter?.spend(RESULT_STEPS);
  }
  requireWithin(MAX_LIST, length, 'elements in the result');

  const elementAt = readerOf(source);
  const result: E[] = [];
  let read = 0;
  const keepUntil = (end: number): void => {
    // Items that do not fit the list can promise a shorter result than they lead to.
    requireWithin(MAX_LIST, result.length + end - read, 'elements in the result');
    for (; read < end; limits.meter?.spend(RESULT_STEPS)) result.push(elementAt(read++));
  };

  for (let i = 0; i < edits.length; i++) {
    const { op, pos, elem } = edits[i];
    const refusal = (cause: string): RangeError =>
      new RangeError(`item ${i} (${op} at ${pos}) ${cause}`);
    // The items never go back, so each position is also one in the newer list.
    const reached = reverse ? read : result.length;
    const at = read + pos - reached;
    if (at < read) throw refusal(`is out of order: the items before it have reached ${reached}`);
    if (at > source.length || (op !== adding && at === source.length)) {
      throw refusal(
        `is out of range: the list has ${reached + source.length - read} elements by then`,
      );
    }
    keepUntil(at);
    if (op === adding) result.push(elem);
    else if (!same(keyOf(source[read++]), keyOf(elem))) {
      const deed = reverse ? 'has inserted' : 'deletes';
      throw refusal(`${deed} an element that is not there: check the list, or pass key or equals`);
    }
    limits.meter?.spend(RESULT_STEPS);
  }
  keepUntil(source.length);
  return finished(limits.meter, result);
}

function checkedItem<E>(item: DiffItem<E>, i: number): DiffItem<E> {
  if (item?.op !== 'del' && item?.op !== 'ins') {
    const wanted = "an object whose op is 'del' or 'ins'; patch takes the items of diffItems";
    throw wrongType(`item ${i}`, item, wanted);
  }
  requireCount(`the pos of item ${i}`, item.pos);
  return item;
}
