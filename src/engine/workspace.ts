import { allocate } from '../base/memory.js';

/** The caller's memory, handed out from the front while it lasts. Its contents are arbitrary. */
export class Workspace {
  constructor(
    readonly ints: Int32Array,
    private used: number,
  ) {}

  get free(): number {
    return Math.max(0, this.ints.length - this.used);
  }

  /** Sets aside `length` of the free integers, and returns the index of the first. */
  reserve(length: number): number {
    return (this.used += length) - length;
  }

  /** A zeroed array: a view of the caller's memory if it fits, and new memory if not. */
  take(length: number): Int32Array {
    if (length > this.free) return allocate(length);
    return this.ints.subarray(this.reserve(length), this.used).fill(0);
  }
}
