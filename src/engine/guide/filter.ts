import { allocate, zeroed } from '../../base/memory.js';
import { Meter } from '../../base/meter.js';

/** With 32 to 64 bits for each hash, the processor hardly ever mispredicts a lookup. */
const BITS_PER_HASH_LOG = 5;
const MAX_BITS_LOG = 26;

/** A Bloom filter with one bit for each hash. It rules out most lookups of seeds cheaply, which gains 1.3×. */
export class HashFilter {
  private readonly words: Int32Array;
  private readonly shift: number;

  constructor(capacity: number) {
    this.shift = Math.max(32 - MAX_BITS_LOG, Math.clz32(capacity | 1) - BITS_PER_HASH_LOG);
    this.words = allocate(1 << (27 - this.shift));
  }

  cleared(meter: Meter | null): this {
    zeroed(this.words, meter);
    return this;
  }

  add(hash: number): void {
    const bit = hash >>> this.shift;
    this.words[bit >> 5] |= 1 << bit;
  }

  /** The first of `hashes[from, to)` that may be in the set, or `to`. */
  firstHit(hashes: Int32Array, from: number, to: number): number {
    const { words, shift } = this;
    for (let i = from; i < to; i++) {
      const bit = hashes[i] >>> shift;
      if (((words[bit >> 5] >> bit) & 1) !== 0) return i;
    }
    return to;
  }
}
