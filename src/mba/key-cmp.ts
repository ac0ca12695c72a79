import { wrongType } from '../base/arguments.js';
import type { CmpFn, KeyFn } from '../base/callbacks.js';
import { sameKey } from '../base/intern.js';
import { solveByKeys } from './by-keys.js';
import { type CallbackCall, withSolver } from './known-cmp.js';
import { workspaceSize } from './workspace-size.js';

/**
 * A `cmp` callback by which two elements are equal if a `Map` takes their keys for the same.
 * {@link diff} knows it: once the search has cost about as much as reading every key would, it
 * interns the keys and goes on at the speed of raw input. That takes O(n + m) memory.
 */
export function keyCmp<E, C = unknown>(key: KeyFn<E, C>): CmpFn<E, C> {
  if (typeof key !== 'function') throw wrongType('key', key, 'a function');
  const cmp: CmpFn<E, C> = (e1, e2, context) =>
    sameKey(key(e1, context), key(e2, context)) ? 0 : 1;
  return withSolver<E, C, typeof cmp>(cmp, ({ job, ranges, idx, context }) =>
    solveByKeys(job, ranges, { idx, key, context }),
  );
}

/**
 * A `cmp` callback that compares with `===`. {@link diff} treats it like one from {@link keyCmp},
 * unless `buf` has the length of {@link workspaceSize}: that call allocates nothing.
 */
export const strictCmp: (e1: unknown, e2: unknown) => number = /* @__PURE__ */ withSolver(
  function strictCmp(e1: unknown, e2: unknown): number {
    return e1 === e2 ? 0 : 1;
  },
  solveStrictly,
);

function solveStrictly<S>({
  job,
  ranges,
  idx,
  context,
  bufLength,
}: CallbackCall<S, unknown, unknown>): number {
  const { n, m, dmax } = job;
  if (bufLength > 0 && bufLength >= workspaceSize(n, m, dmax)) return -1;
  return solveByKeys(job, ranges, { idx, key: null, context });
}
