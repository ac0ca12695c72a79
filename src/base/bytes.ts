import { describe, wrongType } from './arguments.js';
import { byteRange, rawKind, rawLength, typedArrayName } from './kinds.js';

/** Bytes, in any of the forms that JavaScript has for them. A `Buffer` is a `Uint8Array`. */
export type Bytes = Uint8Array | Uint8ClampedArray | Int8Array | DataView | ArrayBufferLike;

/** A `Uint8Array` with an `ArrayBuffer` of its own, named so that TypeScript before 5.7 can read it. */
export type NewBytes = ReturnType<Uint8Array['slice']>;

/** A view or a buffer that has lost its bytes, as by a transfer, must not pass for an empty file. */
export function requireAttached(name: string, input: ArrayBufferView | ArrayBufferLike): void {
  if (rawLength(input) > 0) return;
  try {
    // Each of these throws if the bytes are lost. Node 20 has no `detached` to ask.
    if (typedArrayName(input)) Uint8Array.prototype.keys.call(input);
    else if (ArrayBuffer.isView(input)) void input.byteLength;
    else new Uint8Array(input);
  } catch (cause) {
    const fault = ArrayBuffer.isView(input)
      ? 'whose buffer is detached or has shrunk'
      : 'that is detached';
    throw new TypeError(`${name} is ${describe(input)} ${fault}`, { cause });
  }
}

/** A view of `input`, which must be bytes. */
export function bytesOf(
  name: string,
  input: Bytes,
  wanted = 'bytes, such as a Uint8Array',
): Uint8Array {
  const kind = rawKind(input);
  // As sequences, the last two are kinds of their own: an Int8Array's -1 is not 255.
  if (kind !== 'bytes' && kind !== 'Uint8ClampedArray' && kind !== 'Int8Array') {
    throw wrongType(name, input, wanted);
  }
  requireAttached(name, input);
  return new Uint8Array(...byteRange(input, 0, rawLength(input)));
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
