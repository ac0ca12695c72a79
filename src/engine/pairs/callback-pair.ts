import { describe } from '../../base/arguments.js';
import { arrayIdx, type CmpFn, type IdxFn } from '../../base/callbacks.js';
import type { Direction } from '../box.js';
import { afterEdit, type Front, type Pair, type Ranges } from './pair.js';

/** A `cmp` callback broke its contract. */
export class ComparisonError extends TypeError {}

/** Opaque sequences, seen only through `idx` and `cmp`. */
export class CallbackPair<S, E, C> implements Pair {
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
      const order = cmp(idx(a, i + at, context), idx(b, j + at, context), context);
      if (typeof order !== 'number') throw notNumber(order);
      if (order !== 0) break;
    }
    return length;
  }

  /** One method for both loops is too long for V8 to inline, which shortens a first call. */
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
    let x = afterEdit(table, zero + k);
    // The first loop is the second without the calls of `idx`: about 1.7 times as fast.
    if (idx === (arrayIdx as unknown)) {
      for (;;) {
        const y = (x - k) | 0;
        if (x < n && y < m) {
          const e1 = (a as E[])[(i + (x ^ direction)) | 0];
          const order = cmp(e1, (b as E[])[(j + (y ^ direction)) | 0], context);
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
        const deletion = (table[(zero + k - 1) | 0] + 1) | 0;
        const lead = (deletion - table[(zero + k + 1) | 0]) | 0;
        x = (deletion - (lead & (lead >> 31))) | 0;
      }
    } else {
      for (;;) {
        const y = (x - k) | 0;
        if (x < n && y < m) {
          const e1 = idx(a, (i + (x ^ direction)) | 0, context);
          const order = cmp(e1, idx(b, (j + (y ^ direction)) | 0, context), context);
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
        const deletion = (table[(zero + k - 1) | 0] + 1) | 0;
        const lead = (deletion - table[(zero + k + 1) | 0]) | 0;
        x = (deletion - (lead & (lead >> 31))) | 0;
      }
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

/** For a search that did not find what an earlier one had proved to be there. */
export function inconsistent(): ComparisonError {
  return new ComparisonError(
    'two elements compared as equal and as unequal: keep cmp and the inputs steady during a call',
  );
}
