import type { CmpFn, IdxFn } from '../base/callbacks.js';
import { fullCall } from './full-call.js';
import { SesBuffer } from '../base/ses-buffer.js';
import { shortCall } from './short-call.js';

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
  const distance = isRaw ? shortCall(a, aoff, n, b, boff, m, dmax, ses, buf) : undefined;
  if (distance !== undefined) return distance;
  return fullCall({ a, aoff, n, b, boff, m }, idx, cmp, context, dmax, ses, buf ?? null);
}
