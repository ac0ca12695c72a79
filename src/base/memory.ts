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

/** For a table that is read before it is written, where each new page would otherwise fault twice. */
export function allocateTable(length: number, meter: Meter | null): Int32Array {
  const table = allocate(length);
  if (length > CHEAP_LENGTH) inPieces(length, meter, (from, to) => table.fill(0, from, to));
  return table;
}
