import { wrongType } from '../base/arguments.js';
import type { CmpFn, KeyFn } from '../base/callbacks.js';
import { sameKey } from '../base/intern.js';

const KEYS = /* @__PURE__ */ new WeakMap<object, KeyFn<never, never>>();

/**
 * A `cmp` callback by which two elements are equal if a `Map` takes their keys for the same.
 * {@link diff} knows it: once the search has cost about as much as reading every key would, it
 * interns the keys and goes on at the speed of raw input. That takes O(n + m) memory.
 */
export function keyCmp<E, C = unknown>(key: KeyFn<E, C>): CmpFn<E, C> {
  if (typeof key !== 'function') throw wrongType('key', key, 'a function');
  const cmp: CmpFn<E, C> = (e1, e2, context) =>
    sameKey(key(e1, context), key(e2, context)) ? 0 : 1;
  KEYS.set(cmp, key);
  return cmp;
}

/** The key of a callback that `keyCmp` made. */
export function keyOfCmp<E, C>(cmp: CmpFn<E, C>): KeyFn<E, C> | undefined {
  return KEYS.get(cmp) as KeyFn<E, C> | undefined;
}
