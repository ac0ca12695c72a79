import { Meter } from '../../base/meter.js';
import { Band, type Checkpoint } from './band.js';
import { Tile, TILE_WIDTH } from './tile.js';

// A pass saves only some columns, the checkpoints. The paths are traced back one strip at a time: the columns
// between two checkpoints, which are computed again. A strip is cut up until it fits in memory whole (tile.ts).

/** Two paths cross a strip separately if the rows between them exceed the strip's width by more than this. */
const FAR_APART = 512;
/** A strip that is wider than a tile is cut into at most this many strips. More would take more memory. */
const MAX_STRIPS = 32;

/** One of the two outermost shortest paths, traced from the end of the grid. */
class Path {
  /** The first point of the path that has the wanted cost. */
  entryX = 0;
  entryY = 0;

  /** The path has been traced back to (x, y), where the LCS is `lcs`. */
  constructor(
    public x: number,
    public y: number,
    public lcs: number,
  ) {}

  goBack(columns: number, matches: number): void {
    this.x -= columns;
    this.y -= matches;
    this.lcs -= matches;
  }
}

/**
 * Traces the two shortest paths between which all other shortest paths lie: the upper, which takes columns before
 * rows, and the lower. Where the two touch, every shortest path passes.
 */
export class Corridor {
  readonly upper: Path;
  readonly lower: Path;
  private readonly tile = new Tile();

  /** @param onAnchor told of points on both paths, with their cost */
  constructor(
    private readonly band: Band,
    private readonly meter: Meter | null,
    lcs: number,
    private readonly wantedCost: number,
    private readonly onAnchor: (x: number, y: number, cost: number) => void,
  ) {
    const { columns, rows } = band.grid;
    this.upper = new Path(columns.length, rows.length, lcs);
    this.lower = new Path(columns.length, rows.length, lcs);
  }

  trace(checkpoints: readonly Checkpoint[]): void {
    this.crossStrips(checkpoints, this.upper, this.lower);
    this.climb(this.upper, 0);
    this.climb(this.lower, 0);
  }

  private crossStrips(checkpoints: readonly Checkpoint[], high: Path, low: Path): void {
    for (let i = checkpoints.length - 1; i >= 0; i--) this.crossStrip(checkpoints[i], high, low);
  }

  /**
   * Takes `high` and `low`, which may be one path, back to `checkpoint`. The columns after the checkpoint are
   * computed again, on just the rows that the paths can take.
   */
  private crossStrip(checkpoint: Checkpoint, high: Path, low: Path): void {
    const { band } = this;
    const width = high.x - checkpoint.x;
    if (low.y - high.y > width + FAR_APART) {
      // The rows between the paths are of no use. Where two halves of a file are swapped, skipping them is 10 times as fast.
      this.crossStrip(checkpoint, high, high);
      this.crossStrip(checkpoint, low, low);
      return;
    }
    this.meter?.report(1 - high.x / band.grid.columns.length);
    this.meter?.spend(width);
    if (high.y === low.y && this.isOnlyWay(checkpoint, high)) {
      high.goBack(width, width);
      if (low !== high) low.goBack(width, width);
      return;
    }
    band.restore(checkpoint, high.lcs - width, low.y);
    this.meter?.spend(band.bottom - band.top);
    if (width <= TILE_WIDTH) {
      this.crossTile(width, high === this.upper ? high : null, low === this.lower ? low : null);
    } else {
      const spacing = TILE_WIDTH * Math.ceil(width / (TILE_WIDTH * MAX_STRIPS));
      const nearer = [checkpoint];
      while (band.x + spacing < high.x) {
        band.advance(band.x + spacing);
        nearer.push(band.save());
      }
      this.crossStrips(nearer, high, low);
    }
  }

  /**
   * Whether every shortest path to the end of `path` crosses the strip by matches alone. That holds if the diagonal
   * matches, and both its neighbours cost more at the checkpoint, since cost never falls along a diagonal.
   */
  private isOnlyWay({ x, top, bits }: Checkpoint, path: Path): boolean {
    const { columns, rows } = this.band.grid;
    const y = path.y - (path.x - x);
    const row = y - 32 * top;
    // The bit before the diagonal must be 0, and the next 1. The words after those that were saved are all 1s.
    if (row < 1 || row > 32 * bits.length || (bits[(row - 1) >> 5] >> (row - 1)) & 1) return false;
    if (row < 32 * bits.length && !((bits[row >> 5] >> row) & 1)) return false;
    for (let i = 0; x + i < path.x; i++) if (columns[x + i] !== rows[y + i]) return false;
    return true;
  }

  /** Computes and keeps `width` columns, and then takes the paths back through them, a column at a time. */
  private crossTile(width: number, upper: Path | null, lower: Path | null): void {
    const { band, tile } = this;
    const { columns, rows } = band.grid;
    tile.fill(band, width, this.meter);
    let anchoredCost = -1;
    for (let column = width, x = band.x; column > 0; column--, x--) {
      const symbol = columns[x - 1];
      const upperEntryRow = upper ? upper.y : -1;
      // The upper path climbs while climbing loses no match. The lower path climbs only if it cannot go left.
      if (upper) {
        this.climb(upper, tile.pastLastZero(column, upper.y));
        upper.goBack(1, upper.y > 0 && rows[upper.y - 1] === symbol ? 1 : 0);
      }
      if (lower) {
        const matches = tile.gains(column, lower.y);
        let row = lower.y;
        while (matches && rows[row - 1] !== symbol) row--;
        this.climb(lower, row);
        const cost = x + row - 2 * lower.lcs;
        if (row <= upperEntryRow && cost !== anchoredCost) {
          this.onAnchor(x, row, (anchoredCost = cost));
        }
        lower.goBack(1, matches ? 1 : 0);
      }
    }
  }

  /** Moves `path` up its column to `row`, and notes where the path has the wanted cost on the way. */
  private climb(path: Path, row: number): void {
    const wantedRow = this.wantedCost + 2 * path.lcs - path.x;
    if (wantedRow >= row && wantedRow <= path.y) {
      path.entryX = path.x;
      path.entryY = wantedRow;
    }
    path.y = row;
  }
}
