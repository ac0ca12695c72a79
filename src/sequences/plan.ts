import type { Limits } from '../base/limits.js';
import { allocate } from '../base/memory.js';
import { Meter } from '../base/meter.js';
import { DIFF_DELETE, DIFF_INSERT } from '../base/ops.js';
import { Script } from '../base/script.js';
import { spansOf } from '../base/spans.js';
import { type Comparison, findScript, idsAt } from '../engine/index.js';

/** What becomes of each element of a live list. */
export interface Plan {
  readonly comparison: Comparison;
  /** Its matches are the elements that stay. */
  readonly script: Script;
  /** For each element of `b`, the index plus 1 of the one of `a` that moves there, or 0. */
  readonly sources: Int32Array;
  /** The indexes of the elements of `a` that go, and of those of `b` that come, in the order of the steps. */
  readonly deleted: Int32Array;
  readonly inserted: Int32Array;
}

export function stepCount({ script, inserted }: Plan): number {
  return script.total(DIFF_DELETE) + inserted.length;
}

/** Of the elements that the script deletes and inserts, those of one key become moves, first with first. */
export function planOf(comparison: Comparison, limits: Limits, minimal: boolean | undefined): Plan {
  const { meter } = limits;
  const script = findScript(comparison, limits, { minimal });
  const deleted = indexesOf(script, DIFF_DELETE, meter);
  const inserted = indexesOf(script, DIFF_INSERT, meter);
  const { a: deletedIds, b: insertedIds, limit } = idsAt(comparison, deleted, inserted);

  // The deleted elements of each id form a queue, by their place in `deleted` plus 1.
  const first = allocate(limit);
  const next = allocate(deleted.length + 1);
  for (let place = deleted.length; place > 0; place--) {
    next[place] = first[deletedIds[place - 1]];
    first[deletedIds[place - 1]] = place;
    meter?.spend(1);
  }

  const sources = allocate(comparison.m);
  const moves = allocate(deleted.length + 1);
  for (let i = 0; i < inserted.length; i++) {
    const place = first[insertedIds[i]];
    meter?.spend(1);
    if (place === 0) continue;
    first[insertedIds[i]] = next[place];
    sources[inserted[i]] = deleted[place - 1] + 1;
    moves[place] = 1;
  }
  return {
    comparison,
    script,
    sources,
    deleted: keepIf(deleted, (i) => moves[i + 1] === 0),
    inserted: keepIf(inserted, (i) => sources[inserted[i]] === 0),
  };
}

/** `filter` in place. */
function keepIf(list: Int32Array, keeps: (i: number) => boolean): Int32Array {
  let count = 0;
  for (let i = 0; i < list.length; i++) if (keeps(i)) list[count++] = list[i];
  return list.subarray(0, count);
}

function indexesOf(
  script: Script,
  op: typeof DIFF_DELETE | typeof DIFF_INSERT,
  meter: Meter | null,
): Int32Array {
  const indexes = allocate(script.total(op));
  let count = 0;
  for (const span of spansOf(script, meter)) {
    if (span.op !== op) continue;
    const [start, end] = op === DIFF_DELETE ? [span.aStart, span.aEnd] : [span.bStart, span.bEnd];
    for (let i = start; i < end; i++) indexes[count++] = i;
    meter?.spend(end - start);
  }
  return indexes;
}
