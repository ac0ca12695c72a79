import { Int32Pair } from './int32-pair.js';
import { PackedPair } from './packed-pair.js';
import type { IntegerPair } from './pair.js';
import { StringPair } from './string-pair.js';

/** Input that is compared without callbacks. Both sides must be of one kind. */
export type RawSequence = string | ArrayBufferView | ArrayBufferLike;

/** Strings, bytes, or the name of an integer typed array wider than, or other than, bytes. */
export type RawKind = 'string' | 'bytes' | `${string}Array`;

function typedArrayGetter<T>(key: PropertyKey): (this: unknown) => T {
  const prototype: unknown = Object.getPrototypeOf(Int8Array.prototype);
  return Object.getOwnPropertyDescriptor(prototype, key)?.get as () => T;
}

// These serve every typed array of every realm, and V8 inlines them however many kinds it has seen.
const typedArrayTag = /* @__PURE__ */ typedArrayGetter<string | undefined>(Symbol.toStringTag);
export const typedArrayLength = /* @__PURE__ */ typedArrayGetter<number>('length');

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

export function rawLength(sequence: RawSequence): number {
  if (typeof sequence === 'string') return sequence.length;
  return typedArrayName(sequence) ? typedArrayLength.call(sequence) : sequence.byteLength;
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
  if (kind === 'bytes' && typedArrayName(a) && typedArrayName(b)) {
    return new PackedPair(a as Uint8Array, aoff, n, b as Uint8Array, boff, m, 0);
  }
  const [aBuffer, aStart, aBytes] = byteRange(a, aoff, n);
  const [bBuffer, bStart, bBytes] = byteRange(b, boff, m);
  if (aBytes === 4 * n) {
    return new Int32Pair(
      new Int32Array(aBuffer, aStart, n),
      0,
      n,
      new Int32Array(bBuffer, bStart, m),
      0,
    );
  }
  const aView = new Uint8Array(aBuffer, aStart, aBytes);
  return new PackedPair(
    aView,
    0,
    n,
    new Uint8Array(bBuffer, bStart, bBytes),
    0,
    m,
    aBytes === n ? 0 : 1,
  );
}
