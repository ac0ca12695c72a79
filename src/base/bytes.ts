import { wrongType } from './arguments.js';
import { byteRange, rawKind, rawLength } from './kinds.js';

/** Bytes, in any of the forms that JavaScript has for them. A `Buffer` is a `Uint8Array`. */
export type Bytes = Uint8Array | DataView | ArrayBufferLike;

/** A `Uint8Array` with an `ArrayBuffer` of its own, named so that TypeScript before 5.7 can read it. */
export type NewBytes = ReturnType<Uint8Array['slice']>;

/** A view of `input`, which must be bytes. */
export function bytesOf(
  name: string,
  input: Bytes,
  wanted = 'bytes, such as a Uint8Array',
): Uint8Array {
  if (rawKind(input) !== 'bytes') throw wrongType(name, input, wanted);
  const length = rawLength(input);
  return length === 0 ? new Uint8Array(0) : new Uint8Array(...byteRange(input, 0, length));
}
