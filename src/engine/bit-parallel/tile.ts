import { allocate, NO_INTS } from '../../base/memory.js';
import { Meter } from '../../base/meter.js';
import { Band, MIN_NATIVE_WORDS } from './band.js';

/** The most columns that are kept in memory together while the paths are traced through them. */
export const TILE_WIDTH = 64;

/** Some columns of a band, side by side. Column 0 is the column at which the band stood. */
export class Tile {
  private bits: Int32Array = NO_INTS;
  private top = 0;
  private words = 0;
  /** A column has no 0 from word `ends[column]` on. */
  private readonly ends = allocate(TILE_WIDTH + 1);

  /** Moves `band` on by `width` columns, and keeps them. */
  fill(band: Band, width: number, meter: Meter | null): void {
    const { top, bottom, bits: source } = band;
    const words = (this.words = bottom - top);
    if (this.bits.length < (width + 1) * words) this.bits = allocate(2 * (width + 1) * words);
    const { bits, ends } = this;
    this.top = top;
    for (let column = 0, end = bottom; column <= width; column++) {
      if (column > 0) band.step();
      const at = column * words - top;
      // `gains` reads the column before as far down as this column.
      for (let word = Math.max(top, end); word < band.untouched; word++) {
        bits[at - words + word] = -1;
      }
      end = ends[column] = band.untouched;
      if (end - top > MIN_NATIVE_WORDS) bits.set(source.subarray(top, end), at + top);
      else for (let word = top; word < end; word++) bits[at + word] = source[word];
      meter?.spend(words);
    }
  }

  /** The row after the last 0 before `row` in a column, or 0 if there is none. */
  pastLastZero(column: number, row: number): number {
    const { bits, top } = this;
    const at = column * this.words - top;
    const last = Math.min(row, 32 * this.ends[column]) - 1;
    for (let word = last >> 5, mask = ~(-2 << last); word >= top; word--, mask = -1) {
      const zeros = ~bits[at + word] & mask;
      if (zeros !== 0) return 32 * word + 32 - Math.clz32(zeros);
    }
    return 0;
  }

  /**
   * Whether the LCS at `row` is larger in this column than in the column before. A column moves 0s up, so
   * the LCS is larger when the last bit before `row` in which the two columns differ is a new 0.
   */
  gains(column: number, row: number): boolean {
    const { bits, top } = this;
    const at = column * this.words - top;
    const before = at - this.words;
    const last = Math.min(row, 32 * this.ends[column]) - 1;
    for (let word = last >> 5, mask = ~(-2 << last); word >= top; word--, mask = -1) {
      const differing = (bits[at + word] ^ bits[before + word]) & mask;
      if (differing !== 0) return bits[before + word] << Math.clz32(differing) < 0;
    }
    return false;
  }
}
