import { describe, isCount, notCount } from '../base/arguments.js';
import {
  byteRange,
  type RawKind,
  rawLength,
  type RawSequence,
  typedArrayName,
} from '../base/kinds.js';
import { MAX_ELEMENTS } from '../base/memory.js';
import type { Ranges } from '../base/ranges.js';
import { EINVAL, ERANGE, fail } from './errno.js';
import { SesBuffer } from './ses-buffer.js';

// Each check returns 0, or sets errno and returns −1.

export function checkNumbers({ aoff, n, boff, m }: Ranges<unknown>, dmax: number): number {
  return (
    checkCount('aoff', aoff) ||
    checkCount('n', n) ||
    checkCount('boff', boff) ||
    checkCount('m', m) ||
    checkCount('dmax', dmax) ||
    checkSum('aoff + n', aoff + n) ||
    checkSum('boff + m', boff + m) ||
    checkSum('n + m', n + m)
  );
}

function checkCount(name: string, value: unknown): number {
  return isCount(value) ? 0 : fail(EINVAL, notCount(name, value));
}

function checkSum(name: string, sum: number): number {
  if (sum <= MAX_ELEMENTS) return 0;
  return fail(
    ERANGE,
    `${name} is ${sum}, above the limit of ${MAX_ELEMENTS}: diff a smaller range`,
  );
}

export function checkBuffers(ses: unknown, buf: unknown): number {
  if (ses != null && !(ses instanceof SesBuffer)) {
    return fail(EINVAL, `ses is ${describe(ses)}: pass a SesBuffer or null`);
  }
  if (buf == null || typedArrayName(buf) === 'Int32Array') return 0;
  return fail(
    EINVAL,
    `buf is ${describe(buf)}: pass an Int32Array or null, and leave out C's sn, which is ses.length`,
  );
}

export function checkCallbacks(idx: unknown, cmp: unknown): number {
  if (typeof idx === 'function' && typeof cmp === 'function') return 0;
  return fail(
    EINVAL,
    `idx is ${describe(idx)} and cmp is ${describe(cmp)}: pass two functions, or null for both`,
  );
}

export function checkKinds(
  a: unknown,
  aKind: RawKind | undefined,
  b: unknown,
  bKind: RawKind | undefined,
): number {
  if (aKind && aKind === bKind) return 0;
  if (aKind && bKind) {
    return fail(
      EINVAL,
      `a is ${describe(a)} and b is ${describe(b)}: convert one to the other's type, or pass idx and cmp`,
    );
  }
  return fail(
    EINVAL,
    `${aKind ? 'b' : 'a'} is ${describe(aKind ? b : a)}: pass a string, bytes or an integer typed array, or pass idx and cmp, such as arrayIdx and strictCmp`,
  );
}

export function checkRange(name: 'a' | 'b', input: RawSequence, end: number): number {
  const length = rawLength(input);
  if (end <= length) return 0;
  return fail(
    EINVAL,
    `${name === 'a' ? 'aoff + n' : 'boff + m'} is ${end}, but ${name} has ${length} elements: pass a range inside it`,
  );
}

/** `count` elements of `input` must lie outside `buf`. */
export function checkApart(
  name: 'a' | 'b',
  input: RawSequence,
  offset: number,
  count: number,
  buf: Int32Array,
): number {
  if (typeof input === 'string' || count === 0) return 0;
  if ((ArrayBuffer.isView(input) ? input.buffer : input) !== buf.buffer) return 0;
  const [, start, bytes] = byteRange(input, offset, count);
  const from = Math.max(start, buf.byteOffset);
  const to = Math.min(start + bytes, buf.byteOffset + buf.byteLength);
  if (from >= to) return 0;
  return fail(EINVAL, `buf overlaps ${name} in bytes ${from} to ${to}: give buf memory of its own`);
}

/** Callbacks may read any part of an input, so all of one that is memory must lie outside `buf`. */
export function checkOpaqueApart(name: 'a' | 'b', input: unknown, buf: Int32Array): number {
  if (!ArrayBuffer.isView(input) && input !== buf.buffer) return 0;
  return checkApart(name, input as RawSequence, 0, rawLength(input as RawSequence), buf);
}
