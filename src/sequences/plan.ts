import type { Interned } from '../base/intern.js';
import { MAX_CHANGES, requireWithin } from '../base/max-sizes.js';
import { allocateBriefly } from '../base/memory.js';
import { Meter } from '../base/meter.js';
import { DIFF_DELETE, DIFF_INSERT } from '../base/ops.js';
import { Script } from '../base/script.js';
import { type Comparison, idsAt } from '#engine';

/** What becomes of each element of a live list. */
export interface Plan {
  /** Its matches are the elements that stay. */
  readonly script: Script;
  /** For each element of `b`, the index plus 1 of the one of `a` that moves there, or 0. */
  readonly sources: Int32Array;
  /** The indexes of the elements of `a` that go, and of those of `b` that come, in the order of the steps. */
  readonly deleted: number[];
  readonly inserted: number[];
}

export function stepCount({ script, inserted }: Plan): number {
  return script.total(DIFF_DELETE) + inserted.length;
}

/** Of the elements that the script deletes and inserts, those of one key become moves, first with first. */
export function planOf(comparison: Comparison, script: Script, meter: Meter | null): Plan {
  const xs = indexesOf(script, DIFF_DELETE, meter);
  const ys = indexesOf(script, DIFF_INSERT, meter);
  const ids: Interned = idsAt(comparison, xs, ys);

  // The deleted elements of each id form a queue, by their place in `xs` plus 1.
  const first = allocateBriefly(ids.limit);
  const next = allocateBriefly(xs.length + 1);
  for (let place = xs.length; place > 0; place--) {
    next[place] = first[ids.a[place - 1]];
    first[ids.a[place - 1]] = place;
    meter?.spend(1);
  }

  const sources = allocateBriefly(comparison.m);
  const inserted: number[] = [];
  for (let i = 0; i < ys.length; i++) {
    const place = first[ids.b[i]];
    meter?.spend(1);
    if (place === 0) inserted.push(ys[i]);
    else {
      first[ids.b[i]] = next[place];
      next[place] = MOVED;
      sources[ys[i]] = xs[place - 1] + 1;
    }
  }
  const deleted: number[] = [];
  for (let i = 0; i < xs.length; i++) if (next[i + 1] !== MOVED) deleted.push(xs[i]);
  return { script, sources, deleted, inserted };
}

/** In `next`, for an element that has left its queue. */
const MOVED = -1;

/** The indexes of the elements in the records with this op, each of which takes a step. */
function indexesOf(
  script: Script,
  op: typeof DIFF_DELETE | typeof DIFF_INSERT,
  meter: Meter | null,
): Int32Array {
  const { fields, size } = script;
  const total = script.total(op);
  requireWithin(MAX_CHANGES, total, 'steps in the result');
  const indexes = allocateBriefly(total);
  for (let field = 0, count = 0; field < size; field += 3) {
    if (fields[field] !== op) continue;
    for (let i = 0; i < fields[field + 2]; i++) indexes[count++] = fields[field + 1] + i;
    meter?.spend(fields[field + 2]);
  }
  return indexes;
}
