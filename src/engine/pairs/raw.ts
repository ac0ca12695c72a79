import { Int32Pair } from './int32-pair.js';
import { PackedPair } from './packed-pair.js';
import type { IntegerPair } from './pair.js';
import { ShortBytePair } from './short-byte-pair.js';
import { StringPair } from './string-pair.js';

/** Up to this many elements in all, a call is short: it takes no memory but the wavefront's. */
export const SHORT = 128;

/** Input that is compared without callbacks. Both sides must be of one kind. */
export type RawSequence = string | ArrayBufferView | ArrayBufferLike;

/** Strings, bytes, or the name of an integer typed array wider than, or other than, bytes. */
export type RawKind = 'string' | 'bytes' | `${string}Array`;

const typedArrayTag = /* @__PURE__ */ (() =>
  Object.getOwnPropertyDescriptor(Object.getPrototypeOf(Int8Array.prototype), Symbol.toStringTag)
    ?.get)() as (this: unknown) => string | undefined;

/** The class of a typed array, in whichever realm it was made; undefined for any other value. */
export function typedArrayName(value: unknown): string | undefined {
  return typedArrayTag.call(value);
}

/** The kind of a raw sequence; undefined for any other value. */
export function rawKind(value: unknown): RawKind | undefined {
  if (typeof value === 'string') return 'string';
  const name = typedArrayName(value);
  if (name === 'Uint8Array') return 'bytes';
  if (name === 'Int32Array') return name;
  if (name !== undefined) return /^(Int|Uint)/.test(name) ? (name as RawKind) : undefined;
  return ArrayBuffer.isView(value) || isBuffer(value) ? 'bytes' : undefined;
}

function isBuffer(value: unknown): boolean {
  // The getters throw for all but the real thing, from any realm. Browsers may lack the second.
  return [ArrayBuffer, globalThis.SharedArrayBuffer].some((type) => {
    try {
      return Reflect.get(type.prototype, 'byteLength', value) >= 0;
    } catch {
      return false;
    }
  });
}

/** Whether `sequence` is a string or a byte array, and not a bare buffer or a DataView. */
export function isIndexable(
  kind: RawKind | undefined,
  sequence: RawSequence,
): sequence is string | Uint8Array {
  return kind === 'string' || (kind === 'bytes' && typedArrayName(sequence) !== undefined);
}

export function rawLength(sequence: RawSequence): number {
  if (typeof sequence === 'string') return sequence.length;
  return (sequence as Uint8Array).length ?? sequence.byteLength;
}

/** The bytes that hold `count` elements of `sequence` from `offset` on. */
export function byteRange(
  sequence: ArrayBufferView | ArrayBufferLike,
  offset: number,
  count: number,
): [buffer: ArrayBufferLike, byteOffset: number, byteLength: number] {
  if (!ArrayBuffer.isView(sequence)) return [sequence, offset, count];
  const size = (sequence as Uint8Array).BYTES_PER_ELEMENT ?? 1;
  return [sequence.buffer, sequence.byteOffset + offset * size, count * size];
}

/** Pairs two checked ranges of one kind, without copying them. */
export function rawPair(
  kind: RawKind,
  a: RawSequence,
  aoff: number,
  n: number,
  b: RawSequence,
  boff: number,
  m: number,
): IntegerPair {
  // An empty range is never read, and its buffer may be detached, which no view can be made of.
  if (n === 0 || m === 0) return new StringPair('', 0, 0, '', 0);
  if (typeof a === 'string' || typeof b === 'string') {
    return new StringPair(a as string, aoff, n, b as string, boff);
  }
  if (kind === 'Int32Array') return new Int32Pair(a as Int32Array, aoff, n, b as Int32Array, boff);
  if (n + m <= SHORT && isIndexable(kind, a) && isIndexable(kind, b)) {
    return new ShortBytePair(a as Uint8Array, aoff, n, b as Uint8Array, boff);
  }
  const [aBuffer, aStart, aBytes] = byteRange(a, aoff, n);
  const [bBuffer, bStart, bBytes] = byteRange(b, boff, m);
  return aBytes === 4 * n
    ? new Int32Pair(new Int32Array(aBuffer, aStart, n), 0, n, new Int32Array(bBuffer, bStart, m), 0)
    : new PackedPair(
        new DataView(aBuffer, aStart, aBytes),
        new DataView(bBuffer, bStart, bBytes),
        aBytes === n ? 0 : 1,
      );
}
