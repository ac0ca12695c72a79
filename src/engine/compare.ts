import type { Interned } from '../base/intern.js';
import { type RawKind, rawKind, rawLength, type RawSequence } from '../base/kinds.js';
import { DiffLimitError, type Limits } from '../base/limits.js';
import { MAX_ELEMENTS, NO_INTS } from '../base/memory.js';
import { Arena } from './columns/arena.js';
import { rawPair } from './pairs/choose.js';
import type { Pair } from './pairs/pair.js';
import { RawPair } from './pairs/raw-pair.js';
import { Grams } from './proof/grams.js';
import { GuideFinder } from './proof/guide.js';
import { RepeatAwareScanner } from './proof/repeats.js';
import { solve } from './rule.js';
import { Script } from './script.js';
import { SHORT } from './short/search.js';
import { surplusOf } from './surplus.js';

/** On longer input the wavefront's first try is a small part of the time, and tells more than a floor. */
const MAX_COUNTED = 1 << 18;

/** Two sequences, ready for the engine. */
export interface Comparison {
  readonly pair: Pair;
  readonly n: number;
  readonly m: number;
  /** The distance is known to be no smaller. */
  readonly floor: number;
}

export function requireComparable(n: number, m: number): void {
  if (n + m > MAX_ELEMENTS) {
    throw new RangeError(
      `a and b have ${n + m} elements together, above the limit of ${MAX_ELEMENTS}`,
    );
  }
}

/** Pairs two raw sequences of one kind. */
export function rawComparison(
  a: RawSequence,
  b: RawSequence,
  { meter }: Pick<Limits, 'meter'>,
): Comparison {
  const n = rawLength(a);
  const m = rawLength(b);
  requireComparable(n, m);
  const pair = rawPair(rawKind(a) as RawKind, { a, aoff: 0, n, b, boff: 0, m });
  pair.meter = meter;
  return { pair, n, m, floor: 0 };
}

/** Pairs the ids of two sequences. Their counts alone often show that a wavefront would take long. */
export function internedComparison(ids: Interned, limits: Pick<Limits, 'meter'>): Comparison {
  const { pair, n, m } = rawComparison(ids[0], ids[1], limits);
  const counted = n + m > SHORT && n + m <= MAX_COUNTED;
  return { pair, n, m, floor: counted ? surplusOf(ids, limits.meter) : 0 };
}

/** The distance, capped at `dmax`. */
export function findDistance(
  { pair, n, m, floor }: Comparison,
  { dmax, meter }: Limits,
  script: Script | null = null,
): number {
  return solve({ pair, n, m, dmax, floor, script, workspace: NO_INTS, meter, method: 'auto' });
}

/** The minimal script, or a `DiffLimitError`. */
export function findScript(comparison: Comparison, limits: Limits): Script {
  const script = new Script();
  const distance = findDistance(comparison, limits, script);
  if (limits.dmax > 0 && distance === limits.dmax) throw new DiffLimitError('dmax', distance);
  return script;
}

/**
 * A script of raw input that is found in near-linear time, and need not be minimal.
 *
 * @param toll what a match must cover to be worth looking for
 */
export function findGuide({ pair, n, m }: Comparison, toll: number): Script {
  const box = { x: 0, y: 0, n, m };
  const grams = new Grams(pair as RawPair);
  const bits = n > 0 && m > 0 ? grams.bitsPerElement(box) : 1;
  return new GuideFinder(grams, new Arena(), bits, toll, RepeatAwareScanner).find(box);
}
