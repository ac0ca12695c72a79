import { Meter } from './meter.js';

/** The most entries that V8 lets one Map hold. */
const MAP_CAPACITY = 2 ** 24;
/** V8 hashes a longer string by its length alone, which makes a Map of many such quadratic. */
const MAX_HASHED = 16_383;
/** A lookup takes about as long as this many steps of the engine. */
const LOOKUP_STEPS = 32;

/** A sequence as the keys that its elements are compared by. */
export interface Keyed {
  readonly length: number;
  keyAt(i: number): unknown;
}

type Interned = [a: Uint8Array, b: Uint8Array] | [a: Int32Array, b: Int32Array];

/**
 * Turns keys into integers, so that an element of `a` and one of `b` get the same integer exactly
 * when a Map takes their keys for the same. All keys that `a` lacks become 0.
 *
 * @param knownEqual may tell how many elements from `a[i]` and `b[j]` on are equal, to spare lookups
 */
export function intern(
  a: Keyed,
  b: Keyed,
  meter: Meter | null,
  knownEqual?: (i: number, j: number) => number,
): Interned {
  const maps = [new Map<unknown, number>()];
  const shorten = longKeyShortener();
  const find = (key: unknown): number => {
    meter?.spend(LOOKUP_STEPS);
    let id = 0;
    for (let i = 0; id === 0 && i < maps.length; i++) id = maps[i].get(key) ?? 0;
    return id;
  };

  const aIds = new Int32Array(a.length);
  const firstAt = [0];
  for (let i = 0; i < a.length; i++) {
    const key = shorten(a.keyAt(i));
    aIds[i] = find(key);
    if (aIds[i] !== 0) continue;
    if (maps[0].size === MAP_CAPACITY) maps.unshift(new Map());
    maps[0].set(key, (aIds[i] = firstAt.push(i) - 1));
  }

  const bIds = new Int32Array(b.length);
  for (let j = 0; j < b.length;) {
    const id = find(shorten(b.keyAt(j)));
    bIds[j++] = id;
    if (id === 0 || !knownEqual) continue;
    let i = firstAt[id] + 1;
    for (const end = j + knownEqual(i, j); j < end;) bIds[j++] = aIds[i++];
  }
  // The engine compares bytes four at a time.
  return firstAt.length <= 256 ? [new Uint8Array(aIds), new Uint8Array(bIds)] : [aIds, bIds];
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
