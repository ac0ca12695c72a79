import { BACKWARD, type Box, FORWARD } from '../box.js';
import type { RawPair } from '../pairs/raw-pair.js';
import { HASH_BATCH, Grams } from './grams.js';
import { SeedIndex } from './seeds.js';

/** Of many seeds with one hash, this many on each side of the expected place are tried. */
const NEIGHBOURS = 2;
/** A repeated seed is believed only once the diagonal has failed for this many seed lengths. */
const CONVINCING = 4;
/** Fewer equal neighbours than this are chance, even among two letters. */
const MIN_FLAT = 8;
/** The search for a nearer copy gives up after this many copies that end too soon. */
const MAX_MISSES = 8;

/** The number of matches from (x, y) on inside `box`, up to `max`; 0 from a point outside the box. */
export function runInside(pair: RawPair, box: Box, x: number, y: number, max = box.m): number {
  pair.meter?.spend(4);
  if (x < box.x || x >= box.x + box.n || y >= box.y + box.m) return 0;
  return pair.run(x, y, Math.min(box.x + box.n - x, box.y + box.m - y, max), FORWARD);
}

/**
 * Tells which place of `a` a gram of `b` comes from. In runs and repeats it keeps near the diagonal
 * of the last matches, since a jump to a far copy would leave the elements between unmatched.
 */
export class Locator {
  /** x − y of the last telling match, and the last y at which that diagonal was seen to match. */
  diagonal: number;
  confirmed: number;

  /** @param grams not the scanner's, whose batch of hashes is still in use */
  constructor(
    private readonly grams: Grams,
    private readonly box: Box,
    private readonly index: SeedIndex,
  ) {
    this.diagonal = box.x - box.y;
    this.confirmed = box.y;
  }

  /** The x that the gram at `y` most likely comes from, or −1. */
  placeOf(hash: number, y: number): number {
    const x = this.bestSeed(hash, y);
    if (x < 0 || x - y === this.diagonal) return x;
    return this.isSpeck(x, y) ? -1 : this.nearestCopy(x, y);
  }

  private bestSeed(hash: number, y: number): number {
    const { box, index } = this;
    const { order, starts, hashes, spacing, length } = index;
    const bucket = hash >>> index.shift;
    const expected = y + this.diagonal;
    const middle = index.seek(bucket, expected - box.x);
    const last = Math.min(middle + NEIGHBOURS, starts[bucket + 1]);
    const first = Math.max(middle - NEIGHBOURS, starts[bucket]);
    let copies = 0;
    for (let i = first; i < last; i++) if (hashes[order[i]] === hash) copies++;
    if (copies === 0) return -1;

    // In runs and repeats, the diagonal knows better than the seeds which copy is meant.
    if (this.run(expected, y, length) === length) return expected;
    if (copies > 1 && y - this.confirmed < CONVINCING * length) return -1;
    // In a tie the nearest seed ahead wins: a seed behind would lead into the same mismatch again.
    let x = -1;
    for (let step = 0, longest = 0; step < last - first; step++) {
      const seed = order[middle + step < last ? middle + step : last - 1 - step];
      if (hashes[seed] !== hash) continue;
      const run = this.run(box.x + seed * spacing, y, CONVINCING * length);
      if (run <= longest) continue;
      x = box.x + seed * spacing;
      longest = run;
    }
    return x;
  }

  /**
   * Whether the gram that matches at (x, y) is mostly, but not wholly, a run of one element. A byte
   * among zeros looks rare, and tells nothing.
   */
  private isSpeck(x: number, y: number): boolean {
    const steps = this.index.length - 1;
    const head = this.run(x, y + 1, steps);
    const tail = this.grams.pair.run(x + steps, y + steps + 1, steps, BACKWARD);
    return head < steps && head + tail >= Math.max(MIN_FLAT, steps / 2);
  }

  /**
   * The copy of the match at (x, y) that is nearest to the diagonal. Each diagonal has a seed within one
   * spacing, so the grams of `b` within one spacing hit every copy.
   */
  private nearestCopy(x: number, y: number): number {
    const { box, index, diagonal } = this;
    const { spacing, length, order, starts, hashes } = index;
    const reach = spacing + length;
    const detourTo = (copy: number): number => Math.abs(copy - y - diagonal);
    if (detourTo(x) <= spacing || this.run(x, y, reach) < reach) return x;

    let misses = 0;
    for (let first = 0; first < spacing; first += HASH_BATCH) {
      const count = Math.min(HASH_BATCH, spacing - first);
      const batch = this.grams.hash('b', y + first, count, 1, length);
      for (let i = 0; i < count && misses < MAX_MISSES; i++) {
        const bucket = batch[i] >>> index.shift;
        const middle = index.seek(bucket, y + first + i + diagonal - box.x);
        const end = Math.min(middle + 1, starts[bucket + 1]);
        for (let at = Math.max(middle - 1, starts[bucket]); at < end; at++) {
          const copy = box.x + order[at] * spacing - first - i;
          if (hashes[order[at]] !== batch[i] || detourTo(copy) >= detourTo(x)) continue;
          if (this.run(copy, y, reach) === reach) x = copy;
          else misses++;
        }
      }
    }
    return x;
  }

  private run(x: number, y: number, max: number): number {
    return runInside(this.grams.pair, this.box, x, y, max);
  }
}
