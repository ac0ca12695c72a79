import { allocate } from './memory.js';
import { inPieces, Meter } from './meter.js';

/** A table starts with at most 2^9 slots, and gets 2^3 times as many when it is half full. */
const FIRST_SLOT_BITS = 9;
const GROWTH_BITS = 3;

/** A hash whose high bits are well mixed. `multiplier` must be odd. */
export function hashOf(integer: number, multiplier: number): number {
  // Consecutive integers are scattered first: a few multipliers would bunch them.
  const scattered = Math.imul(integer, 0x9e3779b1);
  return Math.imul(scattered ^ (scattered >>> 15), multiplier);
}

/** The ids of 32-bit integers. Its hash is drawn at random, so no input can be chosen to collide. */
export class IdTable {
  private readonly multiplier = (Math.random() * 2 ** 32) | 1;
  /** An integer and its id for each slot, side by side, so that a lookup misses the cache once. */
  private slots: Int32Array;
  private shift: number;
  private size = 0;

  /** @param most the integers that may be added */
  constructor(
    most: number,
    private readonly meter: Meter | null,
  ) {
    // Whole steps lead to the size that `most` needs, so that the last is not a short one.
    let bits = 33 - Math.clz32(Math.max(1, most - 1));
    while (bits > FIRST_SLOT_BITS) bits -= GROWTH_BITS;
    this.slots = allocate(2 << bits);
    this.shift = 32 - bits;
  }

  /** The id of `integer`, or 0. */
  get(integer: number): number {
    return this.slots[this.find(integer) + 1];
  }

  /** Gives a new integer an id above 0, and returns that. */
  add(integer: number, id: number): number {
    if (4 * ++this.size > this.slots.length) this.grow();
    this.put(integer, id);
    return id;
  }

  /** Where `integer` is, or else the first free slot from its hash on. */
  private find(integer: number): number {
    const { slots } = this;
    let at = 2 * (hashOf(integer, this.multiplier) >>> this.shift);
    while (slots[at + 1] !== 0 && slots[at] !== integer) {
      at = at + 2 === slots.length ? 0 : at + 2;
      this.meter?.spend(1);
    }
    return at;
  }

  private put(integer: number, id: number): void {
    const at = this.find(integer);
    this.slots[at] = integer;
    this.slots[at + 1] = id;
  }

  private grow(): void {
    const old = this.slots;
    this.shift -= GROWTH_BITS;
    this.slots = allocate(2 ** (33 - this.shift));
    inPieces(old.length / 2, this.meter, (from, to) => {
      for (let at = 2 * from; at < 2 * to; at += 2) {
        if (old[at + 1] !== 0) this.put(old[at], old[at + 1]);
      }
    });
  }
}
