import { DENSE_SHARE } from './layout.js';

/** A column takes `FIELDS` integers, of which number `CARRY` is its carry. The kernel adds `GROUP` columns at a time. */
export const FIELDS = 4;
export const CARRY = 2;
export const GROUP = 4;
/** Each part starts at a multiple of this many integers, and has as many to spare, since the kernel reads ahead. */
const MARGIN = 64;

/** Where each part of the kernel's memory starts, in integers. The band comes first, at 0. */
export class Addresses {
  end = 0;
  /** An empty mask, and then the grid's masks. Each marks the rows of a symbol. */
  readonly masks: number;
  /** In the same order, masks of the columns that are being added. */
  readonly columnMasks: number;
  /** A bit for every two integers of those masks, which is set unless both are 0. */
  readonly summary: number;
  /** The number of the mask of each row, and then of each column, in 16 bits. */
  readonly ids: number;
  /** For each column: a bit for its carry, and its fields. */
  readonly carries: number;
  readonly columns: number;
  /** The marks of a track, which is one tile's rows or columns. */
  readonly list: number;

  constructor(words: number, maskWords: number, columns: number, tileWords: number) {
    this.take(words);
    this.masks = this.take(words + maskWords);
    this.columnMasks = this.take((DENSE_SHARE + 1) * 2 * Math.ceil(columns / 64));
    this.summary = this.take(this.end / 64);
    this.ids = this.take(16 * words + columns / 2);
    this.carries = this.take(columns / 32);
    this.columns = this.take(FIELDS * (columns + 3 * GROUP)) + FIELDS * GROUP;
    this.list = this.take(Math.max(32 * tileWords, columns));
  }

  private take(size: number): number {
    const start = this.end;
    this.end += MARGIN * Math.ceil(size / MARGIN + 1);
    return start;
  }
}
