import { allocate, NO_INTS } from '../../base/memory.js';
import { Meter } from '../../base/meter.js';
import { Band, type Checkpoint } from './band.js';

/** The most columns that are kept in memory together while the paths are traced through them. */
const TILE_WIDTH = 64;

/** One of the two outermost shortest paths, traced from the end of the grid. */
class Path {
  /** The first point of the path that has the wanted cost. */
  entryX = 0;
  entryY = 0;

  /** It has come back to row `y` of the current column, where the LCS is `lcs`. */
  constructor(
    public y: number,
    public lcs: number,
  ) {}
}

/**
 * Traces the two shortest paths between which all others lie: the upper, which takes columns before
 * rows, and the lower. Where the two touch, every shortest path passes.
 */
export class Corridor {
  readonly upper: Path;
  readonly lower: Path;
  private x: number;
  private tile: Int32Array = NO_INTS;

  /** @param onAnchor told of points on both paths, with their cost */
  constructor(
    private readonly band: Band,
    private readonly meter: Meter | null,
    lcs: number,
    private readonly wantedCost: number,
    private readonly onAnchor: (x: number, y: number, cost: number) => void,
  ) {
    this.x = band.grid.columns.length;
    this.upper = new Path(band.grid.rows.length, lcs);
    this.lower = new Path(band.grid.rows.length, lcs);
  }

  trace(checkpoints: readonly Checkpoint[]): void {
    for (let i = checkpoints.length - 1; i >= 0; i--) this.traceTo(checkpoints[i]);
    this.climb(this.upper, 0);
    this.climb(this.lower, 0);
  }

  /** Computes the columns since `checkpoint` again, on just the rows that the paths can take. */
  private traceTo(checkpoint: Checkpoint): void {
    const { band } = this;
    while (this.x > checkpoint.x) {
      const width = this.x - checkpoint.x;
      band.restore(checkpoint, this.upper.lcs - width, this.lower.y);
      if (this.isStraight(width)) {
        this.slide(width);
      } else if (width <= TILE_WIDTH) {
        this.crossTile(width);
      } else {
        band.advance(checkpoint.x + (width >> 1));
        this.traceTo(band.save());
      }
    }
  }

  /**
   * Whether the only shortest way back to the band's column is along matches. One from a higher row
   * needs the last row on the way to add nothing to the LCS; one from a lower, the next to add one.
   * Skipping such tiles is up to 1.9 times as fast.
   */
  private isStraight(width: number): boolean {
    const { band, upper } = this;
    const { columns, rows } = band.grid;
    const y = upper.y - width;
    if (upper.y !== this.lower.y || y <= 32 * band.top) return false;
    for (let i = 0; i < width; i++) if (columns[band.x + i] !== rows[y + i]) return false;
    const lcs = band.lcsAt(y);
    return band.lcsAt(y - 1) < lcs && band.lcsAt(y + 1) === lcs;
  }

  private slide(width: number): void {
    for (const path of [this.upper, this.lower]) {
      path.y -= width;
      path.lcs -= width;
    }
    this.x -= width;
    this.meter?.spend(width);
  }

  /** Computes and keeps `width` columns, and then takes both paths back through them, a column at a time. */
  private crossTile(width: number): void {
    const { band, upper, lower } = this;
    const { top, bottom, bits } = band;
    const { columns, rows } = band.grid;
    const words = bottom - top;
    if (this.tile.length < (width + 1) * words) this.tile = allocate(2 * (width + 1) * words);
    const { tile } = this;
    // `tile[at + word]` is a word of the current column. A column that matches no row is not kept.
    let at = 0 - top - words;
    for (let column = 0; column <= width; column++) {
      if (column > 0) band.step();
      if (column > 0 && columns[band.x - 1] === 0) continue;
      at += words;
      for (let word = top; word < bottom; word++) tile[at + word] = bits[word];
      this.meter?.spend(words);
    }

    let anchoredCost = -1;
    for (const end = this.x - width; this.x > end; this.x--) {
      const symbol = columns[this.x - 1];
      const before = symbol === 0 ? at : at - words;
      const upperIn = upper.y;
      // The upper path climbs while that is free. The lower climbs only if it cannot go left.
      this.climb(upper, pastLastZero(tile, at, top, upper.y));
      const lowerMatches = symbol !== 0 && gains(tile, at, before, top, lower.y);
      let row = lower.y;
      while (lowerMatches && rows[row - 1] !== symbol) row--;
      this.climb(lower, row);

      const cost = this.x + row - 2 * lower.lcs;
      if (row <= upperIn && cost !== anchoredCost) {
        this.onAnchor(this.x, row, (anchoredCost = cost));
      }

      if (upper.y > 0 && rows[upper.y - 1] === symbol) {
        upper.y--;
        upper.lcs--;
      }
      if (lowerMatches) {
        lower.y--;
        lower.lcs--;
      }
      at = before;
    }
  }

  /** Moves `path` up the current column to `row`, and notes if it has the wanted cost on the way. */
  private climb(path: Path, row: number): void {
    const wantedRow = this.wantedCost + 2 * path.lcs - this.x;
    if (wantedRow >= row && wantedRow <= path.y) {
      path.entryX = this.x;
      path.entryY = wantedRow;
    }
    path.y = row;
  }
}

/** The row after the last 0 before `row` in a column, or 0 if there is none. */
function pastLastZero(tile: Int32Array, at: number, top: number, row: number): number {
  for (let word = (row - 1) >> 5, mask = ~(-2 << (row - 1)); word >= top; word--, mask = -1) {
    const zeros = ~tile[at + word] & mask;
    if (zeros !== 0) return 32 * word + 32 - Math.clz32(zeros);
  }
  return 0;
}

/**
 * Whether the LCS at `row` is larger in the column `at` than in the one `before`. A column moves 0s
 * up, so that is so when the last bit before `row` in which the two differ is a new 0.
 */
function gains(tile: Int32Array, at: number, before: number, top: number, row: number): boolean {
  for (let word = (row - 1) >> 5, mask = ~(-2 << (row - 1)); word >= top; word--, mask = -1) {
    const differing = (tile[at + word] ^ tile[before + word]) & mask;
    if (differing !== 0) return tile[before + word] << Math.clz32(differing) < 0;
  }
  return false;
}
