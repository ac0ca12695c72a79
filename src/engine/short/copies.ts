import { hashOf } from '../../base/id-table.js';
import { allocate } from '../../base/memory.js';
import type { Pair } from '../../plain/pairs.js';
import type { Box, Direction } from '../box.js';
import type { RawPair } from '../pairs/raw-pair.js';

/** A box of up to this many elements, on both sides together, is copied without allocating. */
export const SHORT = 256;
/** The most elements that are ever copied. The memory for so many is 940 kB. */
export const MAX_COPIED = 3584;

/** The number of bit masks, one for each symbol: a power of two, large enough for a half-empty hash table. */
const masksFor = (elements: number): number => 2 << (32 - Math.clz32(elements - 1));
/** The integers needed for the masks, the elements, the upper path and two tables (largest when n = m). */
const sizeFor = (elements: number): number =>
  masksFor(elements) + 3 * elements + 2 * Math.ceil((elements + 63) ** 2 / 124);

/**
 * The copy of one box, and the memory to search it in. All calls share this memory, so between `load` and
 * the end of a search no user's code may run, and that includes a poll of the meter.
 */
class Copies implements Pair {
  readonly kind = 'raw';
  /** A mask for each symbol; then the elements of `a` and those of `b`; then the scratch memory. */
  ints: Int32Array = new Int32Array(sizeFor(SHORT));
  /** Where `a` starts, which is also the number of masks. */
  start = masksFor(SHORT);
  /** The lengths of the two sides. */
  n = 0;
  m = 0;
  scratchAt = 0;

  /** Makes room for the two sides. */
  restart(n: number, m: number): void {
    if (masksFor(n + m) > this.start) {
      this.ints = allocate(sizeFor(MAX_COPIED));
      this.start = masksFor(MAX_COPIED);
    }
    this.n = n;
    this.m = m;
    this.scratchAt = this.start + n + m;
  }

  load(pair: RawPair, { x, y, n, m }: Box): void {
    this.restart(n, m);
    const { ints, start } = this;
    pair.read('a', x, ints, start, start + n);
    pair.read('b', y, ints, start + n, start + n + m);
  }

  /** Here x and y are indexes into `ints`. */
  run(x: number, y: number, max: number, direction: Direction): number {
    const { ints } = this;
    let length = 0;
    while (length < max && ints[x + (length ^ direction)] === ints[y + (length ^ direction)]) {
      length++;
    }
    return length;
  }

  /** Turns each element into a symbol, the index of its mask. Bytes, Latin letters and small ids need no change. */
  toSymbols(): void {
    const { ints, start, scratchAt } = this;
    let bits = 0;
    for (let i = start; i < scratchAt; i++) bits |= ints[i];
    if (bits < 0 || bits >= start) this.renameByHash();
  }

  /** An element's symbol becomes its slot in a hash table. Meanwhile the masks' memory marks the slots in use. */
  private renameByHash(): void {
    const { ints, start, scratchAt } = this;
    const shift = Math.clz32(this.n + this.m - 1) - 1;
    const lastSlot = -1 >>> shift;
    // The multiplier is drawn at random, so that no input can be chosen to collide.
    const multiplier = (Math.random() * 2 ** 32) | 1;
    for (let slot = 0; slot <= lastSlot; slot++) ints[slot] = 0;
    for (let i = start; i < scratchAt; i++) {
      const element = ints[i];
      let slot = hashOf(element, multiplier) >>> shift;
      while (ints[slot] !== 0 && ints[scratchAt + slot] !== element) slot = (slot + 1) & lastSlot;
      ints[slot] = 1;
      ints[scratchAt + slot] = element;
      ints[i] = slot;
    }
  }
}

export const copies = /* @__PURE__ */ new Copies();
