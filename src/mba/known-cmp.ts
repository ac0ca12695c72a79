import type { CmpFn, IdxFn } from '../base/callbacks.js';
import type { Ranges } from '../base/ranges.js';
import { compareByCmp, type Comparison, workspaceFor } from '../engine/index.js';

/** @param hasWorkspace whether the call has a `buf` of `workspaceSize` */
export type Comparer = (
  ranges: Ranges<unknown>,
  idx: IdxFn<unknown, unknown, unknown>,
  context: unknown,
  hasWorkspace: boolean,
) => Comparison;

// A known `cmp` brings its way of comparing along, so that a bundle without one has none of that code.
const COMPARERS = /* @__PURE__ */ new WeakMap<object, Comparer>();

export function withComparer<F extends object>(cmp: F, comparer: Comparer): F {
  COMPARERS.set(cmp, comparer);
  return cmp;
}

/** The comparison for a checked call of `diff` through callbacks. */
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
  const hasWorkspace = buf !== null && buf.length >= workspaceFor(ranges.n, ranges.m, dmax);
  return compare(ranges, idx, context, hasWorkspace);
}
