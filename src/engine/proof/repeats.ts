import { BACKWARD } from '../box.js';
import { BATCH, Grams } from './grams.js';
import { MatchScanner } from './matches.js';

/** Fewer equal neighbours than this are chance, even among two letters. */
const MIN_FLAT = 8;
/** The search for a nearer copy gives up after this many that end too soon. */
const MAX_MISSES = 8;

/**
 * A scanner that keeps near the diagonal in runs and repeats. A jump to a far copy would leave all
 * between unmatched. A proof can do without it, since no seed is sure there anyway.
 */
export class RepeatAwareScanner extends MatchScanner {
  /** The scan is still using the hashes of the other. */
  private lookAhead: Grams | null = null;

  protected override placeOf(hash: number, y: number): number {
    const x = super.placeOf(hash, y);
    if (x < 0 || x - y === this.diagonal) return x;
    return this.isSpeck(x, y) ? -1 : this.nearestCopy(x, y);
  }

  /**
   * Whether the gram that matches at (x, y) is mostly, but not wholly, a run of one element. A byte
   * among zeros looks rare, and tells nothing.
   */
  private isSpeck(x: number, y: number): boolean {
    const steps = this.index.length - 1;
    const head = this.runAhead(x, y + 1, steps);
    const tail = this.grams.pair.run(x + steps, y + steps + 1, steps, BACKWARD);
    return head < steps && head + tail >= Math.max(MIN_FLAT, steps / 2);
  }

  /** Each diagonal has a seed within one spacing, so the hits up to there show every copy. */
  private nearestCopy(x: number, y: number): number {
    const { box, index, diagonal } = this;
    const { spacing, length, order, starts, hashes } = index;
    const reach = spacing + length;
    if (Math.abs(x - y - diagonal) <= spacing || this.runAhead(x, y, reach) < reach) return x;

    const lookAhead = (this.lookAhead ??= new Grams(this.grams.pair));
    let misses = 0;
    for (let first = 0; first < spacing; first += BATCH) {
      const count = Math.min(BATCH, spacing - first);
      const batch = lookAhead.hash('b', y + first, count, 1, length);
      for (let i = 0; i < count && misses < MAX_MISSES; i++) {
        const bucket = batch[i] >>> index.shift;
        const middle = index.seek(bucket, y + first + i + diagonal - box.x);
        for (
          let at = Math.max(middle - 1, starts[bucket]);
          at <= middle && at < starts[bucket + 1];
          at++
        ) {
          const copy = box.x + order[at] * spacing - first - i;
          if (
            hashes[order[at]] !== batch[i] ||
            Math.abs(copy - y - diagonal) >= Math.abs(x - y - diagonal)
          ) {
            continue;
          }
          if (this.runAhead(copy, y, reach) === reach) x = copy;
          else misses++;
        }
      }
    }
    return x;
  }
}
