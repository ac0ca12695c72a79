import type { IdxFn, KeyFn } from '../../base/callbacks.js';
import { intern, type Interned, type Keyed, spendOnKey } from '../../base/intern.js';
import { allocate } from '../../base/memory.js';
import { Meter } from '../../base/meter.js';
import type { Ranges } from '../../base/ranges.js';
import type { Direction } from '../box.js';
import { afterEdit, type Front, type Pair } from './pair.js';
import { PROBE, RememberingPair } from './remembering-pair.js';

/** With calls for each element, even a short run is worth remembering. */
const WORTH_REMEMBERING = 16;
/** A comparison makes calls, so one comparison counts as this many steps. */
const KEY_STEPS = 32;
/** Charged for each run, so that a failed short search leads to interning, up to 1.5 times as fast as the wavefront. */
const RUN_COMPARISONS = 4;
/** The most keys compared between two polls. */
const BETWEEN_POLLS = 1024;

/** How the elements of two containers are reached and compared. */
export interface Keying {
  /** Null if the containers are indexed with brackets. */
  readonly idx: IdxFn<unknown, unknown, unknown> | null;
  /** Null if each element is its own key. */
  readonly key: KeyFn<unknown, unknown> | null;
  readonly context: unknown;
  /** Whether keys are equal by `===`, and not as in a Map, where NaN equals itself. */
  readonly strict: boolean;
}

export function isKeyPair(pair: Pair): pair is KeyPair {
  return pair.kind === 'keys';
}

/** Opaque sequences whose elements are equal where their keys are. */
export class KeyPair extends RememberingPair {
  readonly kind = 'keys';
  /** Whether the search is given up, or not to be started, so that the keys can be interned. */
  wantsInterning: boolean;
  private ids: Interned | null = null;

  /** @param budget the comparisons after which the keys are to be interned */
  constructor(
    private readonly ranges: Ranges<unknown>,
    private readonly keying: Keying,
    private budget: number,
    meter: Meter | null,
  ) {
    super(ranges.n, WORTH_REMEMBERING, BETWEEN_POLLS, meter);
    this.wantsInterning = budget === 0;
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
    const { a, aoff, b, boff } = this.ranges;
    const { idx, key, context, strict } = this.keying;
    const { meter } = this;
    const { table, zero, n, m, direction } = front;
    const i = aoff + front.x;
    const j = boff + front.y;
    const slide = this.isOverBudget ? 0 : PROBE;
    let furthest = front.reach;
    let comparisons = 0;
    for (; k !== end; k += step) {
      const start = afterEdit(table, zero + k);
      const last = Math.min(n, m + k, start + slide);
      let x = start;
      for (; x < last; x++) {
        const aKey = keyAt(a, i + (x ^ direction), idx, key, context);
        const bKey = keyAt(b, j + ((x - k) ^ direction), idx, key, context);
        if (meter) spendOnKey(meter, aKey);
        if (differ(aKey, bKey, strict)) break;
      }
      table[zero + k] = x;
      comparisons += 1 + x - start;
      if (x - start === PROBE) break;
      if (x > furthest) furthest = x;
      if (comparisons < BETWEEN_POLLS) continue;
      this.pay(comparisons);
      comparisons = 0;
    }
    front.reach = furthest;
    this.pay(comparisons);
    return k;
  }

  /** All the keys as integers. */
  intern(): Interned {
    const { a, aoff, n, b, boff, m } = this.ranges;
    return (this.ids ??= intern(
      this.keyed(a, n, (i) => aoff + i),
      this.keyed(b, m, (j) => boff + j),
      this.meter,
    ));
  }

  /** The keys at these positions as integers. */
  internSome(xs: Int32Array, ys: Int32Array): Interned {
    const { ids } = this;
    if (ids) return { a: picked(ids.a, xs), b: picked(ids.b, ys), limit: ids.limit };
    const { a, aoff, b, boff } = this.ranges;
    return intern(
      this.keyed(a, xs.length, (i) => aoff + xs[i]),
      this.keyed(b, ys.length, (j) => boff + ys[j]),
      this.meter,
    );
  }

  protected probe(x: number, y: number, max: number, direction: Direction): number {
    const { a, aoff, b, boff } = this.ranges;
    const { idx, key, context, strict } = this.keying;
    const { meter } = this;
    let length = 0;
    for (; length < max; length++) {
      const aKey = keyAt(a, aoff + x + (length ^ direction), idx, key, context);
      const bKey = keyAt(b, boff + y + (length ^ direction), idx, key, context);
      if (meter) spendOnKey(meter, aKey);
      if (differ(aKey, bKey, strict)) break;
    }
    this.pay(length + RUN_COMPARISONS);
    return length;
  }

  protected compare(x: number, y: number, max: number, direction: Direction): number {
    return this.probe(x, y, max, direction);
  }

  private keyed(list: unknown, length: number, indexOf: (i: number) => number): Keyed {
    const { idx, key, context, strict } = this.keying;
    return {
      length,
      keyAt(i) {
        const found = keyAt(list, indexOf(i), idx, key, context);
        // A key that differs from itself is like a new object.
        return differ(found, found, strict) ? {} : found;
      },
    };
  }

  private pay(comparisons: number): void {
    this.meter?.spend(KEY_STEPS * comparisons);
    this.budget -= comparisons;
  }
}

function picked(ids: Int32Array, indexes: Int32Array): Int32Array {
  const some = allocate(indexes.length);
  for (let i = 0; i < some.length; i++) some[i] = ids[indexes[i]];
  return some;
}

function keyAt(
  list: unknown,
  i: number,
  idx: Keying['idx'],
  key: Keying['key'],
  context: unknown,
): unknown {
  const element = idx === null ? (list as unknown[])[i] : idx(list, i, context);
  return key === null ? element : key(element, context);
}

function differ(aKey: unknown, bKey: unknown, strict: boolean): boolean {
  return aKey !== bKey && (typeof aKey !== 'number' || strict || !Object.is(aKey, bKey));
}
