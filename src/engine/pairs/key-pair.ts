import type { KeyPair } from '../../plain/keys/key-pair.js';
import { type Direction, FORWARD } from '../box.js';
import { afterEdit, type Front } from './pair.js';
import { PROBE_LENGTH, RememberingPair } from './remembering-pair.js';

// Long lists are first searched by comparing their keys directly, which is quickest when the edits are few. The
// search has a budget of comparisons, linear in n + m. If that runs out, solve.ts interns the keys and starts again.

/** The budget never grows beyond this many comparisons per element. */
const MAX_BUDGET_PER_ELEMENT = 3;
/**
 * The search starts with this many comparisons per element, and each match adds BUDGET_PER_MATCH. A
 * reordered list has few matches, so its search stops early.
 */
const FIRST_BUDGET_PER_ELEMENT = 0.25;
const BUDGET_PER_MATCH = 24;
/** Comparing keys is slow, so even a run of so few matches is stored, to spare comparing it again. */
const MIN_REMEMBERED_RUN = 16;
/** One comparison calls the user's functions, so the meter counts it as this many steps. */
const KEY_STEPS = 32;
/** The most keys compared between two polls. */
const BETWEEN_POLLS = 1024;

export class BudgetedKeyPair extends RememberingPair {
  readonly kind = 'keys';
  private budget: number;
  /** What matches can still add to the budget. */
  private unearned: number;

  constructor(private readonly keys: KeyPair) {
    super(keys.ranges.n, MIN_REMEMBERED_RUN, BETWEEN_POLLS, keys.meter);
    const { n, m } = keys.ranges;
    this.budget = keys.maxSearchSteps === Infinity ? Infinity : FIRST_BUDGET_PER_ELEMENT * (n + m);
    this.unearned = (MAX_BUDGET_PER_ELEMENT - FIRST_BUDGET_PER_ELEMENT) * (n + m);
  }

  /** Once this is true, every comparison reports a mismatch, so that the wavefront soon returns to its caller. */
  get isOverBudget(): boolean {
    return this.budget < 0;
  }

  /** Lets the search run to its end. */
  liftBudget(): void {
    this.budget = Infinity;
  }

  sweep(front: Front, k: number, end: number, stride: number): number {
    const { table, zero, x, y, n, m, direction } = front;
    const sign = direction === FORWARD ? 1 : -1;
    for (; k !== end; k += stride) {
      const start = afterEdit(table, zero + k);
      const max = Math.min(n - start, m + k - start, PROBE_LENGTH);
      const length = this.probe(
        x + Math.imul(sign, start),
        y + Math.imul(sign, start - k),
        max,
        direction,
      );
      table[zero + k] = start + length;
      if (length === PROBE_LENGTH) break;
      front.reach = Math.max(front.reach, start + length);
    }
    return k;
  }

  protected probe(x: number, y: number, max: number, direction: Direction): number {
    if (this.isOverBudget) return 0;
    const length = this.keys.run(x, y, max, direction);
    const earned = Math.min(this.unearned, BUDGET_PER_MATCH * length);
    this.unearned -= earned;
    this.budget += earned - (length + 1);
    this.meter?.spend(KEY_STEPS * (length + 1));
    return length;
  }

  protected compare(x: number, y: number, max: number, direction: Direction): number {
    return this.probe(x, y, max, direction);
  }
}
