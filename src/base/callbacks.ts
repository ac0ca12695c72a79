/** Returns the element at the absolute index `i` of `s`, which is `a` or `b`: C's `idx_fn`. */
export type IdxFn<S, E, C> = (s: S, i: number, context: C) => E;

/** Returns 0 if `e1`, from `a`, equals `e2`, from `b`, and any other number if not: C's `cmp_fn`. */
export type CmpFn<E, C> = (e1: E, e2: E, context: C) => number;

/** Returns what an element is compared by. */
export type KeyFn<E, C> = (e: E, context: C) => unknown;

/** An `idx` callback for arrays and all else that is indexed with brackets. */
export function arrayIdx<E>(s: ArrayLike<E>, i: number): E {
  return s[i];
}

/** A `cmp` callback broke its contract. @internal */
export class ComparisonError extends TypeError {}
