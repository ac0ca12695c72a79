import type { CmpFn, IdxFn } from '../base/callbacks.js';
import type { Ranges } from '../engine/index.js';
import type { PairlessJob } from './pairless-job.js';

/** One call through callbacks, checked. */
export interface CallbackCall<S, E, C> {
  readonly job: PairlessJob;
  readonly ranges: Ranges<S>;
  readonly idx: IdxFn<S, E, C>;
  readonly context: C;
  readonly bufLength: number;
}

/** Returns what `solve` would, or −1 to leave the call to the plain callbacks. */
export type Solver<E, C> = <S>(call: CallbackCall<S, E, C>) => number;

// A callback brings its solver along, so that a bundle without such a callback has none of that code.
const SOLVERS = /* @__PURE__ */ new WeakMap<object, unknown>();

export function withSolver<E, C, F extends CmpFn<E, C>>(cmp: F, solver: Solver<E, C>): F {
  SOLVERS.set(cmp, solver);
  return cmp;
}

export function solverOf<E, C>(cmp: CmpFn<E, C>): Solver<E, C> | undefined {
  return SOLVERS.get(cmp) as Solver<E, C> | undefined;
}
