import { compareRanges, shortCall, solve } from '#engine';
import { type CmpFn, ComparisonError, type IdxFn } from '../base/callbacks.js';
import type { RawSequence } from '../base/kinds.js';
import { NO_INTS, OutOfMemoryError } from '../base/memory.js';
import type { Ranges } from '../base/ranges.js';
import { Script } from '../base/script.js';
import { isSesBuffer, type SesBuffer } from '../base/ses-buffer.js';
import { faultOfBuffers, faultOfCounts, faultOfInputs, faultOfSums } from './checks.js';
import { EINVAL, ENOMEM, ERANGE, fail } from './errno.js';
import { compareThrough } from './key-cmp.js';

/** What {@link diff} compares without callbacks. Both sides must be of one kind. */
export type RawInput =
  | string
  | ArrayBufferLike
  | DataView
  | Uint8Array
  | Uint8ClampedArray
  | Int8Array
  | Uint16Array
  | Int16Array
  | Uint32Array
  | Int32Array;

/**
 * libmba's `diff(3m)` on raw input: two strings, bytes, or two integer typed arrays of one kind.
 * Takes about min(D², (n + m)·D/32) steps, besides one pass over the input; or r·log r, if that is
 * less, for r pairs of equal elements.
 *
 * @returns the fewest deletions plus insertions that turn `a[aoff, aoff + n)` into
 * `b[boff, boff + m)`, capped at `dmax` unless that is 0; or −1, with the cause in {@link errno}
 */
export function diff(
  a: RawInput,
  aoff: number,
  n: number,
  b: RawInput,
  boff: number,
  m: number,
  idx?: null,
  cmp?: null,
  context?: unknown,
  dmax?: number | null,
  ses?: SesBuffer | null,
  buf?: Int32Array | null,
): number;
/**
 * libmba's `diff(3m)` on any two containers, seen only through `idx` and `cmp`. Takes O((n + m)·D)
 * calls at worst and O(D) memory. With {@link keyCmp} or {@link strictCmp} it is nearly as fast as
 * raw input. What a callback throws passes through.
 *
 * @returns the fewest deletions plus insertions that turn `a[aoff, aoff + n)` into
 * `b[boff, boff + m)`, capped at `dmax` unless that is 0; or −1, with the cause in {@link errno}
 */
export function diff<A, B, E, C = undefined>(
  a: A,
  aoff: number,
  n: number,
  b: B,
  boff: number,
  m: number,
  idx: IdxFn<A | B, E, C>,
  cmp: CmpFn<E, C>,
  context?: C,
  dmax?: number | null,
  ses?: SesBuffer | null,
  buf?: Int32Array | null,
): number;
export function diff(
  a: unknown,
  aoff: number,
  n: number,
  b: unknown,
  boff: number,
  m: number,
  idx?: IdxFn<unknown, unknown, unknown> | null,
  cmp?: CmpFn<unknown, unknown> | null,
  context?: unknown,
  dmax?: number | null,
  ses?: SesBuffer | null,
  buf?: Int32Array | null,
): number {
  dmax ??= 0;
  const isRaw = idx == null && cmp == null;
  const distance = isRaw ? shortCall?.(a, aoff, n, b, boff, m, dmax, ses, buf) : undefined;
  if (distance !== undefined) return distance;
  return fullCall({ a, aoff, n, b, boff, m }, idx, cmp, context, dmax, ses, buf ?? null);
}

/** `diff` for any input, with every check. */
function fullCall(
  given: Ranges<unknown>,
  idx: IdxFn<unknown, unknown, unknown> | null | undefined,
  cmp: CmpFn<unknown, unknown> | null | undefined,
  context: unknown,
  dmax: number,
  ses: SesBuffer | null | undefined,
  buf: Int32Array | null,
): number {
  if (isSesBuffer(ses)) ses.clear();
  const notCounts = faultOfCounts(given, dmax);
  if (notCounts) return fail(EINVAL, notCounts);
  const tooLarge = faultOfSums(given);
  if (tooLarge) return fail(ERANGE, tooLarge);
  const fault = faultOfBuffers(ses, buf) ?? faultOfInputs(given, idx, cmp, buf);
  if (fault) return fail(EINVAL, fault);

  // A whole number can arrive as a double, which V8 would then assume of the engine's fields for good.
  const [aoff, n, boff, m] = [given.aoff | 0, given.n | 0, given.boff | 0, given.m | 0];
  const ranges = { a: given.a, aoff, n, b: given.b, boff, m };

  const script = ses ? (ses.script ?? new Script()) : null;
  if (ses) ses.script = null;
  script?.restart(aoff, boff);
  let distance = -1;
  try {
    const comparison =
      idx && cmp
        ? compareThrough(ranges, idx, cmp, context, dmax, buf)
        : compareRanges(ranges as Ranges<RawSequence>, null);
    distance = solve(comparison, { dmax, meter: null }, script, buf ?? NO_INTS);
  } catch (error) {
    if (error instanceof ComparisonError) fail(EINVAL, error.message);
    else if (error instanceof OutOfMemoryError) {
      fail(ENOMEM, `${error.message}: set dmax, or diff a smaller range`);
    } else throw error;
  } finally {
    if (ses) ses.script = script;
    if (distance < 0) ses?.clear();
  }
  return distance;
}
