import { IS_LITTLE_ENDIAN } from '../../base/host.js';
import { NO_INTS } from '../../base/memory.js';
import { inPieces, Meter } from '../../base/meter.js';
import { KERNEL_BYTES } from './kernel.generated.js';

type AddTile = (group: number, last: number, top: number, height: number) => void;

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (limits: { initial: number }) => { buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { exports: { addTile: AddTile } };
};

/** How the band is cut into tiles. Small tiles are more often flat, and large tiles have less to set up. */
const TILING = {
  /** The most columns that are added together. */
  columns: 384,
  /** A tile ends once it has this many words, and the next `flatWords` are all 0s or all 1s. */
  leastWords: 48,
  flatWords: 16,
  /** The masks of 256 symbols for so many words stay in the processor's cache. */
  mostWords: 1024,
};
/** Where no words could be skipped after a tile, the next tile is this many times as tall. */
const TILE_GROWTH = 1.5;
/** The kernel works in whole pairs of 64-bit words, so it may pass the end of a band by this many words. */
const OVERRUN = 3;
/** The integers of a column, and the columns of a group: see kernel.wat. */
const FIELDS = 4;
const GROUP = 4;
const INTS_PER_PAGE = 1 << 14;
/** The kernel's addresses are signed 32-bit integers, and count bytes. */
const MAX_INTS = 1 << 29;

let compiled: object | undefined;
/** A host that refuses once is not asked again: each refusal of memory costs full garbage collections. */
let refused = false;

/** False if the host lacks WebAssembly, has another byte order, or has refused the code or its memory. */
export function mayHaveKernel(): boolean {
  return !refused && IS_LITTLE_ENDIAN && typeof WebAssembly === 'object';
}

const kernels = /* @__PURE__ */ new WeakMap<object, Kernel>();

/** A kernel's memory is slow to make, so all the boxes of one pair share one kernel. */
export function kernelFor(pair: object): Kernel {
  if (!kernels.has(pair)) kernels.set(pair, new Kernel());
  return kernels.get(pair) as Kernel;
}

/** The vector loop of kernel.wat, 2 to 5 times as fast as the loop of band.ts, with memory for one grid at a time. */
export class Kernel {
  bits!: Int32Array;
  masks!: Int32Array;
  private addTile!: AddTile;
  private ints: Int32Array = NO_INTS;
  /** Where the parts after the band start in `ints`. */
  private emptyMaskAt = 0;
  private masksAt = 0;
  private columnsAt = 0;

  constructor(readonly tiling = TILING) {}

  /** Sets up `bits` and zeroed `masks`. Returns false if the JavaScript loop has to do the work. */
  prepare(words: number, maskWords: number, meter: Meter | null): boolean {
    this.emptyMaskAt = words + OVERRUN;
    this.masksAt = 2 * this.emptyMaskAt;
    const size = this.masksAt + maskWords + OVERRUN + FIELDS * (this.tiling.columns + 4 * GROUP);
    if (!this.reserve(size)) return false;

    const { ints, emptyMaskAt, masksAt } = this;
    this.columnsAt = (masksAt + maskWords + OVERRUN + FIELDS) & -FIELDS;
    this.bits = ints.subarray(0, words);
    this.masks = ints.subarray(masksAt, masksAt + maskWords);
    inPieces(this.columnsAt - emptyMaskAt, meter, (from, to) =>
      ints.fill(0, emptyMaskAt + from, emptyMaskAt + to),
    );
    for (let i = -GROUP; i < 0; i++) this.setColumn(i, emptyMaskAt - masksAt);
    return true;
  }

  /** @param mask the index in `masks` of the column's first word */
  setColumn(i: number, mask: number): void {
    const at = this.columnsAt + FIELDS * (GROUP + i);
    this.ints[at] = 4 * (this.masksAt + mask);
    this.ints[at + 2] = 0;
    this.ints[at + 3] = 0;
  }

  /** Adds the first `count` columns to the words from `top` to `bottom`, and spoils a few words after `bottom`. */
  addColumns(count: number, top: number, bottom: number): void {
    const padded = (count + GROUP - 1) & -GROUP;
    for (let i = count; i < padded + GROUP; i++) this.setColumn(i, this.emptyMaskAt - this.masksAt);
    const first = 4 * this.columnsAt;
    const last = first + 4 * FIELDS * (GROUP + padded);
    const { bits, tiling } = this;
    for (let word = top, least = tiling.leastWords; word < bottom; least *= TILE_GROWTH) {
      const flat = this.flatWord(count);
      if (bits[word] === flat) least = tiling.leastWords;
      while (word < bottom && bits[word] === flat) word++;
      if (word === bottom) break;
      const words = (this.tileEnd(word, least, bottom) - word + OVERRUN) & ~OVERRUN;
      this.addTile(first, last, 4 * word, 2 * words);
      word += words;
    }
  }

  /** The word that the columns cannot change: 0s if no column brings a carry, 1s if all do, and otherwise null. */
  private flatWord(count: number): number | null {
    const { ints } = this;
    const carriesAt = this.columnsAt + FIELDS * GROUP + 2;
    const carry = ints[carriesAt];
    for (let i = 1; i < count; i++) if (ints[carriesAt + FIELDS * i] !== carry) return null;
    return 0 - carry;
  }

  private tileEnd(start: number, least: number, bottom: number): number {
    const { bits, tiling } = this;
    const last = Math.min(bottom, start + tiling.mostWords);
    let end = Math.min(last, start + least) | 0;
    for (let word = end; word < last && word - end < tiling.flatWords; word++) {
      if (bits[word] !== bits[end] || bits[word] !== bits[word] >> 31) end = word + 1;
    }
    return end;
  }

  private reserve(size: number): boolean {
    if (size <= this.ints.length) return true;
    if (size > MAX_INTS || !mayHaveKernel()) return false;
    try {
      compiled ??= new WebAssembly.Module(Uint8Array.from(KERNEL_BYTES));
      // To grow the old memory would detach its buffer, which slows every typed array loop in V8.
      const memory = new WebAssembly.Memory({ initial: Math.ceil(size / INTS_PER_PAGE) });
      this.addTile = new WebAssembly.Instance(compiled, { engine: { memory } }).exports.addTile;
      this.ints = new Int32Array(memory.buffer);
      return true;
    } catch {
      refused = true;
      return false;
    }
  }
}
