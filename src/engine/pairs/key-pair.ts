import { spendOnKey } from '../../base/intern.js';
import { differ, keyAt, type KeyPair } from '../../plain/key-pair.js';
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
  /** Whether the search is given up, so that the keys can be interned. */
  wantsInterning = false;
  private budget: number;
  private unearned: number;

  constructor(private readonly keys: KeyPair) {
    super(keys.ranges.n, WORTH_REMEMBERING, BETWEEN_POLLS, keys.meter);
    const { n, m } = keys.ranges;
    this.budget = keys.states === Infinity ? Infinity : FIRST_BUDGET_PER_ELEMENT * (n + m);
    this.unearned = (BUDGET_PER_ELEMENT - FIRST_BUDGET_PER_ELEMENT) * (n + m);
  }

  /** From then on a sweep compares nothing, so that the wavefront's round soon ends. */
  get isOverBudget(): boolean {
    return this.budget < 0;
  }

  /** Lets the search run to its end. */
  liftBudget(): void {
    this.budget = Infinity;
  }

  sweep(front: Front, k: number, end: number, step: number): number {
    const { a, aoff, b, boff } = this.keys.ranges;
    const { idx, key, context, strict } = this.keys.keying;
    const { meter } = this;
    const { table, zero, n, m, direction } = front;
    const i = aoff + front.x;
    const j = boff + front.y;
    const most = this.isOverBudget ? 0 : PROBE;
    let furthest = front.reach;
    let comparisons = 0;
    let matches = 0;
    for (; k !== end; k += step) {
      const start = afterEdit(table, zero + k);
      const last = Math.min(n, m + k, start + most);
      let x = start;
      for (; x < last; x++) {
        const aKey = keyAt(a, i + (x ^ direction), idx, key, context);
        const bKey = keyAt(b, j + ((x - k) ^ direction), idx, key, context);
        if (meter) spendOnKey(meter, aKey);
        if (differ(aKey, bKey, strict)) break;
      }
      table[zero + k] = x;
      comparisons += 1 + x - start;
      matches += x - start;
      if (x - start === PROBE) break;
      if (x > furthest) furthest = x;
      if (comparisons < BETWEEN_POLLS) continue;
      this.pay(comparisons, 0);
      comparisons = 0;
    }
    front.reach = furthest;
    this.pay(comparisons, matches);
    return k;
  }

  protected probe(x: number, y: number, max: number, direction: Direction): number {
    const length = this.keys.run(x, y, max, direction);
    this.pay(length + 1, length);
    return length;
  }

  protected compare(x: number, y: number, max: number, direction: Direction): number {
    return this.probe(x, y, max, direction);
  }

  private pay(comparisons: number, matches: number): void {
    this.meter?.spend(KEY_STEPS * comparisons);
    const earned = Math.min(this.unearned, BUDGET_PER_MATCH * matches);
    this.unearned -= earned;
    this.budget += earned - comparisons;
  }
}
