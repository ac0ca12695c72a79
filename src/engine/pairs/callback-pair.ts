import type { Direction } from '../box.js';
import { afterEdit, type Front, type Pair } from './pair.js';

/** A `cmp` callback broke its contract. */
export class ComparisonError extends TypeError {}

/** Opaque sequences, seen only through `idx` and `cmp`. */
export class CallbackPair<S, E, C> implements Pair {
  constructor(
    private readonly a: S,
    private readonly aoff: number,
    private readonly b: S,
    private readonly boff: number,
    private readonly idx: (s: S, i: number, context: C) => E,
    private readonly cmp: (e1: E, e2: E, context: C) => number,
    private readonly context: C,
  ) {}

  run(x: number, y: number, max: number, direction: Direction): number {
    const { a, b, idx, cmp, context } = this;
    const i = this.aoff + x;
    const j = this.boff + y;
    let length = 0;
    for (; length < max; length++) {
      const at = length ^ direction;
      if (!isZero(cmp(idx(a, i + at, context), idx(b, j + at, context), context))) break;
    }
    return length;
  }

  sweep(front: Front, k: number, count: number, step: number): number {
    const { a, b, idx, cmp, context } = this;
    const { table, zero, n, m, direction } = front;
    const i = this.aoff + front.x;
    const j = this.boff + front.y;
    let furthest = 0;
    for (; count > 0; count--, k += step) {
      let x = afterEdit(table, zero + k);
      for (; x < n && x - k < m; x++) {
        const e1 = idx(a, i + (x ^ direction), context);
        if (!isZero(cmp(e1, idx(b, j + ((x - k) ^ direction), context), context))) break;
      }
      table[zero + k] = x;
      if (x > furthest) furthest = x;
    }
    return furthest;
  }
}

function isZero(order: unknown): boolean {
  if (typeof order === 'number') return order === 0;
  const value = typeof order === 'boolean' || order == null ? order : `a ${typeof order}`;
  throw new ComparisonError(
    `cmp returned ${value}: return a number, 0 for equal, as in (x, y) => (x === y ? 0 : 1)`,
  );
}
