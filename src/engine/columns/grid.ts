import { allocate } from '../../base/memory.js';
import { inPieces } from '../../base/meter.js';
import { type Box, type Direction, FORWARD } from '../box.js';
import type { RawPair } from '../pairs/raw-pair.js';
import { Kernel } from './kernel.js';
import { renameToSymbols } from './symbols.js';

/**
 * A symbol in at least one row of this many gets a full mask, so there are at most this many.
 * The others get a list of their rows, which keeps the memory linear.
 */
export const DENSE_SHARE = 256;
const MAX_RARE_SHARE = 1 / 8;

/**
 * A box as the columns see it: from the corner that `direction` starts at, with a
 * column for each element of the shorter side and a row, which is a bit, for each of the longer.
 */
export class Grid {
  /** Whether the columns are the elements of `b`. */
  readonly transposed: boolean;
  /** The symbol of each column and of each row. */
  readonly columns: Int32Array;
  readonly rows: Int32Array;
  /** The words in a whole column. */
  readonly words: number;

  /** A frequent symbol's rows are the bits from `masks[maskAt[symbol]]` on. */
  readonly masks: Int32Array;
  /** −1 for a rare symbol, whose rows are `rareRows[rareAt[symbol], rareAt[symbol + 1])`. */
  readonly maskAt: Int32Array;
  readonly rareAt: Int32Array;
  readonly rareRows: Int32Array;
  /** The vector loop, if it is to be used. It then holds the masks. */
  readonly kernel: Kernel | null;

  constructor(pair: RawPair, box: Box, direction: Direction, kernel: Kernel | null) {
    const { meter } = pair;
    const read = (side: 'a' | 'b', start: number, length: number): Int32Array => {
      const out = allocate(length);
      inPieces(length, meter, (from, to) => {
        const origin = direction === FORWARD ? start + from : start + length - from;
        pair.read(side, origin, direction, out, from, to);
      });
      return out;
    };
    const a = read('a', box.x, box.n);
    const b = read('b', box.y, box.m);
    this.transposed = box.n > box.m;
    this.columns = this.transposed ? b : a;
    const rows = (this.rows = this.transposed ? a : b);
    const words = (this.words = (rows.length + 31) >>> 5);
    const symbols = renameToSymbols(rows, this.columns, meter);

    const maskAt = (this.maskAt = allocate(symbols));
    const rareAt = (this.rareAt = allocate(symbols + 1));
    const leastDense = symbols <= DENSE_SHARE + 1 ? 1 : rows.length / DENSE_SHARE;
    if (leastDense > 1) {
      inPieces(rows.length, meter, (from, to) => {
        for (let y = from; y < to; y++) rareAt[rows[y]]++;
      });
    }
    // The counts become the ends of the lists, and then, as the lists fill backwards, their starts.
    let maskWords = 0;
    let rareCount = 0;
    maskAt[0] = -1;
    inPieces(symbols - 1, meter, (from, to) => {
      for (let symbol = from + 1; symbol <= to; symbol++) {
        const dense = leastDense <= 1 || rareAt[symbol] >= leastDense;
        maskAt[symbol] = dense ? maskWords : -1;
        if (dense) maskWords += words;
        else rareCount += rareAt[symbol];
        rareAt[symbol] = rareCount;
      }
    });
    rareAt[symbols] = rareCount;

    // Rare symbols interrupt the kernel, which needs long runs of frequent ones.
    const suitsKernel = rareCount <= rows.length * MAX_RARE_SHARE;
    this.kernel = suitsKernel && kernel?.prepare(words, maskWords, meter) ? kernel : null;
    const masks = (this.masks = this.kernel?.masks ?? allocate(maskWords));
    const rareRows = (this.rareRows = allocate(rareCount));
    inPieces(rows.length, meter, (from, to) => {
      for (let y = rows.length - 1 - from; y >= rows.length - to; y--) {
        const symbol = rows[y];
        if (maskAt[symbol] < 0) rareRows[--rareAt[symbol]] = y;
        else masks[maskAt[symbol] + (y >> 5)] |= 1 << y;
      }
    });
  }
}
