import { inPieces, Meter } from '../../base/meter.js';
import type { Addresses } from './addresses.js';
import { countZeros } from './band.js';
import type { Grid } from './grid.js';
import { DENSE_SHARE } from './layout.js';

// Adds columns to the nearly flat parts of a tall band by moving their few marks: see lemma 4 in ../README.md.
// Above the path a mark is a column with a carry, and below the path a row with a 0. A move takes the same time
// however far it goes. Times are counted in the words that the kernel's recurrence advances meanwhile.

/** An attempt stops once it has lost this much time against the recurrence, for each place of its lane. */
const STAKE = 4;
/** All attempts together may lose this share of the time that the recurrence would take. */
const ALLOWANCE = 1 / 8;
/** To number a row, or a column. */
const INDEX_TIME = 10;
/** With carries in more than this share of the columns, a tile is not far above the path. */
const FEW_CARRIES = 1 / 32;
/** Below the path, a lane ends before this many marks that lie closer together than one in `SPARSE_WORDS` words. */
const CLUSTER = 128;
const SPARSE_WORDS = 16;
/** What a word is XORed with to make its marks and flags 1s. */
const ABOVE = 0;
const BELOW = -1;

export class Marks {
  private ids: Uint16Array | null = null;
  /** The columns that are being added, and the words in one of their masks. */
  private columns = 0;
  private columnWords = 0;
  /** The time that attempts may yet lose. A debt is carried over to the next columns. */
  private allowance: number;

  /** @param moveMarks the function of kernel.wat */
  constructor(
    private readonly ints: Int32Array,
    private readonly at: Addresses,
    private readonly grid: Grid,
    private readonly meter: Meter | null,
    private readonly moveMarks: (...parameters: number[]) => number,
  ) {
    // A short pass would not repay the numbering of the rows.
    this.allowance = -ALLOWANCE * INDEX_TIME * grid.rows.length;
  }

  get areAllowed(): boolean {
    return this.allowance > 0;
  }

  /** Makes the masks of the kernel's first `columns`, if marks are allowed on a band of so many `words`. */
  prepare(columns: number, words: number): void {
    this.allowance = Math.min(0, this.allowance) + ALLOWANCE * columns * words;
    if (!this.areAllowed) return;
    this.allowance -= INDEX_TIME * columns;
    const { ints, at, grid } = this;
    const ids = (this.ids ??= this.numberRows());
    this.columns = columns;
    this.columnWords = 2 * Math.ceil(columns / 64);
    const end = at.columnMasks + (DENSE_SHARE + 1) * this.columnWords;
    ints.fill(0, at.columnMasks, end);
    ints.fill(0, at.summary + (at.columnMasks >> 6), at.summary + (end >> 6) + 1);
    for (let i = 0; i < columns; i++) {
      const id = (ids[32 * grid.words + i] = (ints[at.offsets + i] / grid.words + 1) | 0);
      const word = at.columnMasks + id * this.columnWords + (i >> 5);
      ints[word] |= 1 << i;
      ints[at.summary + (word >> 6)] |= 1 << (word >> 1);
    }
  }

  /** Adds the columns to some words from `top` on, if few have a carry. Returns the word after those. */
  crossAbove(top: number, bottom: number): number {
    const { ints, at, columns } = this;
    let carries = 0;
    for (let i = 0; i < columns; i += 32) carries += countZeros(~ints[at.carries + (i >> 5)]);
    if (carries > Math.ceil(FEW_CARRIES * columns)) return top;
    return this.cross(ABOVE, 0, columns, 32 * top, 32 * bottom) >> 5;
  }

  /** Adds some of the columns to the words from `top` to `bottom`. Returns the column after those. */
  crossBelow(top: number, bottom: number): number {
    return this.cross(BELOW, 32 * top, 32 * bottom, 0, this.columns);
  }

  /** The word at which the 0s from `start` on become too dense, or else `end`. */
  laneEnd(start: number, end: number): number {
    const most = CLUSTER * SPARSE_WORDS;
    for (let word = start, room = most; word < end; word++) {
      room = Math.min(most, room + 1);
      if (this.ints[word] !== -1) room -= SPARSE_WORDS * countZeros(this.ints[word]);
      if (room < 0) return word;
    }
    return end;
  }

  /** Moves the marks from `start` to `end` by as many of the steps as pays. Returns the step after those. */
  private cross(side: number, start: number, end: number, from: number, to: number): number {
    const { ints, at, grid } = this;
    const isAbove = side === ABOVE;
    const lane = isAbove ? at.carries : 0;
    const marks = at.list + 2;
    let count = 0;
    for (let word = (end - 1) >> 5; word >= start >> 5; word--) {
      while (ints[lane + word] !== side) {
        const place = 32 * word + 31 - Math.clz32(ints[lane + word] ^ side);
        ints[lane + word] ^= 1 << place;
        if (place < end) ints[marks + count++] = place;
      }
    }
    const stake = (ints[at.list] = STAKE * (end - start));
    ints[at.list + 1] = count;
    const masks = isAbove ? at.columnMasks : at.masks;
    const stride = isAbove ? this.columnWords : grid.words;
    const ids = isAbove ? at.ids : at.ids + 16 * grid.words;
    const flags = isAbove ? 0 : at.carries;
    const reached = this.moveMarks(
      4 * at.list,
      4 * at.summary,
      4 * masks,
      4 * stride,
      4 * ids,
      4 * flags,
      side,
      start,
      end,
      from,
      to,
    );
    this.allowance -= stake - ints[at.list];
    for (let i = marks; i < marks + ints[at.list + 1]; i++) {
      ints[lane + (ints[i] >> 5)] ^= 1 << ints[i];
    }
    return reached;
  }

  /** Notes each row's mask, and makes the summary of those masks. */
  private numberRows(): Uint16Array {
    const { ints, at } = this;
    const { words, rows, maskAt } = this.grid;
    const ids = new Uint16Array(ints.fill(0, at.summary, at.offsets).buffer, 4 * at.ids);
    inPieces(rows.length, this.meter, (from, to) => {
      for (let y = from; y < to; y++) {
        const mask = maskAt[rows[y]];
        if (mask < 0) continue;
        ids[y] = mask / words + 1;
        const word = at.masks + words + mask + (y >> 5);
        ints[at.summary + (word >> 6)] |= 1 << (word >> 1);
      }
    });
    return ids;
  }
}
