import type { CmpFn, IdxFn } from '../base/callbacks.js';
import type { Interned } from '../base/intern.js';
import type { RawSequence } from '../base/kinds.js';
import type { Limits, startScriptLimits } from '../base/limits.js';
import type { Meter } from '../base/meter.js';
import type { Ranges } from '../base/ranges.js';
import type { Script } from '../base/script.js';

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
 * to engine/index.ts otherwise. Each has comparisons of its own, and both share those by keys.
 */
export interface Engine<Comparison, RawComparison> {
  /** Compares two checked ranges of raw input of one kind, without copying them. */
  compareRanges(ranges: Ranges<RawSequence>, meter: Meter | null): RawComparison;
  /** Compares the whole of two raw sequences of one kind. */
  compareRaw(a: RawSequence, b: RawSequence, meter: Meter | null): RawComparison;
  compareIds(ids: Interned, meter: Meter | null): RawComparison;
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
  /** For compact deltas: a short script, found in near-linear time. A match must save more than `overhead` edits. */
  findGuide(comparison: RawComparison, overhead: number): Script;

  /** If the engine has one: a quicker `diff` for some raw input, which returns undefined for any other call. */
  readonly shortCall: ShortCall | null;

  /** Checks the limits and `minimal`, which only one engine can follow. */
  startScriptLimits: typeof startScriptLimits;
  /** Completes `advice` to pass `minimal: false` or `compact: true` by the entry that can follow it. */
  withEntry(advice: string): string;
}

/** Fails to compile unless the module has all of the interface. */
export type Implements<Interface, Module extends Interface> = Module;
