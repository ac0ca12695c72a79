import { inPieces, Meter } from '../../base/meter.js';
import { type Addresses, CARRY, FIELDS } from './addresses.js';
import { countZeros } from './band.js';
import type { Grid } from './grid.js';
import { DENSE_SHARE } from './layout.js';

// Far from the shortest path, nearly all bits of a column are alike. The few exceptions are the marks: above
// the path the columns with a carry, and below it the rows with a 0. Moving those one by one is quicker than the
// recurrence, since a move takes the same time however far it goes. Lemma 4 in ../README.md has the rule, and
// defines track, round and flag. Each attempt has a budget of time, after which the recurrence takes over.
// Times are counted in the words that the recurrence would advance meanwhile.

/** An attempt stops once it has lost this much time against the recurrence, for each place of its track. */
const STAKE = 5;
/** All attempts together may lose this share of the time that the recurrence would take. */
const ALLOWANCE = 1 / 32;
/** They may also lose this share of what they have lately gained. */
const STAKED_GAIN = 1 / 16;
/** The time to note the mask of one row or column, or to convert one column's carry for the marks and back. */
const INDEX_TIME = 10;
/** Among fewer symbols, a move goes too short a way to pay. */
const MIN_SYMBOLS = 8;
/** With carries in more than this share of the columns, a tile is not far above the path. */
const FEW_CARRIES = 1 / 8;
/** Below the path, a track ends before this many marks that lie closer together than one in `SPARSE_WORDS` words. */
const CLUSTER = 64;
const SPARSE_WORDS = 16;
/** What a word is XORed with to make its marks and flags 1s. */
const ABOVE = 0;
const BELOW = -1;

export class Marks {
  /** Whether the carries are packed into bits, as the marks need them. The recurrence needs one in each column. */
  holdsCarries = false;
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
    const hasSymbols = at.columnMasks - at.masks > (MIN_SYMBOLS + 1) * grid.words;
    this.allowance = hasSymbols ? -ALLOWANCE * INDEX_TIME * grid.rows.length : -Infinity;
  }

  get areAllowed(): boolean {
    return this.allowance > 0;
  }

  /** Makes the masks of the kernel's first `columns`, if marks are allowed on a band of so many `words`. */
  prepare(columns: number, words: number): boolean {
    this.allowance = Math.min(this.allowance, columns * words) + ALLOWANCE * columns * words;
    if (!this.areAllowed) return false;
    this.allowance -= INDEX_TIME * columns;
    const { ints, at, grid } = this;
    const ids = (this.ids ??= this.numberRows());
    this.columns = columns;
    this.columnWords = 2 * Math.ceil(columns / 64);
    const end = at.columnMasks + (DENSE_SHARE + 1) * this.columnWords;
    ints.fill(0, at.columnMasks, end);
    ints.fill(0, at.summary + (at.columnMasks >> 6), at.summary + (end >> 6) + 1);
    for (let i = 0; i < columns; i++) {
      const id = (ids[32 * grid.words + i] =
        ((ints[at.columns + FIELDS * i] / 4 - at.masks) / grid.words) | 0);
      const word = at.columnMasks + id * this.columnWords + (i >> 5);
      ints[word] |= 1 << i;
      ints[at.summary + (word >> 6)] |= 1 << (word >> 1);
    }
    return true;
  }

  /** Puts the carries where the recurrence needs them. */
  handBack(): void {
    const { ints, at } = this;
    for (let i = 0; this.holdsCarries && i < this.columns; i++) {
      ints[at.columns + FIELDS * i + CARRY] = (ints[at.carries + (i >> 5)] >> i) & 1;
    }
    this.holdsCarries = false;
  }

  private takeCarries(): void {
    const { ints, at, columns } = this;
    for (let i = 0, bits = 0; i < columns; i++) {
      bits = (i & 31 ? bits : 0) | (ints[at.columns + FIELDS * i + CARRY] << i);
      ints[at.carries + (i >> 5)] = bits;
    }
    this.allowance -= INDEX_TIME * columns;
    this.holdsCarries = true;
  }

  /** Passes the words from `top` on that have no marks or flags, which is always allowed. Returns the next word. */
  crossEmpty(columns: number, top: number, bottom: number): number {
    const { ints, at } = this;
    this.handBack();
    const carry = ints[at.columns + CARRY];
    let word = top;
    while (word < bottom && ints[word] + carry === 0) word++;
    for (let i = 1; word > top && i < columns; i++) {
      if (ints[at.columns + FIELDS * i + CARRY] !== carry) return top;
    }
    return word;
  }

  /** Adds the columns to some words from `top` on, if few have a carry. Returns the word after those. */
  crossAbove(top: number, bottom: number): number {
    const { ints, at, columns } = this;
    if (!this.holdsCarries) this.takeCarries();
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
  trackEnd(start: number, end: number): number {
    let clusterStart = start;
    for (let word = start, excess = 0; word < end; word++) {
      if (excess === 0) clusterStart = word;
      else excess--;
      if (this.ints[word] !== -1) excess += SPARSE_WORDS * countZeros(this.ints[word]);
      if (excess > SPARSE_WORDS * CLUSTER) return clusterStart;
    }
    return end;
  }

  /**
   * Lists the marks from `start` to `end`, moves them by as many of the rounds from `from` to `to` as pays, and
   * puts them back. Returns the round after those.
   */
  private cross(side: number, start: number, end: number, from: number, to: number): number {
    const { ints, at, grid, moveMarks } = this;
    const isAbove = side === ABOVE;
    const track = isAbove ? at.carries : 0;
    const marks = at.list + 2;
    let count = 0;
    for (let word = (end - 1) >> 5; word >= start >> 5; word--) {
      while (ints[track + word] !== side) {
        const place = 32 * word + 31 - Math.clz32(ints[track + word] ^ side);
        ints[track + word] ^= 1 << place;
        if (place < end) ints[marks + count++] = place;
      }
    }
    ints[at.list] = STAKE * (end - start);
    ints[at.list + 1] = count;
    const masks = 4 * (isAbove ? at.columnMasks : at.masks);
    const stride = 4 * (isAbove ? this.columnWords : grid.words);
    const ids = 4 * at.ids + (isAbove ? 0 : 64 * grid.words);
    const flags = isAbove ? 0 : 4 * at.carries;
    const [list, summary] = [4 * at.list, 4 * at.summary];
    const reached = moveMarks(list, summary, masks, stride, ids, flags, side, start, end, from, to);
    const gain = ((reached - from) / 32) * (end - start) - ints[at.list];
    this.allowance += Math.min(gain, STAKED_GAIN * gain);
    for (let i = marks; i < marks + ints[at.list + 1]; i++) {
      ints[track + (ints[i] >> 5)] ^= 1 << ints[i];
    }
    return reached;
  }

  /** Notes each row's mask, and makes the summary of those masks. */
  private numberRows(): Uint16Array {
    const { ints, at } = this;
    const { words, rows, maskAt } = this.grid;
    const ids = new Uint16Array(ints.fill(0, at.summary, at.carries).buffer, 4 * at.ids);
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
