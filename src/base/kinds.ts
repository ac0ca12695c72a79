import { describe } from './arguments.js';

/** Input that is compared without callbacks. Both sides must be of one kind. */
export type RawSequence = string | ArrayBufferView | ArrayBufferLike;

/** Strings, bytes, or the name of any other integer typed array. */
export type RawKind = 'string' | 'bytes' | `${string}Array`;

function typedArrayGetter<T>(key: PropertyKey): (this: unknown) => T {
  const prototype: unknown = Object.getPrototypeOf(Int8Array.prototype);
  return Object.getOwnPropertyDescriptor(prototype, key)?.get as () => T;
}

// These serve every typed array of every realm, and V8 inlines them however many kinds it has seen.
const typedArrayTag = /* @__PURE__ */ typedArrayGetter<string | undefined>(Symbol.toStringTag);
export const typedArrayBuffer = /* @__PURE__ */ typedArrayGetter<ArrayBufferLike>('buffer');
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
  const description = describe(value);
  if (description === 'an Array') return false;
  // The getters throw for all but the real thing, from any realm, so the likely one is asked first.
  const types = [ArrayBuffer, globalThis.SharedArrayBuffer];
  if (description === 'a SharedArrayBuffer') types.reverse();
  return types.some((type) => {
    try {
      return Reflect.get(type.prototype, 'byteLength', value) >= 0;
    } catch {
      return false;
    }
  });
}

export function rawLength(sequence: RawSequence): number {
  if (typeof sequence === 'string') return sequence.length;
  if (typedArrayName(sequence)) return typedArrayLength.call(sequence);
  try {
    return sequence.byteLength;
  } catch {
    // A DataView whose buffer is detached or has shrunk. A typed array says 0 then.
    return 0;
  }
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
