import { IS_LITTLE_ENDIAN } from '../../base/host.js';
import { NO_INTS } from '../../base/memory.js';
import { inPieces, Meter } from '../../base/meter.js';
import { Addresses, FIELDS, GROUP } from './addresses.js';
import type { Grid } from './grid.js';
import { KERNEL_BYTES } from './kernel.generated.js';
import { Marks } from './marks.js';

interface Exports {
  addTile(group: number, last: number, top: number, height: number): void;
  moveMarks(...parameters: number[]): number;
}

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (limits: { initial: number }) => { buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { exports: Exports };
};

/** How the band is cut into tiles. Tests pass smaller sizes. */
const TILING = {
  /** The most columns that are added together. */
  columns: 4096,
  /** The least height of a tile, in words. */
  leastWords: 96,
  /** The masks of 256 symbols for so many words stay in the processor's cache. */
  mostWords: 1024,
};
/** Where the marks were of no use after a tile, the next tile is this many times as tall. */
const TILE_GROWTH = 1.5;
/** The kernel works in whole pairs of 64-bit words, so it may pass the end of a band by this many words. */
const OVERRUN = 3;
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
  private exports!: Exports;
  private marks!: Marks;
  private ints: Int32Array = NO_INTS;
  private at!: Addresses;
  private meter: Meter | null = null;

  constructor(readonly tiling = TILING) {}

  /** Sets up `bits` and zeroed `masks`. Returns false if the JavaScript loop has to do the work. */
  prepare(grid: Grid, maskWords: number, meter: Meter | null): boolean {
    const { words } = grid;
    const at = new Addresses(words, maskWords, this.tiling.columns, this.tiling.mostWords);
    if (!this.reserve(at.end)) return false;

    const { ints } = this;
    this.at = at;
    this.meter = meter;
    this.marks = new Marks(ints, at, grid, meter, this.exports.moveMarks);
    this.bits = ints.subarray(0, words);
    this.masks = ints.subarray(at.masks + words, at.masks + words + maskWords);
    inPieces(words + maskWords, meter, (from, to) => ints.fill(0, at.masks + from, at.masks + to));
    return true;
  }

  /** @param mask the index in `masks` of the column's first word */
  setColumn(i: number, mask: number): void {
    this.ints[this.at.offsets + i] = mask;
  }

  /** Adds the first `count` columns to the words from `top` to `bottom`, and spoils a few words after `bottom`. */
  addColumns(count: number, top: number, bottom: number): void {
    const { marks, at } = this;
    const { leastWords, mostWords } = this.tiling;
    const isTall = bottom - top >= 2 * leastWords;
    this.ints.fill(0, at.carries, at.carries + ((count + 31) >> 5));
    if (isTall) marks.prepare(count, bottom - top);
    for (let word = top, least = leastWords; word < bottom;) {
      const last = Math.min(bottom, word + mostWords);
      const mayTry = isTall && marks.areAllowed;
      let end = mayTry ? this.addByMarks(count, word, last) : word;
      if (end - word >= least) {
        least = leastWords;
      } else if (end < last) {
        const start = end;
        end = mayTry ? Math.min(bottom, start + (least & ~OVERRUN)) : last;
        this.addTile(0, count, start, end);
        least = Math.min(TILE_GROWTH * least, mostWords);
      }
      this.meter?.spend(count * (end - word));
      word = end;
    }
  }

  /** Adds the columns to some words from `top` on, if those are nearly flat. Returns the word after those. */
  private addByMarks(count: number, top: number, bottom: number): number {
    const { marks } = this;
    const crossed = marks.crossAbove(top, bottom);
    if (crossed > top) return crossed;
    const end = top + ((marks.laneEnd(top, bottom) - top) & ~OVERRUN);
    if (end - top < this.tiling.leastWords) return top;
    const reached = marks.crossBelow(top, end);
    if (reached < count) this.addTile(reached, count, top, end);
    return end;
  }

  /** Adds the columns from `from` to `to` by the recurrence, between two groups with empty masks. */
  private addTile(from: number, to: number, top: number, bottom: number): void {
    const { ints, at } = this;
    const masksAt = at.masks + this.bits.length;
    const fields = at.groups + FIELDS * (GROUP - from);
    const padded = (to + GROUP - 1) & -GROUP;
    for (let i = from - GROUP; i < padded + GROUP; i++) {
      const isReal = i >= from && i < to;
      ints[fields + FIELDS * i] = 4 * (isReal ? masksAt + ints[at.offsets + i] : at.masks);
      ints[fields + FIELDS * i + 2] = isReal ? (ints[at.carries + (i >> 5)] >> i) & 1 : 0;
      ints[fields + FIELDS * i + 3] = 0;
    }
    const words = (bottom - top + OVERRUN) & ~OVERRUN;
    this.exports.addTile(4 * at.groups, 4 * (fields + FIELDS * padded), 4 * top, 2 * words);
    for (let i = from, carries = 0; i < to; i++) {
      carries = (i & 31 ? carries : 0) | (ints[fields + FIELDS * i + 2] << i);
      ints[at.carries + (i >> 5)] = carries;
    }
  }

  private reserve(size: number): boolean {
    if (size <= this.ints.length) return true;
    if (size > MAX_INTS || !mayHaveKernel()) return false;
    try {
      compiled ??= new WebAssembly.Module(Uint8Array.from(KERNEL_BYTES));
      // To grow the old memory would detach its buffer, which slows every typed array loop in V8.
      const memory = new WebAssembly.Memory({ initial: Math.ceil(size / INTS_PER_PAGE) });
      this.exports = new WebAssembly.Instance(compiled, { engine: { memory } }).exports;
      this.ints = new Int32Array(memory.buffer);
      return true;
    } catch {
      refused = true;
      return false;
    }
  }
}
