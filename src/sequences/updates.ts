import { MAX_CHANGES, requireWithin } from '../base/max-sizes.js';
import { type LimitOptions, RESULT_STEPS } from '../base/limits.js';
import { allocateBriefly } from '../base/memory.js';
import { giveBack, Script } from '../base/script.js';
import { forEachReplacement } from '../base/spans.js';
import { type Comparison, findScript, hasDistinctKeys, solve, startScriptLimits } from '#engine';
import { compareKeys, type Inputs, readInputs } from './elements.js';
import { type Plan, planOf, stepCount } from './plan.js';
import { respectingObjects } from './shared-objects.js';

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

/**
 * Goes through the changes from the front, and puts each new or moved element just before the next
 * one that stays.
 */
function stepsOf<A, B>(
  { a, b, limits }: Inputs<A, B>,
  { script, sources, deleted, inserted }: Plan,
): ListUpdate<A, B>[] {
  const steps: ListUpdate<A, B>[] = [];
  // How far the elements of `a` from each index on have been pushed by the steps so far.
  const shifts = new PrefixSums(a.length + 1);
  const positionOf = (i: number): number => i + shifts.sumUpTo(i);
  const takeOut = (i: number): number => {
    const position = positionOf(i);
    shifts.add(i + 1, -1);
    return position;
  };

  let [deletions, insertions] = [0, 0];
  forEachReplacement(script, limits.meter, (_, aEnd, bStart, bEnd) => {
    while (deletions < deleted.length && deleted[deletions] < aEnd) {
      const i = deleted[deletions++];
      steps.push({ op: 'del', pos: takeOut(i), elem: a[i] });
      limits.meter?.spend(RESULT_STEPS);
    }
    const before = aEnd < a.length ? a[aEnd] : undefined;
    for (let j = bStart, to = positionOf(aEnd); j < bEnd; j++, to++) {
      const i = sources[j] - 1;
      if (i < 0) steps.push({ op: 'ins', pos: to, elem: b[inserted[insertions++]], before });
      else {
        // The elements that this loop has put in are not in `shifts` yet.
        const from = takeOut(i) + (i < aEnd ? 0 : j - bStart);
        if (i < aEnd) to--;
        steps.push({ op: 'move', from, to, elem: a[i], before });
      }
      limits.meter?.spend(RESULT_STEPS);
    }
    shifts.add(aEnd, bEnd - bStart);
  });
  return steps;
}

/** A row of numbers, at first all 0, with changes and sums in O(log n): a Fenwick tree. */
class PrefixSums {
  /** Entry i is the sum of the `i & -i` numbers that end with number i − 1. */
  private readonly sums: Int32Array;

  constructor(length: number) {
    this.sums = allocateBriefly(length + 1);
  }

  add(index: number, amount: number): void {
    const { sums } = this;
    for (let i = index + 1; i < sums.length; i += i & -i) sums[i] += amount;
  }

  /** The sum of the numbers from the first to this one. */
  sumUpTo(index: number): number {
    let sum = 0;
    for (let i = index + 1; i > 0; i &= i - 1) sum += this.sums[i];
    return sum;
  }
}
