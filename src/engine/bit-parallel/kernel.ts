import { IS_LITTLE_ENDIAN } from '../../base/host.js';
import { NO_INTS } from '../../base/memory.js';
import { inPieces, Meter } from '../../base/meter.js';
import { Addresses, CARRY, FIELDS, GROUP } from './addresses.js';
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
  leastWords: 48,
  /** The greatest height of a tile. The masks of 256 symbols for so many words stay in the processor's cache. */
  mostWords: 512,
  /** On a band of fewer words, marks do not repay the time to set them up. */
  wordsForMarks: 512,
};
/** Where the marks were of no use after a tile, the next tile is this many times as tall. */
const TILE_GROWTH = 1.25;
/** A tile ends where this many words seem to be all 0s or all 1s. */
const FLAT_WORDS = 16;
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
    const at = this.at.columns + FIELDS * i;
    this.ints[at] = 4 * (this.at.masks + this.bits.length + mask);
    this.ints[at + CARRY] = 0;
    this.ints[at + CARRY + 1] = 0;
  }

  /** Adds the first `count` columns to the words from `top` to `bottom`, and spoils a few words after `bottom`. */
  addColumns(count: number, top: number, bottom: number): void {
    const { marks } = this;
    const { leastWords, mostWords, wordsForMarks } = this.tiling;
    for (let i = count; i < count + 2 * GROUP; i++) this.setColumn(i, -this.bits.length);
    const hasMarks = bottom - top >= wordsForMarks && marks.prepare(count, bottom - top);
    for (let word = top, least = leastWords; word < bottom;) {
      const last = Math.min(bottom, word + mostWords);
      const mayMove = hasMarks && marks.areAllowed;
      let end = mayMove
        ? this.addByMarks(count, word, last)
        : marks.crossEmpty(count, word, bottom);
      if (end - word >= leastWords) {
        least = leastWords;
      } else if (end < bottom) {
        const start = end;
        end = this.tileEnd(start + (least & ~OVERRUN), Math.min(bottom, start + mostWords));
        this.addTile(0, count, start, end);
        least = Math.min(TILE_GROWTH * least, mostWords);
      }
      this.meter?.spend(count * (end - word));
      word = end;
    }
    marks.holdsCarries = false;
  }

  /** Adds the columns to some words from `top` on, if those are nearly flat. Returns the word after those. */
  private addByMarks(count: number, top: number, bottom: number): number {
    const { marks, ints } = this;
    const crossed = marks.crossAbove(top, bottom);
    if (crossed > top) return crossed;
    const end = top + ((marks.trackEnd(top, bottom) - top) & ~OVERRUN);
    if (end - top < this.tiling.leastWords) return top;
    const reached = marks.crossBelow(top, end);
    if (reached >= count) return end;
    // The recurrence adds the other columns, and needs the group before them to be empty meanwhile.
    marks.handBack();
    const group = this.at.columns + FIELDS * (reached - GROUP);
    const fields = ints.slice(group, group + FIELDS * GROUP);
    this.addTile(reached, count, top, end);
    ints.set(fields, group);
    return end;
  }

  /** A tile goes on from `word` until a sample of the next words is all 0s or all 1s, or else to `last`. */
  private tileEnd(word: number, last: number): number {
    const { ints } = this;
    for (; word < last; word += OVERRUN + 1) {
      const flat = ints[word] >> 31;
      const isFlat = ints[word] === flat && ints[word + FLAT_WORDS / 2] === flat;
      if (isFlat && ints[word + FLAT_WORDS] === flat) return word;
    }
    return last;
  }

  /** Adds the columns from `from`, which starts a group, to `to` by the recurrence. */
  private addTile(from: number, to: number, top: number, bottom: number): void {
    this.marks.handBack();
    for (let i = from - GROUP; i < from; i++) this.setColumn(i, -this.bits.length);
    const first = 4 * (this.at.columns + FIELDS * (from - GROUP));
    const last = 4 * (this.at.columns + FIELDS * ((to + GROUP - 1) & -GROUP));
    this.exports.addTile(first, last, 4 * top, 2 * ((bottom - top + OVERRUN) & ~OVERRUN));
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
