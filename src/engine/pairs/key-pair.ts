import type { KeyPair } from '../../plain/keys/key-pair.js';
import type { Direction } from '../box.js';
import { afterEdit, type Front } from './pair.js';
import { PROBE, RememberingPair } from './remembering-pair.js';

/** The comparisons that the wavefront may make for each element. Unlike states, they include those of long runs. */
const BUDGET_PER_ELEMENT = 3;
/** It gets so many at first, and earns the rest by its matches: reordered lists are given up ten times as soon. */
const FIRST_BUDGET_PER_ELEMENT = 0.25;
const BUDGET_PER_MATCH = 24;
/** With calls for each element, even a short run is worth remembering. */
const WORTH_REMEMBERING = 16;
/** A comparison makes calls, so one comparison counts as this many steps. */
const KEY_STEPS = 32;
/** The most keys compared between two polls. */
const BETWEEN_POLLS = 1024;

/** Long lists that are compared by their keys, until interning the keys would have been quicker. */
export class BudgetedKeyPair extends RememberingPair {
  readonly kind = 'keys';
  private budget: number;
  private unearned: number;

  constructor(private readonly keys: KeyPair) {
    super(keys.ranges.n, WORTH_REMEMBERING, BETWEEN_POLLS, keys.meter);
    const { n, m } = keys.ranges;
    this.budget = keys.maxSearchSteps === Infinity ? Infinity : FIRST_BUDGET_PER_ELEMENT * (n + m);
    this.unearned = (BUDGET_PER_ELEMENT - FIRST_BUDGET_PER_ELEMENT) * (n + m);
  }

  /** Whether the search is given up. From then on nothing is compared, so that the wavefront's round soon ends. */
  get isOverBudget(): boolean {
    return this.budget < 0;
  }

  /** Lets the search run to its end. */
  liftBudget(): void {
    this.budget = Infinity;
  }

  sweep(front: Front, k: number, end: number, step: number): number {
    const { table, zero, x, y, n, m, direction } = front;
    const sign = direction | 1;
    for (; k !== end; k += step) {
      const start = afterEdit(table, zero + k);
      const max = Math.min(n - start, m + k - start, PROBE);
      const length = this.probe(
        x + Math.imul(sign, start),
        y + Math.imul(sign, start - k),
        max,
        direction,
      );
      table[zero + k] = start + length;
      if (length === PROBE) break;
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
