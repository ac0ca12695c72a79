import { intern, type Interned, type Keyed } from '../base/intern.js';
import { allocate, allocateBriefly } from '../base/memory.js';
import { Meter } from '../base/meter.js';
import { Script } from '../base/script.js';
import { compareLists, type Comparison, idsOf } from '#engine';
import type { Inputs } from './elements.js';
import { type Plan, planOf, stepCount } from './plan.js';

// With repeated keys, an object that is in both lists can be paired with another of its key. To insert
// it as well would take it from where it is, since a live list holds a node only once.

/**
 * `plan`, or one with no more steps, that inserts no object of `a`.
 *
 * @param scriptBelow finds a script as that of `plan` was found, or null if the distance is `dmax` or more
 */
export function respectingObjects<A, B>(
  { a, b, limits: { meter } }: Inputs<A, B>,
  byKey: Comparison,
  plan: Plan,
  scriptBelow: (comparison: Comparison, dmax: number) => Script | null,
): Plan {
  const { deleted, inserted } = plan;
  if (!isAmong(b, inserted, a, deleted, meter) && !isAmong(a, deleted, b, inserted, meter)) {
    return plan;
  }

  const keyIds = idsOf(byKey);
  const objectIds = intern(objectsAt(a, allBut(a, [])), objectsAt(b, allBut(b, [])), meter);
  const byIdentity = compareByIdentity(keyIds, objectIds, meter);
  // A longer script has more steps, so it is not worth a search.
  const script = scriptBelow(byIdentity, plan.script.edits() + 1);
  const faithful = script && planOf(byIdentity, script, meter);
  if (
    faithful &&
    faithful.inserted.length <= inserted.length &&
    stepCount(faithful) <= stepCount(plan)
  ) {
    return faithful;
  }
  return { ...plan, inserted: withStandIns(inserted, keyIds.b, objectIds.b) };
}

/** Whether an object at one of the `indexes` of `list` is also in `other`, at an index that is not `skipped`. */
function isAmong(
  list: ArrayLike<unknown>,
  indexes: number[],
  other: ArrayLike<unknown>,
  skipped: number[],
  meter: Meter | null,
): boolean {
  if (indexes.length === 0 || skipped.length === other.length) return false;
  const [some, rest] = [objectsAt(list, indexes), objectsAt(other, allBut(other, skipped))];
  const ids = some.length < rest.length ? intern(some, rest, meter) : intern(rest, some, meter);
  return ids.b.some((id) => id > 0);
}

/** The indexes of `list`, without those in the rising `skipped`. */
function allBut({ length }: ArrayLike<unknown>, skipped: number[]): Int32Array {
  const indexes = allocateBriefly(length - skipped.length);
  for (let i = 0, count = 0; count < indexes.length; i++) {
    const passed = i - count;
    if (passed === skipped.length || skipped[passed] !== i) indexes[count++] = i;
  }
  return indexes;
}

/** The elements at these indexes, where only an object equals anything. */
function objectsAt(list: ArrayLike<unknown>, indexes: ArrayLike<number>): Keyed {
  const keyAt = (i: number): unknown => {
    const element = list[indexes[i]];
    return Object(element) === element ? element : {};
  };
  return { length: indexes.length, keyAt };
}

/** The comparison in which an object of both lists equals only itself, and the rest are equal by key. */
function compareByIdentity(keyIds: Interned, objectIds: Interned, meter: Meter | null): Comparison {
  const isShared = allocate(objectIds.limit);
  for (const id of objectIds.b) if (id > 0) isShared[id] = 1;
  const [a, b] = (['a', 'b'] as const).map((side) =>
    objectIds[side].map((id, i) => (isShared[id] ? -id : keyIds[side][i])),
  );
  return compareLists(a, b, null, meter, true);
}

/**
 * Swaps each index of `b` whose object is in `a` for that of a new element with the same key, whose
 * own place a kept one takes. There is always one, unless `b` has an object twice.
 */
function withStandIns(inserted: number[], keyIds: Int32Array, objectIds: Int32Array): number[] {
  const isInserted = allocate(keyIds.length);
  for (const j of inserted) isInserted[j] = 1;
  const spare: number[][] = [];
  for (let j = keyIds.length - 1; j >= 0; j--) {
    if (objectIds[j] === 0 && !isInserted[j]) (spare[keyIds[j]] ??= []).push(j);
  }
  return inserted.map((j) => (objectIds[j] === 0 ? j : (spare[keyIds[j]]?.pop() ?? j)));
}
