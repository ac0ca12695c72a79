import { describe, isCount, notCount } from '../base/arguments.js';
import { byteRange, rawKind, rawLength, type RawSequence, typedArrayName } from '../base/kinds.js';
import { MAX_ELEMENTS } from '../base/memory.js';
import type { Ranges } from '../base/ranges.js';
import { isSesBuffer } from '../base/ses-buffer.js';

// Each function gives the message for the first fault that it finds, or null.

export function faultOfCounts({ aoff, n, boff, m }: Ranges<unknown>, dmax: number): string | null {
  return (
    faultOfCount('aoff', aoff) ??
    faultOfCount('n', n) ??
    faultOfCount('boff', boff) ??
    faultOfCount('m', m) ??
    faultOfCount('dmax', dmax)
  );
}

function faultOfCount(name: string, value: unknown): string | null {
  return isCount(value) ? null : notCount(name, value);
}

export function faultOfSums({ aoff, n, boff, m }: Ranges<unknown>): string | null {
  return (
    faultOfSum('aoff + n', aoff + n) ??
    faultOfSum('boff + m', boff + m) ??
    faultOfSum('n + m', n + m)
  );
}

function faultOfSum(name: string, sum: number): string | null {
  if (sum <= MAX_ELEMENTS) return null;
  return `${name} is ${sum}, above the limit of ${MAX_ELEMENTS}: diff a smaller range`;
}

export function faultOfBuffers(ses: unknown, buf: unknown): string | null {
  if (ses != null && !isSesBuffer(ses)) {
    return describe(ses) === 'an Object' && 'script' in (ses as object)
      ? 'ses is the SesBuffer of another entry or copy of mba-diff: import it from where diff comes from'
      : `ses is ${describe(ses)}: pass a SesBuffer or null`;
  }
  if (buf == null || typedArrayName(buf) === 'Int32Array') return null;
  return `buf is ${describe(buf)}: pass an Int32Array or null, and leave out C's sn, which is ses.length`;
}

/** The inputs must go together with the callbacks, and lie outside `buf`. */
export function faultOfInputs(
  ranges: Ranges<unknown>,
  idx: unknown,
  cmp: unknown,
  buf: Int32Array | null,
): string | null {
  const { a, aoff, n, b, boff, m } = ranges as Ranges<RawSequence>;
  if (idx == null && cmp == null) {
    return (
      faultOfKinds(a, b) ??
      faultOfRange('a', a, aoff + n) ??
      faultOfRange('b', b, boff + m) ??
      (buf && (overlap('a', a, aoff, n, buf) ?? overlap('b', b, boff, m, buf)))
    );
  }
  if (typeof idx !== 'function' || typeof cmp !== 'function') {
    return `idx is ${describe(idx)} and cmp is ${describe(cmp)}: pass two functions, or null for both`;
  }
  return buf && (overlapAnywhere('a', a, buf) ?? overlapAnywhere('b', b, buf));
}

function faultOfKinds(a: unknown, b: unknown): string | null {
  const aKind = rawKind(a);
  const bKind = rawKind(b);
  if (!aKind || !bKind) {
    return `${aKind ? 'b' : 'a'} is ${describe(aKind ? b : a)}: pass a string, bytes or an integer typed array, or pass idx and cmp, such as arrayIdx and strictCmp`;
  }
  if (aKind === bKind) return null;
  return `a is ${describe(a)} and b is ${describe(b)}: convert one to the other's type, or pass idx and cmp`;
}

function faultOfRange(name: 'a' | 'b', input: RawSequence, end: number): string | null {
  const length = rawLength(input);
  if (end <= length) return null;
  return `${name === 'a' ? 'aoff + n' : 'boff + m'} is ${end}, but ${name} has ${length} elements: pass a range inside it`;
}

/** `count` elements of `input` must lie outside `buf`. */
function overlap(
  name: 'a' | 'b',
  input: RawSequence,
  offset: number,
  count: number,
  buf: Int32Array,
): string | null {
  if (typeof input === 'string' || count === 0) return null;
  if ((ArrayBuffer.isView(input) ? input.buffer : input) !== buf.buffer) return null;
  const [, start, bytes] = byteRange(input, offset, count);
  const from = Math.max(start, buf.byteOffset);
  const to = Math.min(start + bytes, buf.byteOffset + buf.byteLength);
  if (from >= to) return null;
  return `buf overlaps ${name} in bytes ${from} to ${to}: give buf memory of its own`;
}

/** Callbacks may read any part of an input, so all of one that is memory must lie outside `buf`. */
function overlapAnywhere(name: 'a' | 'b', input: RawSequence, buf: Int32Array): string | null {
  if (!ArrayBuffer.isView(input) && input !== buf.buffer) return null;
  return overlap(name, input, 0, rawLength(input), buf);
}
