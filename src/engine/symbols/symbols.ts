import { IdTable } from '../../base/id-table.js';
import { allocate } from '../../base/memory.js';
import { inPieces, Meter } from '../../base/meter.js';
import type { Box } from '../box.js';
import type { RawPair } from '../pairs/raw-pair.js';

/** One side of a box: the symbol of each element, and how often each symbol occurs. */
export interface Side {
  readonly symbols: Int32Array;
  readonly counts: Int32Array;
}

/**
 * A copy of a box in which each element is renamed to a small integer, its _symbol_, and the symbols are counted.
 * The bit-parallel method and Hunt–Szymanski both start from this copy, and the counts tell which suits the box.
 */
export class Symbols {
  readonly a: Side;
  readonly b: Side;
  /** The number of match points: the pairs (x, y) of equal elements. */
  readonly matchPoints: number;

  constructor(
    readonly pair: RawPair,
    readonly box: Box,
  ) {
    const { meter } = pair;
    const a = read(pair, 'a', box.x, box.n);
    const b = read(pair, 'b', box.y, box.m);
    const symbolCount = box.n <= box.m ? rename(a, b, meter) : rename(b, a, meter);
    this.a = counted(a, symbolCount, meter);
    this.b = counted(b, symbolCount, meter);
    this.matchPoints = countPoints(this.a, this.b, meter);
  }
}

function read(pair: RawPair, side: 'a' | 'b', start: number, length: number): Int32Array {
  const out = allocate(length);
  inPieces(length, pair.meter, (from, to) => pair.read(side, start + from, out, from, to));
  return out;
}

/** Renames in place, and returns a number above every symbol. An element that `shorter` lacks becomes 0. */
function rename(shorter: Int32Array, longer: Int32Array, meter: Meter | null): number {
  let [least, most] = [shorter[0], shorter[0]];
  inPieces(shorter.length, meter, (from, to) => {
    for (let i = from; i < to; i++) {
      if (shorter[i] < least) least = shorter[i];
      if (shorter[i] > most) most = shorter[i];
    }
  });
  // Bytes and interned elements lie close together, and need no hashing.
  if (most - least < shorter.length + longer.length) {
    for (const side of [shorter, longer]) {
      inPieces(side.length, meter, (from, to) => shift(side, from, to, least, most));
    }
    return most - least + 2;
  }

  const table = new IdTable(shorter.length, meter);
  let symbolCount = 1;
  inPieces(shorter.length, meter, (from, to) => {
    for (let i = from; i < to; i++) {
      shorter[i] = table.get(shorter[i]) || table.add(shorter[i], symbolCount++);
    }
  });
  inPieces(longer.length, meter, (from, to) => {
    for (let i = from; i < to; i++) longer[i] = table.get(longer[i]);
  });
  return symbolCount;
}

function shift(side: Int32Array, from: number, to: number, least: number, most: number): void {
  for (let i = from; i < to; i++) {
    side[i] = side[i] < least || side[i] > most ? 0 : side[i] - least + 1;
  }
}

function counted(symbols: Int32Array, symbolCount: number, meter: Meter | null): Side {
  const counts = allocate(symbolCount);
  inPieces(symbols.length, meter, (from, to) => {
    for (let i = from; i < to; i++) counts[symbols[i]]++;
  });
  return { symbols, counts };
}

export function countPoints({ counts: a }: Side, { counts: b }: Side, meter: Meter | null): number {
  let sum = 0;
  inPieces(a.length, meter, (from, to) => {
    let part = 0;
    for (let i = from; i < to; i++) part += a[i] * b[i];
    sum += part;
  });
  return sum;
}
