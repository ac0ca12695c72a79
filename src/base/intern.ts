import { MAX_KEYS, requireWithin } from './max-sizes.js';
import { IdTable } from './id-table.js';
import { allocateBriefly } from './memory.js';
import { Meter } from './meter.js';

/** The most entries that V8 lets one Map hold. */
const MAP_CAPACITY = 16_777_216;
/** V8 hashes a longer string by its length alone, which makes a Map of many such quadratic. */
const MAX_HASHED = 16_383;
/** A lookup takes about as long as this many steps of the engine. */
const LOOKUP_STEPS = 32;
/** From so many keys on, the integers among them go into an `IdTable`, which is 3 to 4 times as fast. */
const WORTH_AN_ID_TABLE = 1024;

/** A sequence as the keys that its elements are compared by. */
export interface Keyed {
  readonly length: number;
  keyAt(i: number): unknown;
}

/** Two sequences as integers: 1, 2, 3 and so on for the keys of `a`, and 0 for those that it lacks. */
export interface Interned {
  readonly a: Int32Array;
  readonly b: Int32Array;
  /** The length of a table that has a place for each id. */
  readonly limit: number;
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
  const shorten = longKeyShortener();
  const keyAt = (side: Keyed, i: number): unknown => {
    const key = side.keyAt(i);
    spendOnKey(meter, key);
    return shorten(key);
  };
  const aIds = allocateBriefly(a.length);
  for (let i = 0; i < a.length; i++) {
    const key = keyAt(a, i);
    aIds[i] = table.get(key) || table.add(key);
  }
  const bIds = allocateBriefly(b.length);
  for (let j = 0; j < b.length; j++) bIds[j] = table.get(keyAt(b, j));
  return { a: aIds, b: bIds, limit: table.count + 1 };
}

/** A Map from keys to 1, 2, 3 and so on. */
class KeyTable {
  count = 0;
  private readonly maps = [new Map<unknown, number>()];
  private readonly integers: IdTable | null;

  /** @param most the keys that may be added */
  constructor(
    most: number,
    private readonly meter: Meter | null,
  ) {
    this.integers = most >= WORTH_AN_ID_TABLE ? new IdTable(most, meter) : null;
  }

  /** 0 for a key that it lacks. */
  get(key: unknown): number {
    const { maps, integers } = this;
    this.meter?.spend(LOOKUP_STEPS);
    if (integers && isInt32(key)) return integers.get(key | 0);
    let id = 0;
    for (let i = 0; id === 0 && i < maps.length; i++) id = maps[i].get(key) ?? 0;
    return id;
  }

  add(key: unknown): number {
    const { maps, integers } = this;
    requireWithin(MAX_KEYS, ++this.count, 'distinct elements in a');
    if (integers && isInt32(key)) return integers.add(key | 0, this.count);
    if (maps[0].size === MAP_CAPACITY) maps.unshift(new Map());
    maps[0].set(key, this.count);
    return this.count;
  }
}

function isInt32(key: unknown): key is number {
  return typeof key === 'number' && (key | 0) === key;
}

/** Gives one stand-in for each distinct long string, by looking up its pieces. Other keys pass. */
function longKeyShortener(): (key: unknown) => unknown {
  let pieceIds: Map<string, number> | undefined;
  let standIns: Map<string, object> | undefined;
  return (key) => {
    if (typeof key !== 'string' || key.length <= MAX_HASHED) return key;
    pieceIds ??= new Map();
    standIns ??= new Map();
    let name = '';
    for (let start = 0; start < key.length; start += MAX_HASHED) {
      const piece = key.slice(start, start + MAX_HASHED);
      name += `${pieceIds.get(piece) ?? pieceIds.set(piece, pieceIds.size).size - 1} `;
    }
    return standIns.get(name) ?? standIns.set(name, {}).get(name);
  };
}
