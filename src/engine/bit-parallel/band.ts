import { allocate } from '../../base/memory.js';
import { Meter, POLL_INTERVAL } from '../../base/meter.js';
import { Grid, RARE } from './grid.js';
import { Kernel } from './kernel.js';

/** With fewer words or columns, the JavaScript loop is done before the kernel has started. */
const MIN_KERNEL_WORDS = 6;
const MIN_KERNEL_COLUMNS = 4;
/** The kernel advances this many words while the JavaScript loop advances one. */
const KERNEL_SPEED = 5;
/** The marks cross the end of a band that has no 0s in about the kernel's time for this many words. */
const TALL_BAND = 512;

/** Fewer words than this are filled or copied sooner by a loop than by a call. */
export const MIN_NATIVE_WORDS = 32;

/** A saved band. `bits[0]` is word `top`. */
export interface Checkpoint {
  readonly x: number;
  readonly top: number;
  readonly above: number;
  readonly bits: Int32Array;
}

export function wordsUpTo(row: number): number {
  return (row + 31) >>> 5;
}

export function countZeros(word: number): number {
  let bits = ~word;
  bits = (bits - ((bits >>> 1) & 0x55555555)) | 0;
  bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
  return Math.imul((bits + (bits >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/**
 * The words `top` to `bottom` of column x of the LCS table. Bit y is 0 where row y adds one to the
 * LCS. Leaving out the other words can only lower an LCS, and changes no LCS on a path inside the band.
 */
export class Band {
  readonly bits: Int32Array;
  x = 0;
  top = 0;
  bottom = 0;
  /** The LCS at the first row of word `top`. */
  above = 0;
  /** The words from this one on have no 0, so a carry that gets there changes nothing. */
  untouched = 0;

  constructor(
    readonly grid: Grid,
    private readonly meter: Meter | null,
  ) {
    this.bits = grid.kernel?.bits ?? allocate(grid.words);
  }

  restart(): void {
    this.x = this.top = this.bottom = this.above = this.untouched = 0;
  }

  /** Makes the band end with the word that reaches `row`. */
  endAt(row: number): void {
    const bottom = Math.max(this.top, Math.min(this.grid.words, wordsUpTo(row)));
    if (bottom - this.bottom > MIN_NATIVE_WORDS) this.bits.fill(-1, this.bottom, bottom);
    else for (let word = this.bottom; word < bottom; word++) this.bits[word] = -1;
    this.bottom = bottom;
    this.untouched = Math.min(this.untouched, bottom);
  }

  /** Drops the words at the top in whose rows the LCS stays below `least`. */
  startAt(least: number): void {
    for (; this.top < this.bottom; this.top++) {
      const below = this.above + countZeros(this.bits[this.top]);
      if (below >= least) break;
      this.above = below;
    }
  }

  /** The LCS at `row` of this column. */
  lcsAt(row: number): number {
    const whole = Math.min(row >>> 5, this.untouched);
    let lcs = this.above;
    for (let word = this.top; word < whole; word++) lcs += countZeros(this.bits[word]);
    return whole >= this.top && whole < this.untouched
      ? lcs + countZeros(this.bits[whole] | (-1 << row))
      : lcs;
  }

  save(): Checkpoint {
    const { x, top, above } = this;
    const bits = allocate(Math.max(0, this.untouched - top));
    bits.set(this.bits.subarray(top, top + bits.length));
    return { x, top, above, bits };
  }

  /** Goes back to `checkpoint`, keeping only what `startAt(least)` and `endAt(row)` would. */
  restore(checkpoint: Checkpoint, least: number, row: number): void {
    const { top, bits } = checkpoint;
    const count = Math.max(0, Math.min(bits.length, wordsUpTo(row) - top));
    this.bits.set(bits.subarray(0, count), top);
    this.x = checkpoint.x;
    this.top = top;
    this.above = checkpoint.above;
    this.bottom = this.untouched = top + count;
    this.skipFlatEnd();
    this.startAt(least);
    this.endAt(row);
  }

  /** Moves on to column `end`. */
  advance(end: number): void {
    const { kernel } = this.grid;
    while (this.x < end) {
      // A step stops soon after the last 0. The kernel goes through the whole band, unless that is tall.
      const inUse = this.untouched - this.top;
      const words = Math.min(this.bottom - this.top, TALL_BAND);
      if (kernel && inUse >= MIN_KERNEL_WORDS && inUse * KERNEL_SPEED > words) {
        this.advanceBy(kernel, end);
      } else {
        this.step();
        this.meter?.spend(this.bottom - this.top + 1);
      }
    }
  }

  private skipFlatEnd(): void {
    while (this.untouched > this.top && this.bits[this.untouched - 1] === -1) this.untouched--;
  }

  private advanceBy(kernel: Kernel, end: number): void {
    const { columns, maskAt } = this.grid;
    const words = this.bottom - this.top;
    const most = kernel.tiling.columns;
    while (this.x < end) {
      const start = this.x;
      let count = 0;
      let x = start;
      for (; x < end && count < most; x++) {
        const mask = maskAt[columns[x]];
        if (mask >= 0) kernel.setColumn(count++, mask);
        else if (mask === RARE) break;
      }
      if (count < MIN_KERNEL_COLUMNS) {
        do this.step();
        while (this.x < x);
      } else {
        kernel.addColumns(count, this.top, this.bottom);
        this.x = x;
        this.untouched = this.bottom;
      }
      this.meter?.spend(Math.min(POLL_INTERVAL, words * (count + 1)));
    }
    this.skipFlatEnd();
  }

  /** Moves on by one column. */
  step(): void {
    const symbol = this.grid.columns[this.x++];
    const mask = this.grid.maskAt[symbol];
    if (mask >= 0) this.addOne(mask);
    else if (mask === RARE) this.addRare(symbol);
  }

  /** The recurrence `u = v & mask; v = (v + u) | (v ^ u)`, with the carry running down the words. */
  private addOne(mask: number): void {
    const { bits, bottom, untouched } = this;
    const { masks } = this.grid;
    let word = this.top;
    let carry = 0;
    for (; word < untouched; word++) {
      const v = bits[word];
      const u = v & masks[(mask + word) | 0];
      const sum = (v + u + carry) | 0;
      carry = (u | (v & ~sum)) >>> 31;
      bits[word] = sum | (v ^ u);
    }
    if (carry !== 0) return;
    // Below the last 0, only the first row with the symbol changes.
    while (word < bottom && masks[mask + word] === 0) word++;
    if (word === bottom) return;
    bits[word] = ~(masks[mask + word] & -masks[mask + word]);
    this.untouched = word + 1;
  }

  /** The same recurrence, on only the words that hold the symbol or take a carry. */
  private addRare(symbol: number): void {
    const { bits } = this;
    const { starts: rareAt, places: rareRows } = this.grid.rareRows;
    const end = rareAt[symbol + 1];
    let i = rareAt[symbol];
    for (let high = end; i < high;) {
      const middle = (i + high) >>> 1;
      if (rareRows[middle] >> 5 < this.top) i = middle + 1;
      else high = middle;
    }
    let carry = 0;
    let next = 0;
    while (i < end && rareRows[i] >> 5 < this.bottom) {
      const word = rareRows[i] >> 5;
      let mask = 0;
      while (i < end && rareRows[i] >> 5 === word) mask |= 1 << rareRows[i++];
      if (carry !== 0) carry = this.carryDown(next, word);
      const v = bits[word];
      const u = v & mask;
      const sum = (v + u + carry) | 0;
      carry = (u | (v & ~sum)) >>> 31;
      bits[word] = sum | (v ^ u);
      next = word + 1;
      if (next > this.untouched && bits[word] !== -1) this.untouched = next;
    }
    if (carry !== 0) this.carryDown(next, this.bottom);
  }

  /** A carry fills the first 0 that it meets in words [from, to). Returns 1 if those words have no 0. */
  private carryDown(from: number, to: number): number {
    const { bits } = this;
    for (let word = from, end = Math.min(to, this.untouched); word < end; word++) {
      if (bits[word] === -1) continue;
      bits[word] |= bits[word] + 1;
      return 0;
    }
    return 1;
  }
}
