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

/** Clears `array`. That pays even for new memory that is read first, whose pages would fault twice. */
export function zeroed(array: Int32Array, meter: Meter | null): Int32Array {
  inPieces(array.length, meter, (from, to) => array.fill(0, from, to));
  return array;
}
