import { allocate } from '../../base/memory.js';
import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH } from '../../base/ops.js';
import { Script } from '../../base/script.js';
import { type Box, gapOf } from '../box.js';
import { HASH_BATCH, Grams } from '../guide/grams.js';
import { SeedIndex } from '../guide/seeds.js';

// A seed is _sure_ if no path within the bound can match it, except where the guide does. A path that
// leaves the guide then pays an edit for each sure seed that it passes. One scan of `b` finds them, and
// any doubt, such as a collision of hashes, only makes a seed count as not sure.

/** Seeds are indexed a chunk at a time, to stay in the processor's cache. A chunk has at least this many grams. */
const MIN_ENTRIES = 1 << 12;
/** The seeds in a larger hash bucket than this count as not sure, so that repetitive input takes no more time. */
const MAX_BUCKET_SIZE = 8;
/**
 * From this spacing on, a seed is indexed by a gram at each of its first `stride` offsets, so that only
 * every `stride`-th place of `b` need be looked up. At 48 MiB the proof is then four times as fast.
 */
const MIN_SAMPLED_SPACING = 64;
/** Stands for the diagonal of a seed whose first element the guide deletes. */
const NOWHERE = -0x80000000;

/** How far apart the places of `b` are looked up. The square root balances the time to index and to look up. */
export function strideFor(spacing: number): number {
  return spacing < MIN_SAMPLED_SPACING ? 1 : Math.min(HASH_BATCH, Math.sqrt(3 * spacing)) | 0;
}

/** A box, a path through the box, and the cutting of its `a` into seeds. */
export interface Seeding {
  readonly box: Box;
  readonly guide: Script;
  /** Seed i is the elements from `i * spacing` on, up to the next seed. */
  readonly spacing: number;
  /** At most this many elements of a seed are hashed. */
  readonly gram: number;
  /** Only paths that cost no more than this matter. */
  readonly bound: number;
}

export class SureSeeds {
  private readonly sure: Uint8Array;
  private readonly stride: number;
  private readonly gram: number;
  /** The diagonals that a path within the bound can reach. */
  private readonly lowest: number;
  private readonly highest: number;
  /** The number of seeds that are indexed together. */
  private readonly chunk: number;
  /** The guide's diagonal at the start of each seed of the chunk. */
  private readonly guideDiagonals: Int32Array;
  /** The record of the guide that has been reached, and the point where it starts. */
  private field = 0;
  private x = 0;
  private y = 0;

  constructor(
    private readonly grams: Grams,
    private readonly seeding: Seeding,
  ) {
    const { box, spacing, bound } = seeding;
    const count = Math.floor(box.n / spacing);
    const slack = (bound - gapOf(box)) >> 1;
    this.sure = new Uint8Array(allocate((count + 3) >> 2).buffer, 0, count).fill(1);
    this.stride = strideFor(spacing);
    this.gram = Math.min(spacing - this.stride + 1, seeding.gram);
    this.lowest = Math.min(0, box.n - box.m) - slack;
    this.highest = Math.max(0, box.n - box.m) + slack;
    // Neighbouring chunks scan parts of `b` that overlap by the bound, so a chunk should be several bounds long.
    this.chunk =
      Math.min(count, Math.ceil(Math.max(MIN_ENTRIES / this.stride, (3 * bound) / spacing))) | 0;
    this.guideDiagonals = allocate(this.chunk);
  }

  /** 1 for each sure seed. */
  find(): Uint8Array {
    const { sure, chunk } = this;
    let index: SeedIndex | undefined;
    for (let first = 0; first < sure.length; first += chunk) {
      const end = Math.min(sure.length, first + chunk);
      index = this.indexOf(first, end, index);
      this.scan(index, first, end);
    }
    return sure;
  }

  private indexOf(first: number, end: number, reusable?: SeedIndex): SeedIndex {
    const { grams, stride, gram } = this;
    const { box, spacing } = this.seeding;
    const part = { x: box.x + first * spacing, n: (end - first) * spacing };
    const index = new SeedIndex(grams, part, spacing, gram, stride, reusable);
    for (let seed = first, entry = 0; seed < end; seed++) {
      this.guideDiagonals[seed - first] = this.diagonalAt(seed * spacing);
      for (let i = 0; i < stride; i++) {
        if (index.bucketSize(index.hashes[entry++]) > MAX_BUCKET_SIZE) this.sure[seed] = 0;
      }
    }
    return index;
  }

  /** The diagonal on which the guide matches element `x`. Calls must come with rising `x`. */
  private diagonalAt(x: number): number {
    const { fields } = this.seeding.guide;
    for (; ; this.field += 3) {
      const op = fields[this.field];
      const length = fields[this.field + 2];
      if (op !== DIFF_INSERT && x < this.x + length) {
        return op === DIFF_MATCH ? this.x - this.y : NOWHERE;
      }
      if (op !== DIFF_INSERT) this.x += length;
      if (op !== DIFF_DELETE) this.y += length;
    }
  }

  /** Looks up the places of `b` at which a path could match the seeds from `first` to `end`. */
  private scan(index: SeedIndex, first: number, end: number): void {
    const { grams, stride, gram } = this;
    const { box, spacing } = this.seeding;
    const last = Math.min(box.m - gram, end * spacing - this.lowest);
    for (let y = Math.max(0, first * spacing - this.highest); y <= last; y += HASH_BATCH * stride) {
      const count = Math.min(HASH_BATCH, Math.floor((last - y) / stride) + 1) | 0;
      this.lookUp(index, grams.hash('b', box.y + y, count, stride, gram), count, y, first);
    }
  }

  private lookUp(
    index: SeedIndex,
    batch: Int32Array,
    count: number,
    y: number,
    first: number,
  ): void {
    const { stride, guideDiagonals, sure, lowest, highest } = this;
    const { filter, starts, order, hashes, shift, spacing } = index;
    for (let i = 0; (i = filter.firstHit(batch, i, count)) < count; i++) {
      if (index.bucketSize(batch[i]) > MAX_BUCKET_SIZE) continue;
      const bucket = batch[i] >>> shift;
      for (let at = starts[bucket]; at < starts[bucket + 1]; at++) {
        if (hashes[order[at]] !== batch[i]) continue;
        const seed = (order[at] / stride) | 0;
        const k = (first + seed) * spacing + (order[at] % stride) - (y + i * stride);
        if (k !== guideDiagonals[seed] && k >= lowest && k <= highest) sure[first + seed] = 0;
      }
    }
  }
}
