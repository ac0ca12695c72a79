import { intern, type Interned, type Keyed, ownKeys } from '../base/intern.js';
import { allocate } from '../base/memory.js';
import { Meter } from '../base/meter.js';
import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH } from '../base/ops.js';
import { indexesOf } from '../base/spans.js';
import { compareLists, type KeyComparison, idsOf } from '#engine';
import type { Inputs } from './elements.js';
import { MOVES, type Plan, stepCount } from './plan.js';

// Keeps `listUpdates` from inserting an object that is already in the live list, which can hold a node only
// once. That can happen where keys repeat: the diff may match the object with another element of its key.

/** For up to so many objects, scanning a list is quicker than interning it: ten times as quick for one. */
const FEW_OBJECTS = 16;

/**
 * `plan`, or one with no more steps, that inserts no object of `a`.
 *
 * @param planBy makes a plan as `plan` was made, or gives null if that would have more steps
 */
export function respectingObjects<A, B>(
  { a, b, limits: { meter } }: Inputs<A, B>,
  byKey: KeyComparison,
  plan: Plan,
  planBy: (comparison: KeyComparison) => Plan | null,
): Plan {
  if (keptCount(plan) === 0) return plan;
  const deleted = indexesOf(plan.script, DIFF_DELETE).filter((x) => plan.fates[x] !== MOVES);
  const inserted = indexesOf(plan.script, DIFF_INSERT).filter((y) => plan.sources[y] === 0);
  if (!isAmong(b, inserted, a, meter) && !isAmong(a, deleted, b, meter)) return plan;

  const keyIds = idsOf(byKey);
  const objectIds = intern(objectsOf(a), objectsOf(b), meter);
  const faithful = planBy(compareByIdentity(keyIds, objectIds, meter));
  if (
    faithful &&
    keptCount(faithful) >= keptCount(plan) &&
    stepCount(faithful) <= stepCount(plan)
  ) {
    return faithful;
  }
  return { ...plan, standIns: standInsFor(inserted, keyIds.b, objectIds.b) };
}

function keptCount({ script, moves }: Plan): number {
  return script.total(DIFF_MATCH) + moves;
}

/** Whether an object at one of the `indexes` of `list` is also in `other`. */
function isAmong(
  list: ArrayLike<unknown>,
  indexes: number[],
  other: ArrayLike<unknown>,
  meter: Meter | null,
): boolean {
  const objects = indexes.map((i) => list[i]).filter(isObject);
  if (objects.length <= (meter ? 0 : FEW_OBJECTS)) {
    return objects.some((object) => Array.prototype.includes.call(other, object));
  }
  const [fewer, more] = objects.length < other.length ? [objects, other] : [other, objects];
  return intern(ownKeys(fewer), ownKeys(more), meter).b.some((id) => id > 0);
}

function isObject(value: unknown): boolean {
  return Object(value) === value;
}

/** The elements of `list`, where only an object equals anything. */
function objectsOf(list: ArrayLike<unknown>): Keyed {
  return { length: list.length, keyAt: (i) => (isObject(list[i]) ? list[i] : {}) };
}

/** The comparison in which an object of both lists equals only itself, and the rest are equal by key. */
function compareByIdentity(
  keyIds: Interned,
  objectIds: Interned,
  meter: Meter | null,
): KeyComparison {
  const isShared = allocate(objectIds.idCount);
  for (const id of objectIds.b) if (id > 0) isShared[id] = 1;
  const [a, b] = (['a', 'b'] as const).map((side) =>
    objectIds[side].map((id, i) => (isShared[id] ? -id : keyIds[side][i])),
  );
  return compareLists(a, b, meter, true);
}

/**
 * Where the plan would insert an object of `a`, picks a new element of `b` with the same key to insert
 * instead: one that the plan had matched with an old element. There is always one, unless `b` has an object twice.
 */
function standInsFor(
  inserted: number[],
  keyIds: Int32Array,
  objectIds: Int32Array,
): Map<number, number> {
  const isInserted = allocate(keyIds.length);
  for (const j of inserted) isInserted[j] = 1;
  const spare: number[][] = [];
  for (let j = keyIds.length - 1; j >= 0; j--) {
    if (objectIds[j] === 0 && !isInserted[j]) (spare[keyIds[j]] ??= []).push(j);
  }
  const shared = inserted.filter((j) => objectIds[j] !== 0);
  return new Map(shared.map((j) => [j, spare[keyIds[j]]?.pop() ?? j]));
}
