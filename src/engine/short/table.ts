import { type Direction, FORWARD } from '../box.js';
import { countZeros } from '../bit-parallel/band.js';
import { copies } from './copies.js';

// The table method computes the textbook LCS table of a copied box (copies.ts), with one bit for each
// cell. It is chosen for short boxes with many edits, where bit-parallel/ would take longer to set up than
// to run. It computes O(n·m/31) words, in memory that all calls share.

/**
 * A table is computed and stored by strips of 31 rows, so that a symbol needs a mask of one word.
 * The top bit of a word is its carry to the next strip. The build inlines an enum, which is worth 1.4×.
 */
const enum Strip {
  Rows = 31,
  Bits = 0x7fffffff,
}

/** To fill one table of the copies: to start, for each element, and for each word. */
const TABLE_TIME = 20;
const TABLE_ELEMENT_TIME = 0.4;
const TABLE_WORD_TIME = 0.3;

/** The time to fill a table, in search steps. Only the words that a path of this distance can reach count. */
export function tableTime(n: number, m: number, distance: number): number {
  const words = Math.min(n * m, Math.min(n, m) * (distance + 32)) >> 5;
  return TABLE_TIME + TABLE_ELEMENT_TIME * (n + m) + TABLE_WORD_TIME * words;
}

/**
 * A row's bit in a column is 0 where the row _gains_: where it adds one to the LCS. Going forward, the
 * columns are the elements of `a`. Going backward, both sides are reversed and swapped, which keeps the
 * order of the diagonals. Either way, column or row i holds the element `ints[i ^ direction]`.
 */
export class Table {
  /** As in `copies`, but quicker to reach. */
  protected ints = copies.ints;
  protected scratchAt = 0;
  /** The first column and row. */
  private left = 0;
  private top = 0;
  /** Where the strips start in the copies, and how far apart. */
  private at = 0;
  private stride = 0;
  /** The first place in the copies that the table leaves free. */
  end = 0;

  constructor(readonly direction: Direction) {}

  /**
   * Returns the distance of the copies, if that is at most `bound`; otherwise more than `bound`.
   *
   * @param isKept whether the table will be read afterwards; if not, each strip overwrites the one before
   */
  fill(bound: number, at: number, isKept: boolean): number {
    const { ints, start, n, m } = copies;
    const { direction } = this;
    this.ints = ints;
    this.scratchAt = copies.scratchAt;
    const forward = direction === FORWARD;
    const width = forward ? n : m;
    const height = forward ? m : n;
    const left = (this.left = forward ? start : 0 - start - n - m);
    const top = (this.top = left + width);
    const stride = (this.stride = isKept ? width + 1 : 0);
    const neededLcs = (n + m - bound + 1) >> 1;
    let above = (this.at = at);
    let lcs = 0;
    for (let done = 0, end = 0; ;) {
      const firstRow = top + done;
      const rows = Math.min(Strip.Rows, height - done);
      // Only the columns that a path within the bound can reach, and their neighbours, are computed.
      const first = Math.max(0, done - (height - neededLcs) - 1);
      done += rows;
      for (const last = Math.min(width, done + (width - neededLcs) + 1); end < last; end++) {
        ints[ints[(left + end) ^ direction]] = 0;
        ints[(above + end + 1) | 0] = 0;
      }
      for (let i = 0; i < rows; i++) ints[ints[(firstRow + i) ^ direction]] |= 1 << i;

      let v: number = (ints[above + stride + first] = Strip.Bits);
      for (let i = first; i < end; i++) {
        const word = (above + i + 1) | 0;
        const u = v & ints[ints[(left + i) ^ direction]];
        v = Strip.Bits & (ints[(word + stride) | 0] = (v + u + (ints[word] >>> 31)) | (v ^ u));
      }
      above += stride;
      lcs += countZeros(v) - 1;
      if (done === height || lcs + height - done < neededLcs) break;
      for (let i = 0; i < rows; i++) ints[ints[(firstRow + i) ^ direction]] = 0;
    }
    this.end = above + stride;
    return n + m - 2 * lcs;
  }

  matches(column: number, row: number): boolean {
    return this.ints[column ^ this.direction] === this.ints[row ^ this.direction];
  }

  /** The last column before `column` that matches `row`. There must be one. */
  lastMatch(column: number, row: number): number {
    while (!this.matches(--column, row));
    return column;
  }

  /** Whether `row` adds one to the LCS of the columns before `column`. */
  gains(column: number, row: number): boolean {
    const strip = ((row - this.top) / Strip.Rows) | 0;
    const word = this.ints[this.at + (strip + 1) * this.stride + column - this.left];
    return ((word >> (row - this.top - strip * Strip.Rows)) & 1) === 0;
  }

  /** The last row before `row` that gains. There must be one. */
  lastGain(column: number, row: number): number {
    const { top, stride } = this;
    let strip = ((row - top - 1) / Strip.Rows) | 0;
    let at = this.at + (strip + 1) * stride + column - this.left;
    let zeros = ~this.ints[at] & ~(-1 << (row - top - strip * Strip.Rows));
    for (; zeros === 0; strip--) zeros = ~this.ints[(at -= stride)] & Strip.Bits;
    return top + strip * Strip.Rows + 31 - Math.clz32(zeros);
  }
}
