import { allocate } from '../base/memory.js';
import { Meter } from '../base/meter.js';
import { DIFF_DELETE, DIFF_INSERT } from '../base/ops.js';
import { Script } from '../base/script.js';
import { spansOf } from '../base/spans.js';
import { type Comparison, idsAt } from '../engine/index.js';

/** For each side, the index plus 1 of an element's partner in a move, or 0. */
export interface Moves {
  readonly ofA: Int32Array;
  readonly ofB: Int32Array;
  readonly count: number;
}

/** Pairs the deleted and the inserted elements of each key, the first with the first. */
export function findMoves(comparison: Comparison, script: Script, meter: Meter | null): Moves {
  const deleted = indexesOf(script, DIFF_DELETE, meter);
  const inserted = indexesOf(script, DIFF_INSERT, meter);
  const [deletedIds, insertedIds] = idsAt(comparison, deleted, inserted);

  // The deleted elements of each id form a queue, by their place in `deleted` plus 1.
  const first = allocate(comparison.n + 1);
  const next = allocate(deleted.length + 1);
  for (let place = deleted.length; place > 0; place--) {
    next[place] = first[deletedIds[place - 1]];
    first[deletedIds[place - 1]] = place;
    meter?.spend(1);
  }

  const ofA = allocate(comparison.n);
  const ofB = allocate(comparison.m);
  let count = 0;
  for (let i = 0; i < inserted.length; i++) {
    const place = first[insertedIds[i]];
    meter?.spend(1);
    if (place === 0) continue;
    first[insertedIds[i]] = next[place];
    ofA[deleted[place - 1]] = inserted[i] + 1;
    ofB[inserted[i]] = deleted[place - 1] + 1;
    count++;
  }
  return { ofA, ofB, count };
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
