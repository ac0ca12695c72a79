import { type RawKind, rawKind, rawLength, type RawSequence } from '../base/kinds.js';
import { DiffLimitError, type Limits, RESULT_STEPS } from '../base/limits.js';
import { MAX_ELEMENTS, NO_INTS } from '../base/memory.js';
import { DIFF_DELETE, DIFF_INSERT, type DiffOp, type Span } from '../base/ops.js';
import { rawPair } from './pairs/choose.js';
import type { Pair } from './pairs/pair.js';
import { solve } from './rule.js';
import { Script } from './script.js';

/** Two sequences, ready for the engine. */
export interface Comparison {
  readonly pair: Pair;
  readonly n: number;
  readonly m: number;
}

export function requireComparable(n: number, m: number): void {
  if (n + m > MAX_ELEMENTS) {
    throw new RangeError(
      `a and b have ${n + m} elements together, above the limit of ${MAX_ELEMENTS}`,
    );
  }
}

/** Pairs two raw sequences of one kind. */
export function rawComparison(a: RawSequence, b: RawSequence, { meter }: Limits): Comparison {
  const n = rawLength(a);
  const m = rawLength(b);
  requireComparable(n, m);
  const pair = rawPair(rawKind(a) as RawKind, { a, aoff: 0, n, b, boff: 0, m });
  pair.meter = meter;
  return { pair, n, m };
}

/** The distance, capped at `dmax`. */
export function findDistance(
  { pair, n, m }: Comparison,
  { dmax, meter }: Limits,
  script: Script | null = null,
): number {
  return solve({ pair, n, m, dmax, script, workspace: NO_INTS, meter, method: 'auto' });
}

/** The minimal script, or a `DiffLimitError`. */
export function findSpans(comparison: Comparison, limits: Limits): Span[] {
  const script = new Script();
  const distance = findDistance(comparison, limits, script);
  if (limits.dmax > 0 && distance === limits.dmax) throw new DiffLimitError('dmax', distance);

  const spans: Span[] = [];
  for (let field = 0, aStart = 0, bStart = 0; field < script.size; field += 3) {
    const op = script.fields[field] as DiffOp;
    const aEnd = aStart + (op === DIFF_INSERT ? 0 : script.fields[field + 2]);
    const bEnd = bStart + (op === DIFF_DELETE ? 0 : script.fields[field + 2]);
    spans.push({ op, aStart, aEnd, bStart, bEnd });
    aStart = aEnd;
    bStart = bEnd;
    limits.meter?.spend(RESULT_STEPS);
  }
  return spans;
}
