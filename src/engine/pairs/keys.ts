import { arrayIdx, type IdxFn, type KeyFn } from '../../base/callbacks.js';
import type { Direction } from '../box.js';
import type { Ranges } from './pair.js';

/** How the elements of two containers are reached and compared. */
export interface Keying<S, E, C> {
  readonly idx: IdxFn<S, E, C>;
  /** Keys are equal as in a Map. With none, the elements are compared by `===`. */
  readonly key: KeyFn<E, C> | null;
  readonly context: C;
}

/** Whether element x of the range of `a` equals element y of that of `b`. */
export function keysMatch<S, E, C>(
  { a, aoff, b, boff }: Ranges<S>,
  { idx, key, context }: Keying<S, E, C>,
  x: number,
  y: number,
): boolean {
  const i = (aoff + x) | 0;
  const j = (boff + y) | 0;
  const indexed = idx === (arrayIdx as unknown);
  const first = indexed ? (a as E[])[i] : idx(a, i, context);
  if (key === null) return first === (indexed ? (b as E[])[j] : idx(b, j, context));
  const aKey = key(first, context);
  const bKey = key(indexed ? (b as E[])[j] : idx(b, j, context), context);
  return aKey === bKey || (aKey !== aKey && bKey !== bKey);
}

/** As `Pair.run`. A loop for each case is up to twice as fast as one over `keysMatch`. */
export function keyRun<S, E, C>(
  { a, aoff, b, boff }: Ranges<S>,
  { idx, key, context }: Keying<S, E, C>,
  x: number,
  y: number,
  max: number,
  direction: Direction,
): number {
  const step = direction | 1;
  const first = (aoff + x + direction) | 0;
  const end = (first + Math.imul(step, max)) | 0;
  const indexed = idx === (arrayIdx as unknown);
  let i = first;
  let j = (boff + y + direction) | 0;
  if (key === null && indexed) {
    for (; i !== end; i = (i + step) | 0, j = (j + step) | 0) {
      if ((a as E[])[i] !== (b as E[])[j]) break;
    }
  } else if (key === null) {
    for (; i !== end; i = (i + step) | 0, j = (j + step) | 0) {
      if (idx(a, i, context) !== idx(b, j, context)) break;
    }
  } else if (indexed) {
    for (; i !== end; i = (i + step) | 0, j = (j + step) | 0) {
      const aKey = key((a as E[])[i], context);
      const bKey = key((b as E[])[j], context);
      if (aKey !== bKey && (aKey === aKey || bKey === bKey)) break;
    }
  } else {
    for (; i !== end; i = (i + step) | 0, j = (j + step) | 0) {
      const aKey = key(idx(a, i, context), context);
      const bKey = key(idx(b, j, context), context);
      if (aKey !== bKey && (aKey === aKey || bKey === bKey)) break;
    }
  }
  return Math.abs(i - first);
}
