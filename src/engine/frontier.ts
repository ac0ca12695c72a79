import { type Box, type Direction, FORWARD } from './box.js';
import { NO_INTS } from './memory.js';
import { type Meter, POLL_INTERVAL } from './meter.js';
import type { Front, Pair } from './pairs/pair.js';

/**
 * One half of the wavefront: Myers' greedy search from one end of a box.
 *
 * An edit moves either towards the diagonal of the far corner or away from it. A shortest path has
 * `slack` edits away and `gap + slack` towards, so only states inside that rectangle are computed.
 * Each needs the two states with one edit less, and the table keeps the last one on each diagonal.
 */
export class Frontier implements Front {
  table: Int32Array = NO_INTS;
  zero = 0;
  x = 0;
  y = 0;
  n = 0;
  m = 0;
  /** The change in k of an edit towards the far corner. */
  toward = 1;
  /** The furthest x on any diagonal. */
  reach = 0;

  constructor(
    private readonly pair: Pair,
    private readonly meter: Meter | null,
    readonly direction: Direction,
  ) {}

  enter(box: Box): void {
    const forward = this.direction === FORWARD;
    this.x = forward ? box.x : box.x + box.n;
    this.y = forward ? box.y : box.y + box.m;
    this.n = box.n;
    this.m = box.m;
    this.toward = box.n >= box.m ? 1 : -1;
    this.reach = 0;
  }

  /** Takes `table[start, end)` as its room, with space for `slack` edits away. */
  place(table: Int32Array, start: number, end: number, slack: number): void {
    this.table = table;
    this.zero = this.toward > 0 ? start + slack + 1 : end - slack - 2;
  }

  /** Like `place`, and brings along the states up to `cost` and `usedSlack`. */
  move(
    table: Int32Array,
    start: number,
    end: number,
    slack: number,
    cost: number,
    usedSlack: number,
  ): void {
    const { table: old, zero, toward } = this;
    this.place(table, start, end, slack);
    for (let i = -usedSlack - 1; i <= cost + 1; i++) {
      table[this.zero + toward * i] = old[zero + toward * i];
    }
  }

  /** Computes every state of at most `cost` edits, `slack` of them away and `most` towards. */
  fill(cost: number, slack: number, most: number): void {
    const { table, zero, toward } = this;
    for (let i = -slack - 1; i <= most + 1; i++) table[zero + Math.imul(toward, i)] = -1;
    // Rows make fewer and longer sweeps, but only the states of one cost overlap in the processor.
    if (slack < 8) {
      for (let away = 0; away <= slack; away++) this.sweepRow(away, Math.min(most, cost - away));
    } else {
      for (let d = 0; d <= cost; d++) this.sweepCost(d, Math.max(0, d - most), Math.min(d, slack));
    }
  }

  /** Grows the computed states by one edit and one unit of slack, to `cost` and `slack`. */
  widen(cost: number, slack: number): void {
    const { table, zero, toward } = this;
    table[zero + toward * (cost + 1)] = table[zero - toward * (slack + 1)] = -1;
    this.sweepRow(slack, cost - slack - 1);
    this.sweepCost(cost, 0, slack);
  }

  /** The states with `away` edits away and up to `most` towards. */
  private sweepRow(away: number, most: number): void {
    this.sweep(Math.imul(-away, this.toward), most + 1, this.toward);
  }

  /** The states of `cost` edits, of which `fewest` to `most` are away. */
  private sweepCost(cost: number, fewest: number, most: number): void {
    this.sweep(Math.imul(cost - 2 * most, this.toward), most - fewest + 1, 2 * this.toward);
  }

  private sweep(k: number, count: number, step: number): void {
    for (; count > 0; count -= POLL_INTERVAL, k += step * POLL_INTERVAL) {
      const states = Math.min(count, POLL_INTERVAL);
      const furthest = this.pair.sweep(this, k, states, step);
      if (furthest > this.reach) this.reach = furthest;
      this.meter?.spend(states);
    }
  }
}
