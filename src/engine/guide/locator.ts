import { BACKWARD, type Box, FORWARD } from '../box.js';
import type { RawPair } from '../pairs/raw-pair.js';
import { HASH_BATCH, Grams } from './grams.js';
import { SeedIndex } from './seeds.js';

// A gram of `b` that equals a seed may occur at many places of `a`; the locator picks the one that it most
// likely comes from. It prefers the diagonal of the last matches, since a jump to a far copy would leave
// all elements in between unmatched. Its choices affect only how short the guide is.

/** Of many seeds with one hash, this many on each side of the expected place are tried. */
const NEIGHBOURS = 2;
/** A seed with several copies is ignored until the current diagonal has had no match for this many seed lengths. */
const SEED_LENGTHS_BEFORE_JUMP = 4;
/** A run of one repeated element that is shorter than this may be chance, even in an alphabet of two letters. */
const MIN_REPEATS = 8;
/** The search for a nearer copy stops after this many candidates whose match proves too short. */
const MAX_MISSES = 8;

/** The number of matches from (x, y) on inside `box`, up to `max`; 0 from a point outside the box. */
export function runInside(pair: RawPair, box: Box, x: number, y: number, max = box.m): number {
  pair.meter?.spend(4);
  if (x < box.x || x >= box.x + box.n || y >= box.y + box.m) return 0;
  return pair.run(x, y, Math.min(box.x + box.n - x, box.y + box.m - y, max), FORWARD);
}

export class Locator {
  /** The current diagonal, which is x − y of the last long match; and the last y at which it was seen to match. */
  diagonal: number;
  lastMatchedY: number;

  /** @param grams must not be the `MatchScanner`'s, since hashing overwrites the batch that the scanner is reading */
  constructor(
    private readonly grams: Grams,
    private readonly box: Box,
    private readonly index: SeedIndex,
  ) {
    this.diagonal = box.x - box.y;
    this.lastMatchedY = box.y;
  }

  /** The x that the gram at `y` most likely comes from, or −1. */
  placeOf(hash: number, y: number): number {
    const x = this.bestSeed(hash, y);
    if (x < 0 || x - y === this.diagonal) return x;
    return this.isMostlyOneElement(x, y) ? -1 : this.nearestCopy(x, y);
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

    // If the current diagonal matches here too, stay on it.
    if (this.run(expected, y, length) === length) return expected;
    if (copies > 1 && y - this.lastMatchedY < SEED_LENGTHS_BEFORE_JUMP * length) return -1;
    // Take the seed with the longest match. In a tie the nearest ahead wins: one behind leads to the same mismatch.
    let x = -1;
    for (let i = 0, longest = 0; i < last - first; i++) {
      const seed = order[middle + i < last ? middle + i : last - 1 - i];
      if (hashes[seed] !== hash) continue;
      const run = this.run(box.x + seed * spacing, y, SEED_LENGTHS_BEFORE_JUMP * length);
      if (run <= longest) continue;
      x = box.x + seed * spacing;
      longest = run;
    }
    return x;
  }

  /**
   * Whether the gram that matches at (x, y) is mostly, but not wholly, one repeated element. Such a gram,
   * like one byte among zeros, has a rare hash but says nothing about where it comes from.
   */
  private isMostlyOneElement(x: number, y: number): boolean {
    const neighbours = this.index.length - 1;
    const leading = this.run(x, y + 1, neighbours);
    const trailing = this.grams.pair.run(x + neighbours, y + neighbours + 1, neighbours, BACKWARD);
    return leading < neighbours && leading + trailing >= Math.max(MIN_REPEATS, neighbours / 2);
  }

  /**
   * The match at (x, y) may occur several times in `a`. Returns the x of the copy nearest to the current diagonal.
   * Every copy has a seed within its first `spacing` elements, so looking up that many grams of `b` finds them all.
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
