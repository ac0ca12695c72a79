import { allocate } from '../../base/memory.js';
import { inPieces } from '../../base/meter.js';
import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH } from '../../base/ops.js';
import { Script } from '../../base/script.js';
import { type Box, gapOf } from '../box.js';
import { HashFilter } from '../guide/filter.js';
import { HASH_BATCH, Grams } from '../guide/grams.js';

/** The fewest entries that are filed together. More entries would outgrow the processor's cache. */
const MIN_ENTRIES = 1 << 12;
/** A seed that finds no slot within this many probes is given up, so that repeats take no time. */
const MAX_PROBES = 6;
/**
 * From this spacing on, several shifts of each seed are filed, and most places of `b` are skipped.
 * At 48 MiB the proof is then four times as fast.
 */
const MIN_SAMPLED_SPACING = 64;
/** No diagonal, for a seed that starts off the guide's matches. */
const NOWHERE = -0x80000000;

/** The step between the places of `b` that are looked up. The root balances filing and lookups. */
export function strideFor(spacing: number): number {
  return spacing < MIN_SAMPLED_SPACING ? 1 : Math.min(HASH_BATCH, Math.sqrt(3 * spacing)) | 0;
}

/** A box, a path through the box, and the cutting of its `a` into seeds. */
export interface Seeding {
  readonly box: Box;
  readonly guide: Script;
  /** Seed i is the elements from `i * spacing` on, up to the next seed. */
  readonly spacing: number;
  /** A seed is known by this many of its elements at most. */
  readonly gram: number;
  /** Only paths that cost no more than this matter. */
  readonly bound: number;
}

/**
 * Finds the sure seeds: those that no path within the bound can match off the guide. Any doubt,
 * such as a collision of hashes, only leaves a seed out.
 */
export class SureSeeds {
  /** 1 for each sure seed, once all are judged. */
  readonly sure: Uint8Array;
  private readonly stride: number;
  private readonly gram: number;
  /** The diagonals that a path within the bound can reach. */
  private readonly lowest: number;
  private readonly highest: number;
  /** The number of seeds that are filed together. */
  private readonly chunk: number;
  /** Two fields a slot: a gram's hash, and its x plus 1. */
  private readonly slots: Int32Array;
  private readonly shift: number;
  private readonly filter: HashFilter;
  /** The guide's diagonal at the start of each seed of the chunk. */
  private readonly own: Int32Array;
  private judged = 0;
  private found = 0;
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
    // The chunks' parts of `b` overlap by the bound, so a part should be several bounds long.
    this.chunk =
      Math.min(count, Math.ceil(Math.max(MIN_ENTRIES / this.stride, (3 * bound) / spacing))) | 0;
    this.shift = Math.clz32(Math.max(1, 3 * this.chunk * this.stride));
    this.slots = allocate(2 ** (33 - this.shift));
    this.filter = new HashFilter(this.chunk * this.stride, grams.pair.meter);
    this.own = allocate(this.chunk);
  }

  /** Goes on until `share` of the seeds is judged, and returns the sure share of the judged seeds. */
  findUpTo(share: number): number {
    const { sure, slots, grams } = this;
    while (this.judged < share * sure.length) {
      const first = this.judged;
      const end = (this.judged = Math.min(sure.length, first + this.chunk));
      inPieces(slots.length, grams.pair.meter, (from, to) => slots.fill(0, from, to));
      this.filter.clear();
      this.fileSeeds(first, end);
      this.scan(first, end);
      for (let seed = first; seed < end; seed++) this.found += sure[seed];
    }
    return this.found / this.judged;
  }

  private fileSeeds(first: number, end: number): void {
    const { grams, stride, gram } = this;
    const { box, spacing } = this.seeding;
    // A batch has either one gram of each of many seeds, or all the shifts of one seed.
    const seeds = stride === 1 ? HASH_BATCH : 1;
    const step = stride === 1 ? spacing : 1;
    for (let seed = first; seed < end; seed += seeds) {
      const count = Math.min(seeds, end - seed) * stride;
      const batch = grams.hash('a', box.x + seed * spacing, count, step, gram);
      for (let i = 0; i < count; i++) this.file(batch[i], seed * spacing + i * step);
    }
    for (let seed = first; seed < end; seed++) {
      this.own[seed - first] = this.diagonalAt(seed * spacing);
    }
  }

  private file(hash: number, x: number): void {
    const { slots, shift } = this;
    for (let slot = hash >>> shift, probes = 0; probes < MAX_PROBES; probes++) {
      if (slots[2 * slot + 1] === 0) {
        this.filter.add(hash);
        slots[2 * slot] = hash;
        slots[2 * slot + 1] = x + 1;
        return;
      }
      slot = (slot + 1) & (-1 >>> shift);
    }
    this.sure[(x / this.seeding.spacing) | 0] = 0;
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
  private scan(first: number, end: number): void {
    const { grams, stride, gram } = this;
    const { box, spacing } = this.seeding;
    const last = Math.min(box.m - gram, end * spacing - this.lowest);
    for (let y = Math.max(0, first * spacing - this.highest); y <= last; y += HASH_BATCH * stride) {
      const count = Math.min(HASH_BATCH, Math.floor((last - y) / stride) + 1) | 0;
      this.lookUp(grams.hash('b', box.y + y, count, stride, gram), count, y, first);
    }
  }

  private lookUp(batch: Int32Array, count: number, y: number, first: number): void {
    const { slots, shift, stride, own, sure, lowest, highest } = this;
    const { spacing } = this.seeding;
    for (let i = 0; (i = this.filter.firstHit(batch, i, count)) < count; i++) {
      const hash = batch[i];
      let slot = hash >>> shift;
      for (let probes = 0; slots[2 * slot + 1] !== 0 && probes < MAX_PROBES; probes++) {
        if (slots[2 * slot] === hash) {
          const x = slots[2 * slot + 1] - 1;
          const seed = (x / spacing) | 0;
          const k = x - y - i * stride;
          if (k !== own[seed - first] && k >= lowest && k <= highest) sure[seed] = 0;
        }
        slot = (slot + 1) & (-1 >>> shift);
      }
    }
  }
}
