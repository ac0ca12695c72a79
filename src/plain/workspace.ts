import { allocate, NO_INTS } from '../base/memory.js';

/**
 * In `ints[0]` while a call uses the rest. A nested call that finds this mark takes other memory, and
 * so, harmlessly, does a call whose dirty `buf` happens to hold it.
 */
const IN_USE = 0x6d626121;
/** For calls without a `buf`. Allocating small tables would take a quarter of a short call. */
const SHARED = /* @__PURE__ */ new Int32Array(1536);

const isFree = (ints: Int32Array): boolean => ints.length > 0 && ints[0] !== IN_USE;

/** The memory of one call, handed out from the front until none is left. The contents are arbitrary. */
export class Workspace {
  readonly ints: Int32Array;
  private used = 1;

  /** Claims the caller's `buf`, or else the shared memory, until `release`. */
  constructor(buf: Int32Array) {
    this.ints = isFree(buf) ? buf : isFree(SHARED) ? SHARED : NO_INTS;
    if (this.ints !== NO_INTS) this.ints[0] = IN_USE;
  }

  release(): void {
    if (this.ints !== NO_INTS) this.ints[0] = 0;
  }

  get free(): number {
    return Math.max(0, this.ints.length - this.used);
  }

  /** A view of `length` of the free integers. */
  takeDirty(length: number): Int32Array {
    return this.ints.subarray(this.used, (this.used += length));
  }

  /** A zeroed array: a view of the caller's memory if it fits, and new memory if not. */
  take(length: number): Int32Array {
    return length > this.free ? allocate(length) : this.takeDirty(length).fill(0);
  }
}
