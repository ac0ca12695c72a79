import type { IdxFn } from '../base/callbacks.js';
import type { Ranges } from '../base/ranges.js';
import type { Comparison } from '../engine/index.js';

/** One call through callbacks, checked. */
export interface CallbackCall {
  readonly ranges: Ranges<unknown>;
  readonly idx: IdxFn<unknown, unknown, unknown>;
  readonly context: unknown;
  readonly dmax: number;
  readonly bufLength: number;
}

type Comparer = (call: CallbackCall) => Comparison;

// A known `cmp` brings its way of comparing along, so that a bundle without one has none of that code.
const COMPARERS = /* @__PURE__ */ new WeakMap<object, Comparer>();

export function withComparer<F extends object>(cmp: F, comparer: Comparer): F {
  COMPARERS.set(cmp, comparer);
  return cmp;
}

export function comparerOf(cmp: object): Comparer | undefined {
  return COMPARERS.get(cmp);
}
