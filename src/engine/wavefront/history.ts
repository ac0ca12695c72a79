import { allocate, NO_INTS } from '../../base/memory.js';
import { Workspace } from '../../plain/workspace.js';

// A frontier overwrites its table as it goes. A long search therefore saves the table at evenly spaced costs, so
// that retrace.ts can follow the shortest paths back. When all places are taken, every other cost is dropped.

/** The most costs that are kept. More costs would shorten the trace back, for more memory. */
export const KEPT_COSTS = 64;
const MIN_SPACING = 32;
/** Nothing is kept below this cost, so that small searches allocate no history. */
export const FIRST_KEPT_COST = 96;
/** A search with more slack than this takes a billion search steps. Its history is given up, to cap the memory. */
const MAX_SLACK = 1 << 15;

/** The memory that a history needs for a search of up to `cost` edits, `slack` of them away. */
export function historySize(cost: number, slack: number): number {
  return cost < FIRST_KEPT_COST ? 0 : KEPT_COSTS * (Math.min(slack, MAX_SLACK) + 1);
}

/** What a history reads from its frontier. */
interface FrontierView {
  furthestX(cost: number, away: number): number;
}

export class History {
  /** `xs[away * KEPT_COSTS + i]` is the furthest x with `(i + 1) * spacing` edits, `away` of them away. */
  xs: Int32Array = NO_INTS;
  spacing = MIN_SPACING;
  complete = true;

  /** @param maxSize the most memory that the search can come to need */
  constructor(
    private readonly frontier: FrontierView,
    private readonly workspace: Workspace,
    private readonly maxSize: number,
  ) {}

  /** Saves the row that the frontier has just added, at each multiple of `spacing` up to `cost`. */
  keepRow(slack: number, cost: number): void {
    if (!this.makeRoom(cost, slack)) return;
    const { spacing } = this;
    for (let i = Math.max(1, Math.ceil(slack / spacing)); i * spacing <= cost; i++) {
      this.xs[slack * KEPT_COSTS + i - 1] = this.frontier.furthestX(i * spacing, slack);
    }
  }

  /** Saves the frontier's table, which has just reached `cost`, if `cost` is a multiple of `spacing`. */
  keepCost(cost: number, slack: number): void {
    if (!this.makeRoom(cost, slack) || cost % this.spacing !== 0) return;
    for (let away = 0; away <= slack; away++) {
      this.xs[away * KEPT_COSTS + cost / this.spacing - 1] = this.frontier.furthestX(cost, away);
    }
  }

  private makeRoom(cost: number, slack: number): boolean {
    if (slack > MAX_SLACK) return (this.complete = false);
    if (KEPT_COSTS * (slack + 1) > this.xs.length) {
      const { maxSize, workspace, xs: old } = this;
      const size = Math.min(maxSize, 2 * KEPT_COSTS * (slack + 1));
      this.xs = workspace.free >= maxSize ? workspace.take(maxSize) : allocate(size);
      this.xs.set(old);
    }
    for (const { xs } = this; cost >= (KEPT_COSTS + 1) * this.spacing; this.spacing *= 2) {
      for (let row = 0; row <= KEPT_COSTS * slack; row += KEPT_COSTS) {
        for (let i = 0; i < KEPT_COSTS / 2; i++) xs[row + i] = xs[row + 2 * i + 1];
      }
    }
    return true;
  }
}
