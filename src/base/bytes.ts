import { wrongType } from './arguments.js';
import { byteRange, rawKind, rawLength, typedArrayName } from './kinds.js';

/** Bytes, in any of the forms that JavaScript has for them. A `Buffer` is a `Uint8Array`. */
export type Bytes = Uint8Array | DataView | ArrayBufferLike;

/** A `Uint8Array` with an `ArrayBuffer` of its own, named so that TypeScript before 5.7 can read it. */
export type NewBytes = ReturnType<Uint8Array['slice']>;

/** A DataView that has lost its bytes must not pass for an empty file. */
function requireAttached(name: string, input: Bytes): void {
  try {
    void input.byteLength;
  } catch (cause) {
    throw new TypeError(`${name} is a DataView whose buffer is detached or has shrunk`, { cause });
  }
}

/** A view of `input`, which must be bytes. */
export function bytesOf(
  name: string,
  input: Bytes,
  wanted = 'bytes, such as a Uint8Array',
): Uint8Array {
  if (rawKind(input) !== 'bytes') throw wrongType(name, input, wanted);
  const length = rawLength(input);
  if (length === 0 && !typedArrayName(input)) requireAttached(name, input);
  return length === 0 ? new Uint8Array(0) : new Uint8Array(...byteRange(input, 0, length));
}

export function viewOf(bytes: Uint8Array): DataView {
  // No view can be made of a detached buffer.
  if (bytes.length === 0) bytes = new Uint8Array(0);
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
