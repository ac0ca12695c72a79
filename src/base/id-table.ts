import { allocate } from './memory.js';
import { inPieces, Meter } from './meter.js';

const FIRST_SLOT_BITS = 8;
/** A table that is half full gets up to 2^3 times the slots. */
const GROWTH_BITS = 3;

/** The ids of 32-bit integers. Its hash is drawn at random, so no input can be chosen to collide. */
export class IdTable {
  private readonly multiplier = (Math.random() * 2 ** 32) | 1;
  /** An integer and its id for each slot, side by side, so that a lookup misses the cache once. */
  private slots = allocate(2 << FIRST_SLOT_BITS);
  private shift = 32 - FIRST_SLOT_BITS;
  private size = 0;

  /** @param most the integers that may be added */
  constructor(
    private readonly most: number,
    private readonly meter: Meter | null,
  ) {}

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
    // Consecutive integers are scattered first: a few multipliers would bunch them.
    const scattered = Math.imul(integer, 0x9e3779b1);
    let at = 2 * (Math.imul(scattered ^ (scattered >>> 15), this.multiplier) >>> this.shift);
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
    this.shift = Math.max(this.shift - GROWTH_BITS, Math.clz32(this.most - 1) - 1);
    this.slots = allocate(2 ** (33 - this.shift));
    inPieces(old.length / 2, this.meter, (from, to) => {
      for (let at = 2 * from; at < 2 * to; at += 2) {
        if (old[at + 1] !== 0) this.put(old[at], old[at + 1]);
      }
    });
  }
}
