import { arrayIdx, type IdxFn, type KeyFn } from '../../base/callbacks.js';
import type { Direction } from '../box.js';
import { afterEdit, type Front, type Ranges, SHORT_SLIDE } from './pair.js';
import { RememberingPair } from './remembering-pair.js';

/** Two calls for each element make even a short run worth remembering. */
const WORTH_REMEMBERING = 16;

/** The search has made as many comparisons as it was given. */
export class OutOfCredit extends Error {}

/** How the elements of two containers are reached and compared. */
export interface Keying<S, E, C> {
  readonly idx: IdxFn<S, E, C>;
  readonly key: KeyFn<E, C>;
  readonly context: C;
  /** Whether `NaN` equals nothing, as with `===`, or itself, as in a Map. */
  readonly strict: boolean;
}

/** Opaque sequences whose elements are equal where their keys are. */
export class KeyPair<S, E, C> extends RememberingPair {
  /** @param credit the comparisons after which it throws `OutOfCredit` */
  constructor(
    readonly ranges: Ranges<S>,
    readonly keying: Keying<S, E, C>,
    private credit: number,
  ) {
    super(ranges.n, WORTH_REMEMBERING);
  }

  sweep(front: Front, k: number, end: number, step: number): number {
    this.requireCredit();
    const { a, aoff, b, boff } = this.ranges;
    const { idx, key, context, strict } = this.keying;
    const { table, zero, n, m, direction } = front;
    const indexed = idx === (arrayIdx as unknown);
    for (; k !== end; k = (k + step) | 0) {
      const start = afterEdit(table, zero + k);
      const far = Math.min(n, m + k, start + SHORT_SLIDE);
      let x = start;
      for (; x < far; x++) {
        const i = (aoff + front.x + (x ^ direction)) | 0;
        const j = (boff + front.y + ((x - k) ^ direction)) | 0;
        const aKey = key(indexed ? (a as E[])[i] : idx(a, i, context), context);
        const bKey = key(indexed ? (b as E[])[j] : idx(b, j, context), context);
        if (aKey !== bKey && (strict || !areNaN(aKey, bKey))) break;
      }
      this.credit -= x - start + 1;
      table[zero + k] = x;
      if (x - start === SHORT_SLIDE) break;
      if (x > front.reach) front.reach = x;
    }
    return k;
  }

  protected probe(x: number, y: number, max: number, direction: Direction): number {
    const { a, aoff, b, boff } = this.ranges;
    const { idx, key, context, strict } = this.keying;
    const indexed = idx === (arrayIdx as unknown);
    let length = 0;
    for (; length < max; length++) {
      const i = (aoff + x + (length ^ direction)) | 0;
      const j = (boff + y + (length ^ direction)) | 0;
      const aKey = key(indexed ? (a as E[])[i] : idx(a, i, context), context);
      const bKey = key(indexed ? (b as E[])[j] : idx(b, j, context), context);
      if (aKey !== bKey && (strict || !areNaN(aKey, bKey))) break;
    }
    this.credit -= length;
    return length;
  }

  protected compare(x: number, y: number, max: number, direction: Direction): number {
    this.requireCredit();
    return this.probe(x, y, max, direction);
  }

  private requireCredit(): void {
    if (this.credit < 0) throw new OutOfCredit();
  }
}

function areNaN(x: unknown, y: unknown): boolean {
  return Number.isNaN(x) && Number.isNaN(y);
}
