import { inPieces, Meter } from '../../base/meter.js';
import { Arena, takeZeroed } from './arena.js';

/**
 * Renames the elements, in place, to the symbols 1, 2, 3 and so on. An element of `columns` that
 * `rows` lacks becomes 0. Returns the number of symbols, 0 included.
 */
export function renameToSymbols(
  rows: Int32Array,
  columns: Int32Array,
  arena: Arena,
  meter: Meter | null,
): number {
  let least = rows[0];
  let greatest = least;
  inPieces(rows.length, meter, (from, to) => {
    for (let i = from; i < to; i++) {
      if (rows[i] < least) least = rows[i];
      if (rows[i] > greatest) greatest = rows[i];
    }
  });
  let count = 1;
  const mark = arena.mark();
  const table =
    greatest - least < 4 * rows.length + 256
      ? directTable(least, greatest, arena, meter)
      : hashTable(rows.length, arena, meter);
  inPieces(rows.length, meter, (from, to) => (count = table(rows, from, to, count)));
  inPieces(columns.length, meter, (from, to) => table(columns, from, to, 0));
  arena.release(mark);
  return count;
}

/** Renames a piece. New elements get symbols from `next` on, unless it is 0. Returns the next. */
type Renamer = (elements: Int32Array, from: number, to: number, next: number) => number;

function directTable(least: number, greatest: number, arena: Arena, meter: Meter | null): Renamer {
  const symbolOf = takeZeroed(arena, greatest - least + 1, meter);
  return (elements, from, to, next) => {
    for (let i = from; i < to; i++) {
      const element = elements[i];
      let symbol = element < least || element > greatest ? 0 : symbolOf[element - least];
      if (symbol === 0 && next !== 0) symbolOf[element - least] = symbol = next++;
      elements[i] = symbol;
    }
    return next;
  };
}

function hashTable(capacity: number, arena: Arena, meter: Meter | null): Renamer {
  const shift = Math.clz32(1.5 * capacity);
  const lastSlot = -1 >>> shift;
  const symbolAt = takeZeroed(arena, lastSlot + 1, meter);
  const elementOf = arena.take(capacity + 1);
  return (elements, from, to, next) => {
    for (let i = from; i < to; i++) {
      const element = elements[i];
      // The high bits are folded in first, so that multiples of a power of two spread as well.
      let slot = Math.imul(element ^ (element >>> 15), 0x9e3779b1) >>> shift;
      while (symbolAt[slot] !== 0 && elementOf[symbolAt[slot]] !== element) {
        slot = (slot + 1) & lastSlot;
      }
      if (symbolAt[slot] === 0 && next !== 0) elementOf[(symbolAt[slot] = next++)] = element;
      elements[i] = symbolAt[slot];
    }
    return next;
  };
}
