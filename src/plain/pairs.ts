import { describe } from '../base/arguments.js';
import { arrayIdx, type CmpFn, ComparisonError, type IdxFn } from '../base/callbacks.js';
import type { Ranges } from '../base/ranges.js';
import type { Direction } from './box.js';

/** Two sequences and the way to compare them: all that a search sees of its input. */
export interface Pair {
  /** Asked in place of `instanceof`, which is slower, and would put every class into every bundle. */
  readonly kind: 'raw' | 'keys' | 'callbacks';

  /** Counts the equal elements from the point (x, y) on, up to `max`. Positions count from the start of each range. */
  run(x: number, y: number, max: number, direction: Direction): number;
}

/** Two strings, as UTF-16 code units, or two typed arrays of one kind. */
export class IndexedPair implements Pair {
  readonly kind = 'raw';

  constructor(private readonly ranges: Ranges<string | ArrayLike<number>>) {}

  run(x: number, y: number, max: number, direction: Direction): number {
    const { a, aoff, b, boff } = this.ranges;
    let length = 0;
    for (; length < max; length++) {
      const i = aoff + x + (length ^ direction);
      const j = boff + y + (length ^ direction);
      const isEqual =
        typeof a === 'string' ? a.charCodeAt(i) === (b as string).charCodeAt(j) : a[i] === b[j];
      if (!isEqual) break;
    }
    return length;
  }
}

/** Opaque sequences, seen only through `idx` and `cmp`. */
export class CallbackPair<S = unknown, E = unknown, C = unknown> implements Pair {
  readonly kind = 'callbacks';

  constructor(
    readonly ranges: Ranges<S>,
    readonly idx: IdxFn<S, E, C>,
    readonly cmp: CmpFn<E, C>,
    readonly context: C,
  ) {}

  run(x: number, y: number, max: number, direction: Direction): number {
    const { idx, cmp, context } = this;
    const { a, aoff, b, boff } = this.ranges;
    let length = 0;
    for (; length < max; length++) {
      const i = aoff + x + (length ^ direction);
      const j = boff + y + (length ^ direction);
      // Not calling `arrayIdx` saves two calls of three.
      const order =
        idx === (arrayIdx as unknown)
          ? cmp((a as E[])[i], (b as E[])[j], context)
          : cmp(idx(a, i, context), idx(b, j, context), context);
      if (typeof order !== 'number') throw notNumber(order);
      if (order !== 0) break;
    }
    return length;
  }
}

export function notNumber(order: unknown): ComparisonError {
  return new ComparisonError(
    `cmp returned ${describe(order)}: return a number, 0 for equal, as in (x, y) => (x === y ? 0 : 1)`,
  );
}
