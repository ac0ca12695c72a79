import { typedArrayName } from '../engine/pairs/raw.js';
import { DIFF_INSERT, DIFF_MATCH } from '../engine/script.js';
import { findDistance, findSpans, type Span } from './compare.js';
import { compareElements, indexable, type SequenceOptions } from './elements.js';
import { startLimits } from './limits.js';

/** A stretch of elements that is kept, deleted or inserted. Ends are exclusive. */
export interface Change<V> extends Span {
  /** The slice of `a`, or of `b` for an insertion. */
  value: V;
}

/** The element type of a sequence. */
export type ElementOf<S> = S extends Iterable<infer E> ? E : never;

/** The type of a slice: strings and typed arrays keep theirs, and all else gives an array. */
export type SliceOf<S> = S extends string ? string : S extends ArrayBufferView ? S : ElementOf<S>[];

/** The script of two iterables, with the two as they can be indexed. */
export function alignSequences<E, K>(
  a: Iterable<E>,
  b: Iterable<E>,
  options: SequenceOptions<E, K>,
): { aList: ArrayLike<E>; bList: ArrayLike<E>; spans: Span[] } {
  const limits = startLimits(options);
  const aList = indexable('a', a, limits);
  const bList = indexable('b', b, limits);
  return { aList, bList, spans: findSpans(compareElements(aList, bList, options, limits), limits) };
}

/**
 * The fewest deletions and insertions that turn `a` into `b`, with the matches between them. A
 * string counts as its UTF-16 code units. It takes the time of {@link diff} and one pass to intern.
 *
 * @throws {@link DiffLimitError} at `dmax` or `timeoutMs`
 */
export function diffSequences<
  A extends Iterable<unknown>,
  B extends Iterable<unknown>,
  K = ElementOf<A | B>,
>(a: A, b: B, options: SequenceOptions<ElementOf<A | B>, K> = {}): Change<SliceOf<A | B>>[] {
  const { aList, bList, spans } = alignSequences(a, b, options as SequenceOptions<unknown, K>);
  return spans.map(({ op, aStart, aEnd, bStart, bEnd }) => {
    const value = op === DIFF_INSERT ? slice(bList, bStart, bEnd) : slice(aList, aStart, aEnd);
    return { op, aStart, aEnd, bStart, bEnd, value: value as SliceOf<A | B> };
  });
}

function slice(list: ArrayLike<unknown>, start: number, end: number): unknown {
  // A Buffer's own slice is a view, which would change along with the input.
  if (typedArrayName(list)) return Uint8Array.prototype.slice.call(list, start, end);
  return (list as string | unknown[]).slice(start, end);
}

/**
 * The fewest deletions plus insertions that turn `a` into `b`, or `dmax` if that is no larger.
 * It is cheaper than the script.
 *
 * @throws {@link DiffLimitError} at `timeoutMs`
 */
export function editDistance<E, K = E>(
  a: Iterable<E>,
  b: Iterable<E>,
  options: SequenceOptions<E, K> = {},
): number {
  const limits = startLimits(options);
  const comparison = compareElements(
    indexable('a', a, limits),
    indexable('b', b, limits),
    options,
    limits,
  );
  return findDistance(comparison, limits);
}

/**
 * A longest common subsequence, as elements of `a`: the ones that {@link diffSequences} matches.
 *
 * @throws {@link DiffLimitError} at `dmax` or `timeoutMs`
 */
export function lcs<E, K = E>(
  a: Iterable<E>,
  b: Iterable<E>,
  options: SequenceOptions<E, K> = {},
): E[] {
  const { aList, spans } = alignSequences(a, b, options);
  const common: E[] = [];
  for (const { op, aStart, aEnd } of spans) {
    if (op === DIFF_MATCH) for (let i = aStart; i < aEnd; i++) common.push(aList[i]);
  }
  return common;
}
