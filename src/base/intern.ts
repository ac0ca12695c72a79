import { IdTable } from '#id-table';
import { MAX_KEYS, requireWithin } from './max-sizes.js';
import { allocateBriefly } from './memory.js';
import { Meter } from './meter.js';

/** The most entries that V8 lets one Map hold. */
const MAP_CAPACITY = 16_777_216;
/** V8 hashes a longer string by its length alone, and a bigint by its lowest bits. */
const MAX_HASHED = 16_383;
const HASHED_BITS = 64;
/** A lookup takes about as long as this many steps of the engine. */
const LOOKUP_STEPS = 32;
/** From so many keys on, the integers among them go into an `IdTable`, which is 3 to 4 times as fast. */
const WORTH_AN_ID_TABLE = 1024;
/** V8 hashes integers in a fixed way. With this mixed in, no input can be chosen to collide in a Map. */
const SALT = /* @__PURE__ */ (() => (Math.random() * 2 ** 30) | 0)();

/** A sequence as the keys that its elements are compared by. */
export interface Keyed {
  readonly length: number;
  keyAt(i: number): unknown;
}

export function ownKeys(list: ArrayLike<unknown>): Keyed {
  return { length: list.length, keyAt: (i) => list[i] };
}

/** Two sequences as integers: 1, 2, 3 and so on for the keys of `a`, and 0 for those that it lacks. */
export interface Interned {
  readonly a: Int32Array;
  readonly b: Int32Array;
  /** The number of ids, 0 included. */
  readonly idCount: number;
}

/** Counts the reading of a long string, which takes time to hash or to compare. */
export function spendOnKey(meter: Meter | null, key: unknown): void {
  if (typeof key === 'string') meter?.spend(key.length >> 2);
}

/** Whether a Map takes the two for one key. */
export function sameKey(x: unknown, y: unknown): boolean {
  return x === y || Object.is(x, y);
}

/** Gives an element of `a` and one of `b` the same integer if a Map takes their keys for the same. */
export function intern(a: Keyed, b: Keyed, meter: Meter | null): Interned {
  const table = new KeyTable(a.length, meter);
  return { a: idsIn(table, a, true), b: idsIn(table, b, false), idCount: table.count + 1 };
}

/** As `intern`, for a list `a` of distinct keys, which need no lookup before they are added; or else null. */
export function internDistinct(a: ArrayLike<unknown>, b: ArrayLike<unknown>): Interned | null {
  if (a.length >= Math.min(IdTable ? WORTH_AN_ID_TABLE : MAP_CAPACITY, MAX_KEYS)) return null;
  const map = new Map<unknown, number>();
  for (let x = 0; x < a.length; x++) {
    if (isUnhashed(a[x]) || map.set(salted(a[x]), x + 1).size === x) return null;
  }
  const ids = { a: allocateBriefly(a.length), b: allocateBriefly(b.length), idCount: a.length + 1 };
  for (let x = 0; x < a.length; x++) ids.a[x] = x + 1;
  for (let y = 0; y < b.length; y++) ids.b[y] = map.get(salted(b[y])) ?? 0;
  return ids;
}

function idsIn(table: KeyTable, side: Keyed, mayAdd: boolean): Int32Array {
  const ids = allocateBriefly(side.length);
  for (let i = 0; i < ids.length; i++) ids[i] = table.idOf(side.keyAt(i), mayAdd);
  return ids;
}

/** A Map from keys to 1, 2, 3 and so on. */
export class KeyTable {
  count = 0;
  private map = new Map<unknown, number>();
  private readonly fullMaps: Map<unknown, number>[] = [];
  private readonly integers: InstanceType<NonNullable<typeof IdTable>> | null;
  private standInFor: ((key: string | bigint) => object) | null = null;

  /** @param most the keys that may be added */
  constructor(
    most: number,
    private readonly meter: Meter | null,
  ) {
    this.integers = IdTable && most >= WORTH_AN_ID_TABLE ? new IdTable(most, meter) : null;
  }

  /** For a key that the table lacks: the next id if `mayAdd`, and otherwise 0. */
  idOf(key: unknown, mayAdd: boolean): number {
    const { integers, meter, fullMaps } = this;
    if (meter) {
      meter.spend(LOOKUP_STEPS);
      spendOnKey(meter, key);
    }
    if (integers && isInt32(key)) {
      return integers.get(key | 0) || (mayAdd ? integers.add(key | 0, this.nextId()) : 0);
    }
    key = isUnhashed(key) ? (this.standInFor ??= standIns())(key) : salted(key);
    let id = this.map.get(key);
    for (let i = 0; id === undefined && i < fullMaps.length; i++) id = fullMaps[i].get(key);
    if (id !== undefined || !mayAdd) return id ?? 0;
    if (this.map.size === MAP_CAPACITY) {
      fullMaps.push(this.map);
      this.map = new Map();
    }
    this.map.set(key, this.nextId());
    return this.count;
  }

  private nextId(): number {
    requireWithin(MAX_KEYS, ++this.count, 'distinct elements in a');
    return this.count;
  }
}

/** Whether V8 hashes only a part of the key, so that a Map of many such keys can be quadratic. */
function isUnhashed(key: unknown): key is string | bigint {
  if (typeof key === 'bigint') return BigInt.asIntN(HASHED_BITS + 1, key) !== key;
  return typeof key === 'string' && key.length > MAX_HASHED;
}

function salted(key: unknown): unknown {
  return isInt32(key) ? key ^ SALT : key;
}

function isInt32(key: unknown): key is number {
  return typeof key === 'number' && (key | 0) === key;
}

/** Gives one object for each distinct key, by looking up the pieces of its text. */
function standIns(): (key: string | bigint) => object {
  const pieceIds = new Map<string, number>();
  const byName = new Map<string, object>();
  return (key) => {
    const text = key.toString(16);
    let name: string = typeof key;
    for (let start = 0; start < text.length; start += MAX_HASHED) {
      const piece = text.slice(start, start + MAX_HASHED);
      name += `${pieceIds.get(piece) ?? pieceIds.set(piece, pieceIds.size).size - 1} `;
    }
    if (!byName.has(name)) byName.set(name, {});
    return byName.get(name) as object;
  };
}
