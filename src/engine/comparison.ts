import type { CmpFn, IdxFn } from '../base/callbacks.js';
import type { Interned } from '../base/intern.js';
import { rawLength, type RawSequence } from '../base/kinds.js';
import { MAX_ELEMENTS } from '../base/memory.js';
import { Meter } from '../base/meter.js';
import { fromStarts, type Ranges } from '../base/ranges.js';
import { FORWARD } from './box.js';
import { CallbackPair } from './pairs/callback-pair.js';
import type { KeyPair } from './pairs/key-pair.js';
import { rawPair } from './pairs/of-kind.js';
import type { Pair } from './pairs/pair.js';
import { coreOf } from './trim.js';

/** Two sequences, ready for the engine. Other folders read only their lengths. */
export interface Comparison {
  readonly n: number;
  readonly m: number;
  readonly pair: Pair;
  /** The elements, if they are interned. */
  readonly ids: Interned | null;
  /** The pair again, if it compares by keys: see keys.ts. */
  readonly keys: KeyPair | null;
}

export function requireComparable(n: number, m: number): void {
  if (n + m > MAX_ELEMENTS) {
    throw new RangeError(
      `a and b have ${n + m} elements together, above the limit of ${MAX_ELEMENTS}`,
    );
  }
}

/** Compares two checked ranges of raw input of one kind, without copying them. */
export function compareRanges(ranges: Ranges<RawSequence>, meter: Meter | null): Comparison {
  return { n: ranges.n, m: ranges.m, pair: rawPair(ranges, meter), ids: null, keys: null };
}

/** Compares the whole of two raw sequences of one kind. */
export function compareRaw(a: RawSequence, b: RawSequence, meter: Meter | null): Comparison {
  const ranges = fromStarts(a, rawLength(a), b, rawLength(b));
  requireComparable(ranges.n, ranges.m);
  return compareRanges(ranges, meter);
}

export function compareIds(ids: Interned, meter: Meter | null): Comparison {
  const { n, m, pair } = compareRaw(ids[0], ids[1], meter);
  return { n, m, pair, ids, keys: null };
}

/** Compares two checked ranges through C's callbacks, which only the wavefront can do. */
export function compareByCmp<S, E, C>(
  ranges: Ranges<S>,
  idx: IdxFn<S, E, C>,
  cmp: CmpFn<E, C>,
  context: C,
): Comparison {
  const pair = new CallbackPair(ranges, idx, cmp, context);
  return { n: ranges.n, m: ranges.m, pair, ids: null, keys: null };
}

/** How many elements of raw input are equal from `a[x]` and `b[y]` on, up to `max`. */
export function countMatches({ pair }: Comparison, x: number, y: number, max: number): number {
  return pair.run(x, y, max, FORWARD);
}

/** The lengths of the common prefix of raw input, and of the common suffix of the rest. */
export function commonEnds({ pair, n, m }: Comparison): { prefix: number; suffix: number } {
  const core = coreOf(pair, { x: 0, y: 0, n, m });
  return { prefix: core.x, suffix: n - core.x - core.n };
}
