import { wrongType } from '../base/arguments.js';
import { arrayIdx, type CmpFn, type IdxFn, type KeyFn } from '../base/callbacks.js';
import { sameKey } from '../base/intern.js';
import type { Ranges } from '../base/ranges.js';
import { compareByCmp, compareByKeys, type Comparison } from '#engine';
import { workspaceSize } from './workspace-size.js';

/** @param hasWorkspace whether the call has a `buf` of `workspaceSize` */
type Comparer = (
  ranges: Ranges<unknown>,
  idx: IdxFn<unknown, unknown, unknown>,
  context: unknown,
  hasWorkspace: boolean,
) => Comparison;

// A known `cmp` brings its way of comparing along, so that a bundle without one has none of that code.
const COMPARERS = /* @__PURE__ */ new WeakMap<object, Comparer>();

function withComparer<F extends object>(cmp: F, comparer: Comparer): F {
  COMPARERS.set(cmp, comparer);
  return cmp;
}

/** The comparison for a checked call of `diff` through callbacks. @internal */
export function compareThrough(
  ranges: Ranges<unknown>,
  idx: IdxFn<unknown, unknown, unknown>,
  cmp: CmpFn<unknown, unknown>,
  context: unknown,
  dmax: number,
  buf: Int32Array | null,
): Comparison {
  const compare = COMPARERS.get(cmp);
  if (!compare) return compareByCmp(ranges, idx, cmp, context);
  const hasWorkspace = buf !== null && buf.length >= workspaceSize(ranges.n, ranges.m, dmax);
  return compare(ranges, idx, context, hasWorkspace);
}

/**
 * A `cmp` callback by which two elements are equal if a `Map` takes their keys for the same.
 * {@link diff} knows it: once the search has cost about as much as reading every key would, it
 * interns the keys and goes on at the speed of raw input. That takes O(n + m) memory.
 */
export function keyCmp<E, C = unknown>(key: KeyFn<E, C>): CmpFn<E, C> {
  if (typeof key !== 'function') throw wrongType('key', key, 'a function');
  const cmp: CmpFn<E, C> = (e1, e2, context) =>
    sameKey(key(e1, context), key(e2, context)) ? 0 : 1;
  return withComparer(cmp, byKeys(key as KeyFn<unknown, unknown>));
}

// Declared apart: inside a constant of the same name, the build would rename it.
function strictCmp(e1: unknown, e2: unknown): number {
  return e1 === e2 ? 0 : 1;
}

/**
 * A `cmp` callback that compares with `===`. {@link diff} treats it like one from {@link keyCmp},
 * unless `buf` has the length of {@link workspaceSize}: that call allocates nothing.
 */
const knownStrictCmp: (e1: unknown, e2: unknown) => number = /* @__PURE__ */ withComparer(
  strictCmp,
  /* @__PURE__ */ byKeys(null),
);
export { knownStrictCmp as strictCmp };

/** @param key null for `strictCmp`, which promises not to allocate if there is a workspace */
function byKeys(key: KeyFn<unknown, unknown> | null): Comparer {
  return (ranges, idx, context, hasWorkspace) =>
    !key && hasWorkspace
      ? compareByCmp(ranges, idx, strictCmp, context)
      : compareByKeys(ranges, { idx: idx === arrayIdx ? null : idx, key, context, strict: !key });
}
