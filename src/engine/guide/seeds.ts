import { allocate, zeroed } from '../../base/memory.js';
import { inPieces } from '../../base/meter.js';
import type { Box } from '../box.js';
import { HashFilter } from './filter.js';
import { HASH_BATCH, Grams } from './grams.js';

/** The _seeds_ of a box: pieces of `a` of `length` elements, one every `spacing`. They are looked up by hash. */
export class SeedIndex {
  readonly filter: HashFilter;
  /** The hash of each seed; with several `shifts`, of each shift of each seed. */
  readonly hashes: Int32Array;
  /** The seeds of a bucket are `order[starts[bucket], starts[bucket + 1])`, in rising order. */
  readonly order: Int32Array;
  readonly starts: Int32Array;
  /** A hash's bucket is its top bits. */
  readonly shift: number;

  /**
   * @param shifts each seed is stored as this many grams, which start at its first element, its second, and so on
   * @param reusable an index that is no longer needed, whose memory is used again if it has as many grams
   */
  constructor(
    grams: Grams,
    box: Pick<Box, 'x' | 'n'>,
    readonly spacing: number,
    readonly length: number,
    shifts = 1,
    reusable?: SeedIndex,
  ) {
    const { meter } = grams.pair;
    const count = (shifts * (Math.floor((box.n - length) / spacing) + 1)) | 0;
    const old = reusable?.hashes.length === count ? reusable : null;
    const filter = (this.filter = old?.filter.cleared(meter) ?? new HashFilter(count));
    const shift = (this.shift = Math.clz32(count));
    const hashes = (this.hashes = old?.hashes ?? allocate(count));
    const order = (this.order = old?.order ?? allocate(count));
    const starts = (this.starts = old ? zeroed(old.starts, meter) : allocate((-1 >>> shift) + 2));
    // A batch has either one gram of each of many seeds, or all the shifts of one seed.
    const [most, stride] = shifts === 1 ? [HASH_BATCH, spacing] : [shifts, 1];
    for (let first = 0; first < count; first += most) {
      const size = Math.min(most, count - first);
      const batch = grams.hash('a', box.x + ((first / shifts) | 0) * spacing, size, stride, length);
      for (let i = 0; i < size; i++) {
        filter.add(batch[i]);
        hashes[first + i] = batch[i];
        starts[batch[i] >>> shift]++;
      }
    }
    // The counts become the ends of the lists, and then, as the lists fill backwards, their starts.
    inPieces(starts.length - 1, meter, (from, to) => {
      for (let bucket = from; bucket < to; bucket++) starts[bucket + 1] += starts[bucket];
    });
    inPieces(count, meter, (from, to) => {
      for (let seed = count - 1 - from; seed >= count - to; seed--) {
        order[--starts[hashes[seed] >>> shift]] = seed;
      }
    });
  }

  /** The number of grams in the bucket of `hash`. */
  bucketSize(hash: number): number {
    const bucket = hash >>> this.shift;
    return this.starts[bucket + 1] - this.starts[bucket];
  }

  /** The index in `order` of the bucket's first seed from `offset` on, or else the bucket's end. */
  seek(bucket: number, offset: number): number {
    const { order, spacing } = this;
    let low = this.starts[bucket];
    for (let high = this.starts[bucket + 1]; low < high;) {
      const middle = (low + high) >>> 1;
      if (order[middle] * spacing < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
