import { intern, type Interned, type Keyed } from '../base/intern.js';
import type { Limits } from '../base/limits.js';
import { allocate, NO_INTS } from '../base/memory.js';
import { Meter } from '../base/meter.js';
import { compareLists, idsAt } from '../engine/index.js';
import type { Inputs } from './elements.js';
import { type Plan, planOf, stepCount } from './plan.js';

// With repeated keys, an object that is in both lists can be paired with another of its key. To insert
// it as well would take it from where it is, since a live list holds a node only once.

/** `plan`, or one with no more steps, that inserts no object of `a`. */
export function respectingObjects<A, B>({ a, b, limits }: Inputs<A, B>, plan: Plan): Plan {
  const { meter } = limits;
  const { deleted, inserted } = plan;
  const isAtStake =
    (inserted.length > 0 &&
      overlap(objectsAt(b, inserted), objectsAt(a, allBut(a, deleted)), meter)) ||
    (deleted.length > 0 &&
      overlap(objectsAt(a, deleted), objectsAt(b, allBut(b, inserted)), meter));
  if (!isAtStake) return plan;

  const [aIndexes, bIndexes] = [allBut(a, NO_INTS), allBut(b, NO_INTS)];
  const keyIds = idsAt(plan.comparison, aIndexes, bIndexes);
  const objectIds = intern(objectsAt(a, aIndexes), objectsAt(b, bIndexes), meter);

  const faithful = planByIdentity(keyIds, objectIds, limits);
  if (faithful.inserted.length <= inserted.length && stepCount(faithful) <= stepCount(plan)) {
    return faithful;
  }
  return { ...plan, inserted: withStandIns(inserted, keyIds.b, objectIds.b) };
}

/** The indexes of `list`, without those in the rising `skipped`. */
function allBut({ length }: ArrayLike<unknown>, skipped: Int32Array): Int32Array {
  const indexes = allocate(length - skipped.length);
  for (let i = 0, count = 0; count < indexes.length; i++) {
    const passed = i - count;
    if (passed === skipped.length || skipped[passed] !== i) indexes[count++] = i;
  }
  return indexes;
}

/** The elements at these indexes, where only an object equals anything. */
function objectsAt(list: ArrayLike<unknown>, indexes: Int32Array): Keyed {
  const keyAt = (i: number): unknown => {
    const element = list[indexes[i]];
    return Object(element) === element ? element : {};
  };
  return { length: indexes.length, keyAt };
}

function overlap(one: Keyed, other: Keyed, meter: Meter | null): boolean {
  if (one.length > other.length) return overlap(other, one, meter);
  return one.length > 0 && intern(one, other, meter).b.some((id) => id > 0);
}

/** The plan in which an object of both lists is paired only with itself, and the rest by key. */
function planByIdentity(keyIds: Interned, objectIds: Interned, { meter }: Limits): Plan {
  const isShared = allocate(objectIds.limit);
  for (const id of objectIds.b) if (id > 0) isShared[id] = 1;
  const [a, b] = (['a', 'b'] as const).map((side) =>
    objectIds[side].map((id, i) => (isShared[id] ? -id : keyIds[side][i])),
  );
  // It is only of use if it is short, so it is not worth a long search.
  return planOf(compareLists(a, b, null, meter), { dmax: 0, meter }, false);
}

/**
 * Swaps each index of `b` whose object is in `a` for that of a new element with the same key, whose
 * own place a kept one takes. There is always one, unless `b` has an object twice.
 */
function withStandIns(inserted: Int32Array, keyIds: Int32Array, objectIds: Int32Array): Int32Array {
  const isInserted = allocate(keyIds.length);
  for (const j of inserted) isInserted[j] = 1;
  const spare: number[][] = [];
  for (let j = keyIds.length - 1; j >= 0; j--) {
    if (objectIds[j] === 0 && !isInserted[j]) (spare[keyIds[j]] ??= []).push(j);
  }
  return inserted.map((j) => (objectIds[j] === 0 ? j : (spare[keyIds[j]]?.pop() ?? j)));
}
