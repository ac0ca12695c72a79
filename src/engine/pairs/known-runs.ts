import { allocate } from '../../base/memory.js';
import { type Direction, FORWARD } from '../box.js';

/** Runs that begin or end within 2^8 elements of each other share a slot. */
const NEARBY_BITS = 8;
const MAX_SLOT_BITS = 13;

/**
 * A cache of long runs of matches, which each level of the recursion would otherwise compare again. A run
 * is stored under both its ends. If a slot is overwritten, that only costs a second comparison.
 */
export class KnownRuns {
  /** Three fields a slot: the diagonal, the first x and the last. */
  private readonly slots: Int32Array;
  private readonly shift: number;

  /** @param runs the most runs that the input can have */
  constructor(runs: number) {
    const bits = Math.min(MAX_SLOT_BITS, 32 - Math.clz32((2 * runs) | 1));
    this.slots = allocate(3 << bits);
    this.shift = 32 - bits;
  }

  /** How many matches are known to follow x on diagonal k. */
  recall(k: number, x: number, direction: Direction): number {
    const { slots } = this;
    const slot = this.slot(k, x);
    if (slots[slot] !== k || x < slots[slot + 1] || x > slots[slot + 2]) return 0;
    return direction === FORWARD ? slots[slot + 2] - x : x - slots[slot + 1];
  }

  /** Stores the run from `first` to `last` on diagonal k, to be found by a `recall` near x. */
  remember(k: number, x: number, first: number, last: number): void {
    const slot = this.slot(k, x);
    this.slots[slot] = k;
    this.slots[slot + 1] = first;
    this.slots[slot + 2] = last;
  }

  private slot(k: number, x: number): number {
    return 3 * (Math.imul((x >> NEARBY_BITS) ^ (k << 16), 0x9e3779b1) >>> this.shift);
  }
}
