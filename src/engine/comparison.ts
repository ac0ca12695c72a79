import type { CmpFn, IdxFn } from '../base/callbacks.js';
import type { Interned } from '../base/intern.js';
import type { RawSequence } from '../base/kinds.js';
import { Meter } from '../base/meter.js';
import { fromStarts, type Ranges } from '../base/ranges.js';
import { type ComparisonOf, type KeyComparison, rawRanges, whole } from '../plain/comparison.js';
import type { Box } from './box.js';
import { SweepingCallbackPair } from './pairs/callback-pair.js';
import { rawPair } from './pairs/of-kind.js';
import type { RawPair } from './pairs/raw-pair.js';

// The comparisons of plain/comparison.ts, built on pairs that also have the wavefront's loop, `sweep`.

export type RawComparison = ComparisonOf<RawPair>;
export type Comparison = RawComparison | KeyComparison | ComparisonOf<SweepingCallbackPair>;

export function compareRanges(ranges: Ranges<RawSequence>, meter: Meter | null): RawComparison {
  return whole(rawPair(ranges, meter), ranges);
}

export function compareRaw(a: RawSequence, b: RawSequence, meter: Meter | null): RawComparison {
  return compareRanges(rawRanges(a, b), meter);
}

export function compareIds(ids: Interned, meter: Meter | null): RawComparison {
  const ranges = fromStarts(ids.a, ids.a.length, ids.b, ids.b.length);
  return whole(rawPair(ranges, meter), ranges, ids);
}

export function compareByCmp<S, E, C>(
  ranges: Ranges<S>,
  idx: IdxFn<S, E, C>,
  cmp: CmpFn<E, C>,
  context: C,
): Comparison {
  return whole(new SweepingCallbackPair(ranges, idx, cmp, context) as SweepingCallbackPair, ranges);
}

/** The same raw input, with only `box` to search. */
export function partOf({ kind, pair }: RawComparison, { x, y, n, m }: Box): RawComparison {
  return { kind, pair, x, y, n, m, ids: null };
}
