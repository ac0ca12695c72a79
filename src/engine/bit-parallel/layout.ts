// Decides which side of a box makes the table's columns, and which symbols get a mask of their rows, by
// estimating the work of a pass either way.

import { inPieces, Meter } from '../../base/meter.js';
import type { Side, Symbols } from '../symbols/symbols.js';

/**
 * A symbol in at least one of every so many rows gets a full mask, so there are at most this many masks.
 * The other symbols get a list of their rows, which keeps the memory linear.
 */
export const DENSE_SHARE = 256;
/** Where symbols are few, all get masks, which suits the kernel, unless lists are this many times less work. */
const LISTS_GAIN = 16;
/** In the time of one word of a mask: to start on any column, and to take one row from a list. */
export const COLUMN_WORDS = 32;
const POINT_WORDS = 4;
/** The longer side makes the columns only where that layout is this many times less work. */
const CLEAR_GAIN = 2;

/** Which side of a box makes the columns, and which symbols get masks. */
export interface Layout {
  readonly across: Side;
  readonly down: Side;
  /** A symbol in at least this many rows gets a mask. */
  readonly leastDense: number;
  /** The words that a pass over the whole box advances. */
  readonly work: number;
}

/** A column whose symbol is in few rows is nearly free, so against zeros the varied side makes the columns. */
export function layoutOf({ pair, box, a, b }: Symbols): Layout {
  const [shorter, longer] = box.n <= box.m ? [a, b] : [b, a];
  const usual = laidOut(shorter, longer, pair.meter);
  if (usual.work < CLEAR_GAIN * COLUMN_WORDS * longer.symbols.length) return usual;
  const turned = laidOut(longer, shorter, pair.meter);
  return CLEAR_GAIN * turned.work < usual.work ? turned : usual;
}

function laidOut(across: Side, down: Side, meter: Meter | null): Layout {
  const frequent = down.symbols.length / DENSE_SHARE;
  const words = down.symbols.length / 32;
  let [shared, byMasks, byLists] = [0, 0, 0];
  inPieces(down.counts.length, meter, (from, to) => {
    for (let symbol = from; symbol < to; symbol++) {
      const [columns, rows] = [across.counts[symbol], down.counts[symbol]];
      if (columns === 0 || rows === 0) continue;
      shared++;
      byMasks += columns * words;
      byLists += columns * (rows < frequent ? POINT_WORDS * rows : words);
    }
  });
  const masksAll = shared <= DENSE_SHARE && byMasks < LISTS_GAIN * byLists;
  const work = COLUMN_WORDS * across.symbols.length + (masksAll ? byMasks : byLists);
  return { across, down, leastDense: masksAll ? 1 : frequent, work };
}
