import type { IdxFn, KeyFn } from '../../base/callbacks.js';
import {
  intern,
  internDistinct,
  type Interned,
  type Keyed,
  ownKeys,
  spendOnKey,
} from '../../base/intern.js';
import type { Limits } from '../../base/limits.js';
import { Meter } from '../../base/meter.js';
import type { Ranges } from '../../base/ranges.js';
import { Script } from '../../base/script.js';
import { type Direction, gapOf, limitOf, slackWithin } from '../box.js';
import type { KeyComparison } from '../comparison.js';
import { solveDistinct } from './distinct.js';
import type { Pair } from '../pairs.js';
import { search } from '../search.js';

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

/**
 * Two containers whose elements are equal where their keys are. At first the keys are compared directly,
 * which is quickest if the edits are few. Once that has cost about as much as interning would, they are
 * interned. Both shortcuts are methods, so that a bundle which compares no keys leaves them out.
 */
export class KeyPair implements Pair {
  readonly kind = 'keys';
  ids: Interned | null = null;
  /** Whether `solveIfDistinct` has succeeded. */
  areDistinct = false;

  /** @param maxSearchSteps after so many, `searchFewEdits` gives up; Infinity if the keys must not be interned */
  constructor(
    readonly ranges: Ranges<unknown>,
    readonly keying: Keying,
    readonly maxSearchSteps: number,
    readonly meter: Meter | null,
  ) {}

  run(x: number, y: number, max: number, direction: Direction): number {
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
    return length;
  }

  /** As `search`, within `maxSearchSteps`. If that is not enough, it writes nothing and returns null. */
  searchFewEdits(
    comparison: KeyComparison,
    limits: Limits,
    script: Script | null,
    buf: Int32Array,
  ): number | null {
    const { n, m } = comparison;
    const gap = gapOf(comparison);
    const dmax = gap + 2 * Math.max(0, slackWithin(gap, this.maxSearchSteps)) + 1;
    if (this.maxSearchSteps === Infinity || dmax >= limitOf(n, m, limits.dmax)) {
      return search(comparison, limits, script, buf);
    }
    const distance = search(comparison, { dmax, meter: limits.meter }, script, buf);
    return distance < dmax ? distance : null;
  }

  /** Interns the keys, and does as `solveDistinct`. */
  solveIfDistinct(limits: Limits, script: Script | null): number | null {
    const distance = solveDistinct(this.intern(), limits, script);
    this.areDistinct = distance !== null;
    return distance;
  }

  /** All the keys as integers. */
  intern(): Interned {
    return (this.ids ??= this.internAt(null, null));
  }

  /** The keys at these positions as integers; for null, those of the whole range. */
  internAt(xs: number[] | null, ys: number[] | null): Interned {
    const { a, aoff, n, b, boff, m } = this.ranges;
    const { idx, key, context, strict } = this.keying;
    const keyed = (
      list: unknown,
      offset: number,
      length: number,
      some: number[] | null,
    ): Keyed => ({
      length: some ? some.length : length,
      keyAt(i) {
        const found = keyAt(list, offset + (some ? some[i] : i), idx, key, context);
        // A key that differs from itself is like a new object.
        return strict && found !== found ? {} : found;
      },
    });
    return intern(keyed(a, aoff, n, xs), keyed(b, boff, m, ys), this.meter);
  }
}

/** Two whole lists whose elements are their own keys: the everyday case, which these loops make 1.5 times as fast. */
export class ListPair extends KeyPair {
  override intern(): Interned {
    const { a, b } = this.ranges as Ranges<unknown[]>;
    if (!this.meter) this.ids ??= internDistinct(a, b);
    return (this.ids ??= intern(ownKeys(a), ownKeys(b), this.meter));
  }

  override run(x: number, y: number, max: number, direction: Direction): number {
    if (this.meter) return super.run(x, y, max, direction);
    const { a, b } = this.ranges as Ranges<unknown[]>;
    let length = 0;
    while (
      length < max &&
      !differ(a[x + (length ^ direction)], b[y + (length ^ direction)], false)
    ) {
      length++;
    }
    return length;
  }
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
