import { inPieces, Meter, POLL_INTERVAL } from '../../base/meter.js';
import { type Box, type Direction, FORWARD } from '../box.js';
import type { Front, SweepingPair } from '../pairs/pair.js';
import { History } from './history.js';

// Myers' greedy search from one corner of a box, without the search steps that no shortest path can use.
//
// An edit moves either _towards_ the diagonal of the far corner or _away_ from it. A shortest path has
// `slack` edits away and `gap + slack` towards, so the useful search steps form a rectangle: (edits away) by
// (edits towards). A _row_ of it is the steps with the same number of edits away. A step needs only its two
// neighbours with one edit less, so the rectangle can be filled row by row, or cost by cost as in the paper.

/** With less slack than this, a box is searched row by row, which is up to 2.4 times as fast. */
const MIN_SLACK_BY_COST = 8;
/** For fewer slots than this, a loop is quicker than `Int32Array.fill`. */
const MIN_NATIVE_FILL = 64;

/** One half of the wavefront. Its `table` is Myers' V. */
export class Frontier implements Front {
  zero = 0;
  x = 0;
  y = 0;
  n = 0;
  m = 0;
  /** The change in k of an edit towards the far corner. */
  toward = 1;
  /** The cost that the search has reached: Myers' d. */
  cost = 0;
  reach = 0;
  history: History | null = null;

  constructor(
    readonly pair: SweepingPair,
    private readonly meter: Meter | null,
    readonly direction: Direction,
    public table: Int32Array,
  ) {}

  /** Starts on a box, and takes every search step up to `cost`. The table is laid out for `slackRoom` edits away. */
  begin(box: Box, cost: number, slack: number, slackRoom: number): void {
    const forward = this.direction === FORWARD;
    this.x = forward ? box.x : box.x + box.n;
    this.y = forward ? box.y : box.y + box.m;
    this.n = box.n;
    this.m = box.m;
    this.toward = box.n >= box.m ? 1 : -1;
    this.cost = cost;
    this.reach = 0;
    this.history = null;
    this.place(slackRoom);
    this.fill(slack);
  }

  /** Puts diagonal 0 where the table has space for `slack` edits away. */
  private place(slack: number): void {
    this.zero = this.toward > 0 ? slack + 1 : this.table.length - slack - 2;
  }

  /** Moves the search to a larger table, with space for `slack` edits away. So far it has made `usedSlack`. */
  move(table: Int32Array, slack: number, usedSlack: number): void {
    const { table: old, zero, toward, cost } = this;
    this.table = table;
    this.place(slack);
    const first = -1 - (toward > 0 ? usedSlack : cost);
    table.set(old.subarray(zero + first, zero + first + cost + usedSlack + 3), this.zero + first);
  }

  /** The furthest x reached with `cost` edits, `away` of them away; valid until that diagonal's next search step. */
  furthestX(cost: number, away: number): number {
    return this.table[this.zero + Math.imul(this.toward, cost - 2 * away)];
  }

  setFurthestX(cost: number, away: number, x: number): void {
    this.table[this.zero + Math.imul(this.toward, cost - 2 * away)] = x;
  }

  private fill(boxSlack: number): void {
    const { zero, toward, cost } = this;
    const slack = Math.min(boxSlack, cost);
    const most = Math.min(Math.abs(this.n - this.m) + boxSlack, cost);
    const first = zero - 1 - (toward > 0 ? slack : most);
    this.clear(first, slack + most + 3);
    // Rows make fewer and longer loops. But the steps of one cost are independent, so the processor overlaps them.
    if (slack < MIN_SLACK_BY_COST) {
      for (let away = 0; away <= slack; away++) this.sweepRow(away, Math.min(most, cost - away));
    } else {
      for (let d = 0; d <= cost; d++) this.sweepCost(d, Math.max(0, d - most), Math.min(d, slack));
    }
  }

  /** Grows the rectangle for one more unit of slack: adds a row, and then the search steps of the next cost. */
  widen(slack: number): void {
    const cost = ++this.cost;
    this.setFurthestX(slack + 1, slack + 1, -1);
    this.sweepRow(slack, cost - slack - 1);
    this.history?.keepRow(slack, cost - 1);
    this.computeCost(cost, 0, slack);
    this.history?.keepCost(cost, slack);
  }

  /** Takes the search steps of `cost` with `fewest` to `most` edits away. The table need only hold `cost` − 1. */
  computeCost(cost: number, fewest: number, most: number): void {
    if (fewest === 0) this.setFurthestX(cost + 1, 0, -1);
    if (most === cost) this.setFurthestX(cost + 1, cost + 1, -1);
    this.sweepCost(cost, fewest, most);
  }

  private clear(first: number, count: number): void {
    const { table } = this;
    if (count < MIN_NATIVE_FILL) for (let i = 0; i < count; i++) table[first + i] = -1;
    else inPieces(count, this.meter, (from, to) => table.fill(-1, first + from, first + to));
  }

  /** Takes the search steps with `away` edits away and up to `most` towards. */
  private sweepRow(away: number, most: number): void {
    this.sweep(Math.imul(0 - away, this.toward), most + 1, this.toward);
  }

  private sweepCost(cost: number, fewest: number, most: number): void {
    this.sweep(Math.imul(cost - 2 * most, this.toward), most - fewest + 1, 2 * this.toward);
  }

  private sweep(k: number, count: number, stride: number): void {
    const { pair } = this;
    for (; count > 0; count -= POLL_INTERVAL) {
      const steps = Math.min(count, POLL_INTERVAL);
      const end = k + Math.imul(steps, stride);
      while (k !== end && (k = pair.sweep(this, k, end, stride)) !== end) {
        this.finishRun(k);
        k += stride;
      }
      this.meter?.spend(steps);
    }
  }

  private finishRun(k: number): void {
    const { table, zero, direction } = this;
    const sign = direction | 1;
    let x = table[zero + k];
    const max = Math.min(this.n - x, this.m - x + k);
    x += this.pair.run(
      this.x + Math.imul(sign, x),
      this.y + Math.imul(sign, x - k),
      max,
      direction,
    );
    table[zero + k] = x;
    this.reach = Math.max(this.reach, x);
  }
}
