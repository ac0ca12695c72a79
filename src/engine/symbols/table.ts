import { allocate } from '../../base/memory.js';
import { inPieces, Meter } from '../../base/meter.js';

/** A table starts with room for this many symbols, which is enough for bytes. */
const FIRST_CAPACITY = 512;
/** With so many buckets for each symbol, the processor seldom mispredicts a lookup. */
const BUCKETS_PER_SYMBOL = 2;

/** A hash table with chains. Its hash is drawn at random, so no input can be chosen to collide. */
export class SymbolTable {
  count = 1;
  private readonly multiplier = (Math.random() * 2 ** 32) | 1;
  /** The latest symbol of each bucket; and for each symbol its element, and the one before it. */
  private latest = allocate(BUCKETS_PER_SYMBOL * FIRST_CAPACITY);
  private elements = allocate(FIRST_CAPACITY);
  private earlier = allocate(FIRST_CAPACITY);
  private shift = Math.clz32(this.latest.length - 1);

  constructor(private readonly meter: Meter | null) {}

  /** The symbol of `element`, or 0. */
  find(element: number): number {
    let symbol = this.latest[this.bucketOf(element)];
    while (symbol !== 0 && this.elements[symbol] !== element) {
      symbol = this.earlier[symbol];
      this.meter?.spend(1);
    }
    return symbol;
  }

  add(element: number): number {
    if (this.count === this.elements.length) this.grow();
    this.file(element, this.count);
    return this.count++;
  }

  private bucketOf(element: number): number {
    // Consecutive integers are scattered first: a few multipliers would bunch them.
    const scattered = Math.imul(element, 0x9e3779b1);
    return Math.imul(scattered ^ (scattered >>> 15), this.multiplier) >>> this.shift;
  }

  private file(element: number, symbol: number): void {
    const bucket = this.bucketOf(element);
    this.elements[symbol] = element;
    this.earlier[symbol] = this.latest[bucket];
    this.latest[bucket] = symbol;
  }

  private grow(): void {
    const old = this.elements;
    this.latest = allocate(4 * this.latest.length);
    this.elements = allocate(4 * old.length);
    this.earlier = allocate(4 * old.length);
    this.shift -= 2;
    inPieces(old.length - 1, this.meter, (from, to) => {
      for (let symbol = from + 1; symbol <= to; symbol++) this.file(old[symbol], symbol);
    });
  }
}
