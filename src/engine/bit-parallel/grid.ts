import { allocate, MAX_ELEMENTS } from '../../base/memory.js';
import { inPieces, Meter } from '../../base/meter.js';
import { type Direction, FORWARD } from '../box.js';
import { type Places, placesOf } from '../symbols/places.js';
import type { Symbols } from '../symbols/symbols.js';
import { type Kernel, kernelFor } from './kernel.js';
import { layoutOf } from './layout.js';

const MAX_RARE_SHARE = 1 / 8;

/** In place of a mask: a rare symbol has a list of its rows, and an unmatched symbol's columns change nothing. */
export const RARE = -1;
const UNMATCHED = -2;

/**
 * A box as a table of bits, seen from the corner that `direction` starts at, with a
 * column for each element of one side and a row, which is a bit, for each element of the other side.
 */
export class Grid {
  /** Whether the columns are the elements of `b`. */
  readonly transposed: boolean;
  /** The symbol of each column and of each row. */
  readonly columns: Int32Array;
  readonly rows: Int32Array;
  /** The words in a whole column: an even number, since the kernel reads them in pairs. */
  readonly words: number;

  /** A frequent symbol's rows are the bits from `masks[maskAt[symbol]]` on. */
  readonly masks: Int32Array;
  readonly maskAt: Int32Array;
  readonly rareRows: Places;
  /** The vector loop, if the grid uses it. The masks then lie in the kernel's memory. */
  readonly kernel: Kernel | null;

  /** Overwrites the arrays of `symbols`. */
  constructor(symbols: Symbols, direction: Direction, mayUseKernel: boolean) {
    const { pair } = symbols;
    const { meter } = pair;
    const { across, down, leastDense } = layoutOf(symbols);
    this.transposed = across === symbols.b;
    this.columns = facing(direction, across.symbols, meter);
    const rows = (this.rows = facing(direction, down.symbols, meter));
    const words = (this.words = 2 * ((rows.length + 63) >>> 6));

    const { counts } = down;
    const maskAt = (this.maskAt = allocate(counts.length));
    let maskWords = 0;
    let rareCount = 0;
    inPieces(counts.length, meter, (from, to) => {
      for (let symbol = from; symbol < to; symbol++) {
        if (counts[symbol] === 0 || across.counts[symbol] === 0) maskAt[symbol] = UNMATCHED;
        else if (counts[symbol] < leastDense) maskAt[symbol] = RARE;
        // The offset of a mask is a 32-bit integer, so beyond those a frequent symbol gets a list too.
        else if (maskWords + words > MAX_ELEMENTS) maskAt[symbol] = RARE;
        else maskAt[symbol] = (maskWords += words) - words;
        // Only the symbols that keep their count get a list.
        if (maskAt[symbol] === RARE) rareCount += counts[symbol];
        else counts[symbol] = 0;
      }
    });
    this.rareRows = placesOf(rows, counts, meter);

    // Rare symbols interrupt the kernel, which needs long runs of frequent symbols.
    const suitsKernel = rareCount <= rows.length * MAX_RARE_SHARE;
    const kernel = mayUseKernel && suitsKernel ? kernelFor(pair) : null;
    this.kernel = kernel?.prepare(this, maskWords, meter) ? kernel : null;
    const masks = (this.masks = this.kernel?.masks ?? allocate(maskWords));
    inPieces(rows.length, meter, (from, to) => {
      for (let y = from; y < to; y++) {
        if (maskAt[rows[y]] >= 0) masks[maskAt[rows[y]] + (y >> 5)] |= 1 << y;
      }
    });
  }
}

function facing(direction: Direction, symbols: Int32Array, meter: Meter | null): Int32Array {
  if (direction === FORWARD) return symbols;
  const last = symbols.length - 1;
  inPieces(symbols.length >> 1, meter, (from, to) => {
    for (let i = from; i < to; i++) {
      const symbol = symbols[i];
      symbols[i] = symbols[last - i];
      symbols[last - i] = symbol;
    }
  });
  return symbols;
}
