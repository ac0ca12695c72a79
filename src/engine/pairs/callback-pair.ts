import { describe } from '../../base/arguments.js';
import { arrayIdx, type CmpFn, ComparisonError, type IdxFn } from '../../base/callbacks.js';
import type { Ranges } from '../../base/ranges.js';
import type { Direction } from '../box.js';
import { afterEdit, type Front, type Pair } from './pair.js';

/** Opaque sequences, seen only through `idx` and `cmp`. */
export class CallbackPair<S, E, C> implements Pair {
  readonly kind = 'callbacks';
  private readonly a: S;
  private readonly aoff: number;
  private readonly b: S;
  private readonly boff: number;

  constructor(
    { a, aoff, b, boff }: Ranges<S>,
    private readonly idx: IdxFn<S, E, C>,
    private readonly cmp: CmpFn<E, C>,
    private readonly context: C,
  ) {
    this.a = a;
    this.aoff = aoff;
    this.b = b;
    this.boff = boff;
  }

  run(x: number, y: number, max: number, direction: Direction): number {
    const { a, b, idx, cmp, context } = this;
    const i = this.aoff + x;
    const j = this.boff + y;
    let length = 0;
    for (; length < max; length++) {
      const at = length ^ direction;
      const order =
        idx === (arrayIdx as unknown)
          ? cmp((a as E[])[i + at], (b as E[])[j + at], context)
          : cmp(idx(a, i + at, context), idx(b, j + at, context), context);
      if (typeof order !== 'number') throw notNumber(order);
      if (order !== 0) break;
    }
    return length;
  }

  sweep(front: Front, k: number, end: number, step: number): number {
    const { a, b, idx, cmp, context } = this;
    const { table } = front;
    const zero = front.zero | 0;
    const n = front.n | 0;
    const m = front.m | 0;
    const direction = front.direction | 0;
    const i = (this.aoff + front.x) | 0;
    const j = (this.boff + front.y) | 0;
    const last = (end - step) | 0;
    let furthest = front.reach | 0;
    k |= 0;
    step |= 0;
    // Not calling `arrayIdx` saves two calls of three.
    const indexed = idx === (arrayIdx as unknown);
    for (let x = afterEdit(table, zero + k); ;) {
      const y = (x - k) | 0;
      if (x < n && y < m) {
        const aIndex = (i + (x ^ direction)) | 0;
        const bIndex = (j + (y ^ direction)) | 0;
        const order = indexed
          ? cmp((a as E[])[aIndex], (b as E[])[bIndex], context)
          : cmp(idx(a, aIndex, context), idx(b, bIndex, context), context);
        if (typeof order !== 'number') throw notNumber(order);
        if (order === 0) {
          x = (x + 1) | 0;
          continue;
        }
      }
      table[(zero + k) | 0] = x;
      if (x > furthest) furthest = x;
      if (k === last) break;
      k = (k + step) | 0;
      x = afterEdit(table, zero + k);
    }
    front.reach = furthest | 0;
    return end;
  }
}

function notNumber(order: unknown): ComparisonError {
  return new ComparisonError(
    `cmp returned ${describe(order)}: return a number, 0 for equal, as in (x, y) => (x === y ? 0 : 1)`,
  );
}
