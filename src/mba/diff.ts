import type { CmpFn, IdxFn } from '../base/callbacks.js';
import { type RawKind, rawKind, type RawSequence } from '../base/kinds.js';
import { OutOfMemoryError } from '../base/memory.js';
import {
  CallbackPair,
  ComparisonError,
  type Pair,
  type Ranges,
  rawPair,
  Script,
  solve,
} from '../engine/index.js';
import {
  checkApart,
  checkBuffers,
  checkCallbacks,
  checkKinds,
  checkNumbers,
  checkOpaqueApart,
  checkRange,
} from './checks.js';
import { claim, release } from './claim.js';
import { EINVAL, ENOMEM, fail } from './errno.js';
import { SesBuffer } from './ses-buffer.js';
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
 * Takes about min(D², (n + m)·D/32) steps, besides one pass over the input.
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
 * calls at worst and O(D) memory. What a callback throws passes through.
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
  const distance =
    idx == null && cmp == null ? shortCall(a, aoff, n, b, boff, m, dmax ?? 0, ses, buf) : undefined;
  return (
    distance ?? fullCall({ a, aoff, n, b, boff, m, idx, cmp, context, dmax: dmax ?? 0, ses, buf })
  );
}

/** The arguments of `diff`, by name. */
interface Call extends Ranges<unknown> {
  readonly idx: IdxFn<unknown, unknown, unknown> | null | undefined;
  readonly cmp: CmpFn<unknown, unknown> | null | undefined;
  readonly context: unknown;
  readonly dmax: number;
  readonly ses: SesBuffer | null | undefined;
  readonly buf: Int32Array | null | undefined;
}

/** The pair that the call compares; null, with errno set, if it has none. */
function checkedPair({ idx, cmp, context, buf }: Call, ranges: Ranges<unknown>): Pair | null {
  const { a, aoff, n, b, boff, m } = ranges as Ranges<RawSequence>;
  if (idx == null && cmp == null) {
    const kind = rawKind(a);
    const failed =
      checkKinds(a, kind, b, rawKind(b)) ||
      checkRange('a', a, aoff + n) ||
      checkRange('b', b, boff + m) ||
      (buf && (checkApart('a', a, aoff, n, buf) || checkApart('b', b, boff, m, buf)));
    return failed ? null : rawPair(kind as RawKind, ranges as Ranges<RawSequence>);
  }
  const failed =
    checkCallbacks(idx, cmp) ||
    (buf && (checkOpaqueApart('a', a, buf) || checkOpaqueApart('b', b, buf)));
  return failed || !idx || !cmp ? null : new CallbackPair(ranges, idx, cmp, context);
}

function fullCall(call: Call): number {
  const { a, b, dmax, ses, buf } = call;
  if (ses instanceof SesBuffer) ses.clear();
  if (checkNumbers(call, dmax) || checkBuffers(ses, buf)) return -1;

  // A whole number can arrive as a double, which V8 would then assume of the engine's fields for good.
  const aoff = call.aoff | 0;
  const n = call.n | 0;
  const boff = call.boff | 0;
  const m = call.m | 0;
  const pair = checkedPair(call, { a, aoff, n, b, boff, m });
  if (!pair) return -1;

  const script = ses ? (ses.script ?? new Script()) : null;
  if (ses) ses.script = null;
  script?.restart(aoff, boff);
  const workspace = claim(buf);
  let distance = -1;
  try {
    distance = solve({ pair, n, m, dmax, script, workspace, meter: null, method: 'auto' });
  } catch (error) {
    if (error instanceof ComparisonError) fail(EINVAL, error.message);
    else if (error instanceof OutOfMemoryError) {
      fail(ENOMEM, `${error.message}: set dmax, or diff a smaller range`);
    } else throw error;
  } finally {
    release(workspace);
    if (ses) ses.script = script;
    if (distance < 0) ses?.clear();
  }
  return distance;
}
