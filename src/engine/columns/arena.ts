import { allocate, zeroed } from '../../base/memory.js';
import { Meter } from '../../base/meter.js';

/** Small arrays are cut from blocks of at least this many integers. */
const MIN_BLOCK = 1 << 12;

interface Mark {
  readonly block: number;
  readonly used: number;
}

/** Scratch arrays that one box after another uses again. Their contents are arbitrary. */
export class Arena {
  private readonly blocks: Int32Array[] = [];
  private block = 0;
  private used = 0;

  take(length: number): Int32Array {
    const { blocks } = this;
    if (this.block < blocks.length && this.used + length > blocks[this.block].length) {
      this.block++;
      this.used = 0;
    }
    // A free block that is too small is replaced by one much larger, so that growing needs leave
    // little garbage. The least size grows too, which keeps the blocks few.
    const size = blocks[this.block]?.length ?? 0;
    if (size === 0 || size < length) {
      const least = MIN_BLOCK << Math.min(this.block, 8);
      blocks[this.block] = allocate(Math.max(length, least, size + (size >>> 1)));
    }
    return blocks[this.block].subarray(this.used, (this.used += length));
  }

  mark(): Mark {
    return { block: this.block, used: this.used };
  }

  /** Takes back all that was taken since `mark`, or ever. */
  release(mark: Mark = { block: 0, used: 0 }): void {
    this.block = mark.block;
    this.used = mark.used;
  }
}

export function takeZeroed(arena: Arena, length: number, meter: Meter | null): Int32Array {
  return zeroed(arena.take(length), meter);
}
