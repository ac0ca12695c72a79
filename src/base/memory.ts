import { inPieces, Meter } from './meter.js';

/** The most elements that two sequences may hold together: positions are 32-bit integers. */
export const MAX_ELEMENTS = 0x7fffffff;

/** V8 keeps up to 64 bytes inside its heap, where allocating is 20 to 50 times cheaper. */
export const CHEAP_LENGTH = 16;

export const NO_INTS = /* @__PURE__ */ new Int32Array(0);

/** One of the engine's own allocations failed. */
export class OutOfMemoryError extends RangeError {}

export function allocate(length: number): Int32Array {
  try {
    return new Int32Array(length);
  } catch (cause) {
    throw new OutOfMemoryError(`could not allocate ${4 * length} bytes`, { cause });
  }
}

/** Short arrays are views of one block, which is replaced when it is used up. */
const BLOCK_LENGTH = 4096;
let block: ArrayBufferLike;
let blockUsed = BLOCK_LENGTH;

/** `allocate`, 20 times as fast on short arrays. For use within one call: an array keeps its whole block alive. */
export function allocateBriefly(length: number): Int32Array {
  if (length <= CHEAP_LENGTH || length > BLOCK_LENGTH / 4) return allocate(length);
  if (blockUsed + length > BLOCK_LENGTH) {
    block = allocate(BLOCK_LENGTH).buffer;
    blockUsed = 0;
  }
  blockUsed += length;
  return new Int32Array(block, 4 * (blockUsed - length), length);
}

/** Clears `array`. That pays even for new memory that is read first, whose pages would fault twice. */
export function zeroed(array: Int32Array, meter: Meter | null): Int32Array {
  inPieces(array.length, meter, (from, to) => array.fill(0, from, to));
  return array;
}
