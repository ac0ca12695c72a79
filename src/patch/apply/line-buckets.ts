import { allocate } from '../../base/memory.js';
import { Meter } from '../../base/meter.js';
import { hasherOf } from '../../text/tokens/hash.js';
import { TOKEN_STEPS, Tokens } from '../../text/tokens/tokens.js';

/** The lines of a text by their hash. The index only proposes places, so collisions cost time and no more. */
export class LineBuckets {
  private readonly shift: number;
  /** Each bucket's size and first line, and each line's next in its bucket. Links are 1 too high, so 0 is none. */
  private readonly sizes: Int32Array;
  private readonly first: Int32Array;
  private readonly next: Int32Array;

  constructor(
    { text, bounds, length }: Tokens,
    private readonly meter: Meter | null,
  ) {
    this.shift = Math.clz32(length | 1);
    this.sizes = allocate(2 ** (32 - this.shift));
    this.first = allocate(this.sizes.length);
    this.next = allocate(length);
    const hash = hasherOf(text, meter);
    for (let i = 0; i < length; i++) {
      const bucket = hash(bounds[i], bounds[i + 1], 0) >>> this.shift;
      this.sizes[bucket]++;
      this.next[i] = this.first[bucket];
      this.first[bucket] = i + 1;
      meter?.spend(TOKEN_STEPS);
    }
  }

  /** The places at which `wanted` can start, judging by its rarest line; null for over `most` places. */
  candidates(wanted: string[], most: number): number[] | null {
    const buckets = wanted.map(
      (line) => hasherOf(line, this.meter)(0, line.length, 0) >>> this.shift,
    );
    const sizes = buckets.map((bucket) => this.sizes[bucket]);
    const rarest = sizes.reduce((best, size, i) => (size < sizes[best] ? i : best), 0);
    if (sizes[rarest] > most) return null;
    const places: number[] = [];
    for (let link = this.first[buckets[rarest]]; link > 0; link = this.next[link - 1]) {
      places.push(link - 1 - rarest);
    }
    return places;
  }
}
