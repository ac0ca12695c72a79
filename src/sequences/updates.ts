import { MAX_CHANGES, requireWithin } from '../base/max-sizes.js';
import { type LimitOptions } from '../base/limits.js';
import { giveBack, Script } from '../base/script.js';
import { type Comparison, findScript, hasDistinctKeys, solve, startScriptLimits } from '#engine';
import { compareKeys, readInputs } from './elements.js';
import { planOf, stepCount } from './plan.js';
import { respectingObjects } from './shared-objects.js';
import { stepsOf } from './steps.js';

/** The options of {@link listUpdates}. */
export interface UpdateOptions<E> extends LimitOptions {
  /** Compare by this key in place of the element. It is called once for each element. */
  key?: ((element: E) => unknown) | undefined;
  /**
   * `false` asks for a correct script in near-linear time, which is the shortest only if that is quick
   * to find. It is the same in every runtime.
   */
  minimal?: boolean | undefined;
}

/**
 * One step on a live list. Positions are in the list as updated so far. `before` is the element of
 * that list that `elem` goes in front of, or undefined at the end; where undefined is an element, go by
 * the positions.
 */
export type ListUpdate<A, B = A> =
  | {
      /** Take an element out. */
      op: 'del';
      /** Where it is. */
      pos: number;
      /** The element, from `a`. */
      elem: A;
    }
  | {
      /** Put a new element in. */
      op: 'ins';
      /** Where it will be. */
      pos: number;
      /** The element, from `b`. */
      elem: B;
      /** What will follow it. */
      before: A | undefined;
    }
  | {
      /** Take an element out, and then put it in again. */
      op: 'move';
      /** Where it is. */
      from: number;
      /** Where it will be. */
      to: number;
      /** The element, from `a`. */
      elem: A;
      /** What will follow it. */
      before: A | undefined;
    };

/**
 * The fewest steps that turn the live list `a` into `b` while keeping every element that it can.
 * An object that is in both lists is never inserted. It takes O(n log n) beyond the diff.
 *
 * @throws {@link DiffLimitError} at `dmax`, which counts a move as two edits, or at `timeoutMs`
 */
export function listUpdates<A, B = A>(
  a: Iterable<A>,
  b: Iterable<B>,
  options: UpdateOptions<A | B> = {},
): ListUpdate<A, B>[] {
  const inputs = readInputs(a, b, startScriptLimits(options));
  const { limits } = inputs;
  if ('equals' in options && options.equals != null) {
    throw new TypeError('listUpdates pairs elements by their keys: pass key in place of equals');
  }
  const { key, minimal } = options;
  const { meter } = limits;
  const byKey = compareKeys<A | B>(inputs, key, true);
  let plan = planOf(byKey, findScript(byKey, limits, { minimal }), meter);
  requireWithin(MAX_CHANGES, stepCount(plan), 'steps in the result');
  // Without a key, or with distinct keys, an object is paired only with itself.
  if (key && !hasDistinctKeys(byKey)) {
    plan = respectingObjects(
      inputs,
      byKey,
      plan,
      (comparison: Comparison, dmax: number): Script | null =>
        minimal !== false && solve(comparison, { dmax, meter }) === dmax
          ? null
          : findScript(comparison, { dmax: 0, meter }, { minimal }),
    );
  }
  const steps = stepsOf(inputs, plan);
  giveBack(plan.script);
  return steps;
}
