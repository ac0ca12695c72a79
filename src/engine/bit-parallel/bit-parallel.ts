import { Meter } from '../../base/meter.js';
import { Anchors } from '../anchors.js';
import { type Box, type Direction, FORWARD, placeSnake, type Snake } from '../box.js';
import { lastTrue } from '../last-true.js';
import type { Symbols } from '../symbols/symbols.js';
import { Band, type Checkpoint } from './band.js';
import { Corridor } from './corridor.js';
import { Grid } from './grid.js';
import { type Outcome, type Pass, runPass } from './pass.js';

/**
 * The bit-parallel method at work on one box, in O(min(n, m)·D/32) steps. The box becomes a grid of
 * columns and rows; a pass runs a band of rows across the grid, which gives the distance; and the two
 * outermost shortest paths are traced back, which gives the snake and the anchors.
 */
export class BitParallel {
  readonly box: Box;
  readonly meter: Meter | null;
  private readonly band: Band;
  private checkpoints: Checkpoint[] = [];

  constructor(
    symbols: Symbols,
    private readonly direction: Direction,
    mayUseKernel: boolean,
  ) {
    this.box = symbols.box;
    this.meter = symbols.pair.meter;
    this.band = new Band(new Grid(symbols, direction, mayUseKernel), this.meter);
  }

  /** Measures the box, if its distance is within the bound of `pass`. */
  run(pass: Pass): Outcome {
    this.checkpoints = [];
    return runPass(this.band, pass, this.checkpoints);
  }

  /**
   * After a pass that succeeded: libmba's middle snake at `cost` edits from the start of the box. The
   * points that all shortest paths share are added to `anchors` on the way. `baseCost` edits lead up to the box.
   */
  snakeAt(cost: number, baseCost: number, distance: number, anchors: Anchors): Snake {
    const { box, direction, band } = this;
    const { transposed, columns, rows } = band.grid;
    const forward = direction === FORWARD;
    const wantedCost = forward ? cost : distance - cost;
    const lcs = (box.n + box.m - distance) >> 1;
    const corridor = new Corridor(band, this.meter, lcs, wantedCost, (column, row, d) => {
      const x = transposed ? row : column;
      const y = transposed ? column : row;
      if (forward) anchors.set(baseCost + d, box.x + x, box.y + y);
      else anchors.set(baseCost + distance - d, box.x + box.n - x, box.y + box.m - y);
    });
    corridor.trace(this.checkpoints);

    // libmba takes the highest diagonal. Reversing the grid swaps its upper and lower path, and so does transposing it.
    const { entryX, entryY } = forward === transposed ? corridor.lower : corridor.upper;
    // Other paths of the same cost may join that diagonal further on. Myers' furthest reaching path is the
    // one that joins last, so the snake starts there.
    const room = Math.min(columns.length - entryX, rows.length - entryY);
    const skipped = lastTrue(room, (i) => this.isEntered(entryX + i, entryY + i, wantedCost));
    const column = entryX + skipped;
    const row = entryY + skipped;
    let length = 0;
    while (skipped + length < room && columns[column + length] === rows[row + length]) length++;
    return transposed
      ? placeSnake(box, direction, row, column, length)
      : placeSnake(box, direction, column, row, length);
  }

  /** Whether the point to the left of (x, y) or the point above costs less than `cost`. */
  private isEntered(x: number, y: number, cost: number): boolean {
    const { band, checkpoints } = this;
    const lcs = (x + y - cost) >> 1;
    const checkpoint = checkpoints[lastTrue(checkpoints.length - 1, (i) => checkpoints[i].x < x)];
    // Each column adds one match at most, so rows with a lower LCS at the checkpoint cannot matter.
    band.restore(checkpoint, lcs - (x - checkpoint.x), y);
    band.advance(x - 1);
    if (y >= 32 * band.top && band.lcsAt(y) >= lcs) return true;
    band.step();
    return y > 32 * band.top && band.lcsAt(y - 1) >= lcs;
  }
}
