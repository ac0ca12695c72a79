import type { Interned } from '../base/intern.js';
import type { Limits } from '../base/limits.js';
import { allocate } from '../base/memory.js';
import { inPieces, Meter } from '../base/meter.js';
import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH } from '../base/ops.js';
import { Script } from '../base/script.js';
import { compareIds, type RawComparison } from './comparison.js';

// Drops the elements that the other side lacks, in linear time: they are edits in every script, and
// without them a search of mostly new records is linear, not quadratic. The script stays minimal but need
// not be libmba's, so solve.ts does this only for the distance alone, `readable` and `minimal: false`.

const IN_A = 1;
const IN_B = 2;
const IN_BOTH = IN_A | IN_B;
/** The most fields reserved for the restored script. Reserving too many costs far less than growing the array. */
const MAX_RESERVED_FIELDS = 1 << 24;

/** A comparison without the elements that the other side lacks. */
export interface Reduced {
  readonly rest: RawComparison;
  /** The number of elements that were taken out. */
  readonly dropped: number;
  /** The caller's `dmax`, less the dropped elements; 0 for none. */
  readonly dmax: number;
  /** Turns a script of `rest` into a script of the whole comparison. */
  restore(script: Script): Script;
}

/**
 * Takes out the elements that the other side lacks. Returns null if they alone are `dmax` edits.
 *
 * @param comparison of interned elements
 */
export function dropUnmatched(comparison: RawComparison, { dmax, meter }: Limits): Reduced | null {
  const ids = comparison.ids as Interned;
  const sidesOf = allocate(ids.idCount);
  mark(sidesOf, ids.a, IN_A, meter);
  mark(sidesOf, ids.b, IN_B, meter);
  const [a, b] = [shared(ids.a, sidesOf, meter), shared(ids.b, sidesOf, meter)];
  const dropped = comparison.n + comparison.m - a.length - b.length;
  if (dmax > 0 && dropped >= dmax) return null;
  return {
    rest: compareIds({ a, b, idCount: ids.idCount }, meter),
    dropped,
    dmax: dmax && dmax - dropped,
    restore: (script) => restored(script, ids, sidesOf, dropped, meter),
  };
}

function mark(sidesOf: Int32Array, ids: Int32Array, side: number, meter: Meter | null): void {
  inPieces(ids.length, meter, (from, to) => {
    for (let i = from; i < to; i++) sidesOf[ids[i]] |= side;
  });
}

function shared(ids: Int32Array, sidesOf: Int32Array, meter: Meter | null): Int32Array {
  const kept = allocate(ids.length);
  let count = 0;
  inPieces(ids.length, meter, (from, to) => {
    for (let i = from; i < to; i++) if (sidesOf[ids[i]] === IN_BOTH) kept[count++] = ids[i];
  });
  return kept.subarray(0, count);
}

function restored(
  { fields, size }: Script,
  { a, b }: Interned,
  sidesOf: Int32Array,
  dropped: number,
  meter: Meter | null,
): Script {
  const script = new Script();
  // A dropped element adds at most two records: its own, and the rest of the record that it splits.
  script.fields = allocate(Math.min(size + 6 * dropped, MAX_RESERVED_FIELDS));
  // The point that has been read up to, and the end of the last match.
  let [x, y, doneX, doneY] = [0, 0, 0, 0];
  for (let field = 0; field < size; field += 3) {
    const op = fields[field];
    for (let left = fields[field + 2]; left > 0; left--) {
      if (op !== DIFF_INSERT) while (sidesOf[a[x++]] !== IN_BOTH);
      if (op !== DIFF_DELETE) while (sidesOf[b[y++]] !== IN_BOTH);
      meter?.spend(1);
      if (op !== DIFF_MATCH) continue;
      script.appendReplacement(x - 1 - doneX, y - 1 - doneY);
      // The match goes on up to the next dropped element, which equals nothing.
      const first = x - 1;
      for (; left > 1 && a[x] === b[y]; left--, x++, y++) meter?.spend(1);
      script.append(DIFF_MATCH, x - first);
      doneX = x;
      doneY = y;
    }
  }
  script.appendReplacement(a.length - doneX, b.length - doneY);
  return script;
}
