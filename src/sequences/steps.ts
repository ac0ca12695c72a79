// The second half of `listUpdates`: turns a plan into steps, whose positions are in the list as updated so far.

import { RESULT_STEPS } from '../base/limits.js';
import { MAX_CHANGES, requireWithin } from '../base/max-sizes.js';
import { allocateBriefly } from '../base/memory.js';
import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH } from '../base/ops.js';
import { spansOf } from '../base/spans.js';
import { CALLBACK_STEPS, checkedAnswer, type Inputs } from './elements.js';
import type { ListUpdate } from './list-update.js';
import { MOVES, type Plan, stepCount } from './plan.js';

type Step<A, B> = ListUpdate<A, B, boolean>;

/** The fate of an element that has moved before the walk reached it. */
const HAS_MOVED = -2;

/**
 * Walks through the script from the front, and puts each new or moved element just before the next one
 * that stays. To spare renumbering, a moved element leaves a hole in an imagined list, where `place` is an
 * index. The position in the real list is that index, less the holes before it.
 */
export function stepsOf<A, B>({ a, b, limits }: Inputs<A, B>, plan: Plan): Step<A, B>[] {
  const { script, fates, sources, standIns } = plan;
  const { fields, size } = script;
  const steps = new Array<Step<A, B>>(stepCount(plan));
  const holes = new Holes(plan.moves > 0 ? a.length : 0);
  // The walk is at `a[x]`, which has the place `place`, with `passed` holes before it.
  for (let field = 0, count = 0, x = 0, y = 0, place = 0, passed = 0; field < size;) {
    let [aEnd, bEnd] = [x, y];
    for (; field < size && fields[field] !== DIFF_MATCH; field += 3) {
      if (fields[field] === DIFF_DELETE) aEnd += fields[field + 2];
      if (fields[field] === DIFF_INSERT) bEnd += fields[field + 2];
    }
    for (; x < aEnd; x++) {
      if (fates[x] === MOVES) fates[x] = place++;
      else if (fates[x] === HAS_MOVED) {
        place++;
        passed++;
      } else steps[count++] = { op: 'del', pos: place - passed, elem: a[x] };
      limits.meter?.spend(RESULT_STEPS);
    }
    const before = x < a.length ? a[x] : undefined;
    for (; y < bEnd; y++, place++) {
      const source = sources[y] - 1;
      if (source < 0) {
        steps[count++] = { op: 'ins', pos: place - passed, elem: b[standIns?.get(y) ?? y], before };
      } else {
        const from = (source < x ? fates[source] : place + source - x) - holes.countBefore(source);
        holes.add(source);
        fates[source] = HAS_MOVED;
        if (source < x) passed++;
        steps[count++] = { op: 'move', from, to: place - passed, elem: a[source], before };
      }
      limits.meter?.spend(RESULT_STEPS);
    }
    const matches = field < size ? fields[field + 2] : 0;
    field += 3;
    x += matches;
    y += matches;
    place += matches;
  }
  return steps;
}

/** Adds an update for each element that stays or moves, and of which `changed` is true. */
export function addChanged<A, B>(
  steps: Step<A, B>[],
  { a, b, limits: { meter } }: Inputs<A, B>,
  { script, sources }: Plan,
  changed: (old: A, wanted: B) => boolean,
): void {
  for (const { op, aStart, bStart, bEnd } of spansOf(script, meter)) {
    for (let pos = bStart; pos < bEnd; pos++) {
      const x = op === DIFF_MATCH ? aStart + pos - bStart : sources[pos] - 1;
      if (x < 0) continue;
      meter?.spend(CALLBACK_STEPS);
      if (!checkedAnswer('changed', changed(a[x], b[pos]))) continue;
      requireWithin(MAX_CHANGES, steps.length + 1, 'steps in the result');
      steps.push({ op: 'update', pos, elem: a[x], wanted: b[pos] });
    }
  }
}

/** A set of indexes that counts its members below an index in O(log n): a Fenwick tree. */
class Holes {
  /** Entry i counts the members among the `i & -i` indexes that end with i − 1. */
  private readonly counts: Int32Array;

  constructor(length: number) {
    this.counts = allocateBriefly(length);
  }

  add(index: number): void {
    const { counts } = this;
    for (let i = index + 1; i < counts.length; i += i & -i) counts[i]++;
  }

  countBefore(index: number): number {
    let count = 0;
    for (let i = index; i > 0; i &= i - 1) count += this.counts[i];
    return count;
  }
}
