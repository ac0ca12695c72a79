import { describe } from './arguments.js';
import { MAX_ITEMS, requireWithin } from './max-sizes.js';
import type { DiffEdit, DiffOp } from './ops.js';
import { Script } from './script.js';

/**
 * Receives the shortest edit script from {@link diff}: C's `ses` and `sn` in one. It grows as
 * needed and keeps its capacity, so one buffer can serve many calls. An index out of range is a
 * `RangeError`.
 */
export class SesBuffer implements Iterable<DiffEdit> {
  /**
   * Null while a call writes it, so that a nested call with the same buffer gets a script of its own.
   * @internal
   */
  script: Script | null = new Script();

  /** The number of records: C's `sn`. */
  get length(): number {
    return this.script?.length ?? 0;
  }

  /** Record `i`, as a new object. */
  get(i: number): DiffEdit {
    return { op: this.op(i), off: this.off(i), len: this.len(i) };
  }

  /** The op of record `i`, without allocating. */
  op(i: number): DiffOp {
    return field(this, i, 0) as DiffOp;
  }

  /** The offset of record `i`, without allocating. */
  off(i: number): number {
    return field(this, i, 1);
  }

  /** The length of record `i`, without allocating. */
  len(i: number): number {
    return field(this, i, 2);
  }

  /** Removes the records and keeps the capacity. */
  clear(): void {
    this.script?.clear();
  }

  /** Yields the records in order. */
  *[Symbol.iterator](): IterableIterator<DiffEdit> {
    for (let i = 0; i < this.length; i++) yield this.get(i);
  }

  /** The records as a plain array, or a `RangeError` above 40 million. */
  toJSON(): DiffEdit[] {
    requireWithin(MAX_ITEMS, this.length, 'records for an array');
    return Array.from(this);
  }
}

/** Like `instanceof`, but false for a revoked Proxy, where that throws. @internal */
export function isSesBuffer(value: unknown): value is SesBuffer {
  try {
    return value instanceof SesBuffer;
  } catch {
    return false;
  }
}

function field({ script }: SesBuffer, i: number, offset: number): number {
  const size = script?.size ?? 0;
  if (script && Number.isInteger(i) && i >= 0 && 3 * i < size) return script.fields[3 * i + offset];
  throw new RangeError(`the index is ${describe(i)}, but must be a whole number below ${size / 3}`);
}
