import { MAX_CHANGES, requireWithin } from '../base/growth.js';
import { type LimitOptions, RESULT_STEPS, startScriptLimits } from '../base/limits.js';
import { Script } from '../base/script.js';
import { forEachReplacement } from '../base/spans.js';
import { findScript } from '../engine/index.js';
import { compareKeys, type Inputs, readInputs } from './elements.js';
import { findMoves, type Moves } from './moves.js';
import { PrefixSums } from './prefix-sums.js';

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
 * that list that `elem` goes in front of, or undefined at the end.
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
 * Equal keys pair off in order. It takes O(n log n) beyond the diff.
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
  const comparison = compareKeys<A | B>(inputs, options.key);
  const script = findScript(comparison, limits, { minimal: options.minimal });
  const moves = findMoves(comparison, script, limits.meter);
  requireWithin(MAX_CHANGES, script.edits() - moves.count, 'steps in the result');
  return stepsOf(inputs, script, moves);
}

/**
 * Goes through the changes from the front, and puts each new or moved element just before the next
 * one that stays.
 */
function stepsOf<A, B>(
  { a, b, limits }: Inputs<A, B>,
  script: Script,
  moves: Moves,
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

  forEachReplacement(script, limits.meter, (aStart, aEnd, bStart, bEnd) => {
    for (let i = aStart; i < aEnd; i++) {
      if (moves.ofA[i] === 0) steps.push({ op: 'del', pos: takeOut(i), elem: a[i] });
      limits.meter?.spend(RESULT_STEPS);
    }
    const before = aEnd < a.length ? a[aEnd] : undefined;
    for (let j = bStart; j < bEnd; j++) {
      const i = moves.ofB[j] - 1;
      if (i < 0) steps.push({ op: 'ins', pos: positionOf(aEnd), elem: b[j], before });
      else steps.push({ op: 'move', from: takeOut(i), to: positionOf(aEnd), elem: a[i], before });
      shifts.add(aEnd, 1);
      limits.meter?.spend(RESULT_STEPS);
    }
  });
  return steps;
}
