import type { CmpFn, IdxFn } from '../base/callbacks.js';
import type { Interned } from '../base/intern.js';
import type { RawSequence } from '../base/kinds.js';
import type { Limits, startScriptLimits } from '../base/limits.js';
import type { Meter } from '../base/meter.js';
import type { Ranges } from '../base/ranges.js';
import type { Script } from '../base/script.js';
import type { Comparison } from './comparison.js';

/** What a caller will take in place of libmba's records. */
export interface Leniency {
  /** Any minimal script, since the caller will rearrange the script. */
  readonly readable?: boolean | undefined;
  /** If false, a longer script, where a minimal script would take long. Not for a comparison by `cmp`. */
  readonly minimal?: boolean | undefined;
}

type ShortCall = (
  a: unknown,
  aoff: number,
  n: number,
  b: unknown,
  boff: number,
  m: number,
  dmax: number,
  ses: unknown,
  buf: Int32Array | null | undefined,
) => number | undefined;

/**
 * What callers import as `#engine`. The build resolves that name to plain/index.ts for `mba-diff/lite`, and
 * to engine/index.ts otherwise. Both also export all of common.ts.
 */
export interface Engine {
  /** Compares two checked ranges of raw input of one kind, without copying them. */
  compareRanges(ranges: Ranges<RawSequence>, meter: Meter | null): Comparison;
  /** Compares the whole of two raw sequences of one kind. */
  compareRaw(a: RawSequence, b: RawSequence, meter: Meter | null): Comparison;
  compareIds(ids: Interned, meter: Meter | null): Comparison;
  /** Compares two checked ranges through C's callbacks. */
  compareByCmp<S, E, C>(
    ranges: Ranges<S>,
    idx: IdxFn<S, E, C>,
    cmp: CmpFn<E, C>,
    context: C,
  ): Comparison;

  /** Returns the distance, capped at `dmax`, and writes libmba's records if a script is given. */
  solve(comparison: Comparison, limits: Limits, script?: Script | null, buf?: Int32Array): number;
  /** A script, which is libmba's unless `leniency` allows another; or a `DiffLimitError`. */
  findScript(comparison: Comparison, limits: Limits, leniency?: Leniency): Script;
  /** For compact deltas: some short script of raw input, in near-linear time, whose matches each cost `toll`. */
  findGuide(comparison: Comparison, toll: number): Script;

  /** If the engine has one: a quicker `diff` for some raw input, which returns undefined for any other call. */
  readonly shortCall: ShortCall | null;

  /** Checks the limits and `minimal`, which only one engine can follow. */
  startScriptLimits: typeof startScriptLimits;
  /** `advice` to pass `minimal: false` or `compact: true`, with the entry to import if that is another. */
  withEntry(advice: string): string;
}

/** Fails to compile unless the module `E` has all that callers may import. */
export type Satisfying<E extends Engine> = E;
