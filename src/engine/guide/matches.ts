import { allocate } from '../../base/memory.js';
import type { Runs } from '../../base/spans.js';
import { BACKWARD, type Box } from '../box.js';
import { HASH_BATCH, Grams } from './grams.js';
import { Locator, runInside } from './locator.js';
import { SeedIndex } from './seeds.js';

/** A hit often comes soon, so the batches of hashes start small. */
const FIRST_BATCH = 32;
/** A match of this many times the least length is no accident, so the next match is sought near its end. */
const RELIABLE_FACTOR = 2;
/** That search goes up to this many edits. It usually succeeds, which spares most of the hashing. */
const SMALL_EDITS = 12;

/** A match this long is worth keeping however far apart the seeds are. */
export const LONG_MATCH = 256;

/** Collects the guide's candidate matches: it hashes along `b`, extends each hit of a seed, and goes on after it. */
export class MatchScanner {
  private readonly matches: Runs;
  /** Once there are this many matches, only those as long as the spacing of the seeds are added. */
  private readonly softCap: number;
  /** The end of the last match in `b`. */
  private covered: number;
  private readonly furthest = new Array<number>(2 * SMALL_EDITS + 3).fill(0);

  /** @param shortest the least length of a match */
  constructor(
    private readonly grams: Grams,
    private readonly box: Box,
    private readonly index: SeedIndex,
    private readonly locator: Locator,
    private readonly shortest: number,
  ) {
    this.softCap = Math.floor(box.m / Math.min(index.spacing, LONG_MATCH));
    const [x, y, length] = [0, 0, 0].map(() => allocate(2 * this.softCap));
    this.matches = { x, y, length, count: 0 };
    this.covered = box.y;
  }

  /** The matches follow one another in `b`, but may lie anywhere in `a`. */
  scan(): Runs {
    const { grams, box, index } = this;
    const end = box.y + box.m - index.length + 1;
    for (let y = box.y, size = FIRST_BATCH; y < end;) {
      const count = Math.min(size, end - y);
      const batch = grams.hash('b', y, count, 1, index.length);
      let i = 0;
      while (i < count && (i = index.filter.firstHit(batch, i, count)) < count) {
        i = this.tryHit(batch[i], y + i) - y;
      }
      size = i > count ? FIRST_BATCH : Math.min(2 * size, HASH_BATCH);
      y += i;
    }
    return this.matches;
  }

  /** Adds the match through `y` that this hash leads to, if it is long enough. Returns the next y to try. */
  private tryHit(hash: number, y: number): number {
    const { box, index, locator, matches } = this;
    const x = locator.placeOf(hash, y);
    const ahead = this.runAhead(x, y);
    if (ahead < index.length) return y + 1;

    const behind = this.grams.pair.run(x, y, Math.min(x - box.x, y - this.covered), BACKWARD);
    const length = behind + ahead;
    if (x - y === locator.diagonal) locator.lastMatchedY = y + ahead;
    if (length < this.shortest || (length < index.spacing && matches.count >= this.softCap)) {
      return y + ahead - index.length + 1;
    }
    this.add(x - behind, y - behind, length);
    if (length >= RELIABLE_FACTOR * this.shortest) this.followSmallEdits(x + ahead);
    return this.covered;
  }

  /** Goes on from the last match, which ends at `x`, while a few edits lead to another match. */
  private followSmallEdits(x: number): void {
    const { matches } = this;
    while (matches.count < this.softCap && this.addAfterSmallEdits(x, this.covered)) {
      x = matches.x[matches.count - 1] + matches.length[matches.count - 1];
    }
    this.locator.diagonal = x - this.covered;
    this.locator.lastMatchedY = this.covered;
  }

  /** Myers' greedy search from (x, y), up to the first cost at which a match is as long as a seed. */
  private addAfterSmallEdits(x: number, y: number): boolean {
    const { furthest } = this;
    const zero = SMALL_EDITS + 1;
    furthest[zero] = 0;
    for (let d = 1; d <= SMALL_EDITS; d++) {
      furthest[zero - d - 1] = furthest[zero + d + 1] = -1;
      let longest = 0;
      let best = 0;
      for (let k = -d; k <= d; k += 2) {
        const start = Math.max(furthest[zero + k - 1] + 1, furthest[zero + k + 1]);
        const run = this.runAhead(x + start, y + start - k);
        furthest[zero + k] = start + run;
        if (run <= longest) continue;
        longest = run;
        best = k;
      }
      if (longest < this.index.length) continue;
      const start = furthest[zero + best] - longest;
      this.add(x + start, y + start - best, longest);
      return true;
    }
    return false;
  }

  private add(x: number, y: number, length: number): void {
    const { matches } = this;
    matches.x[matches.count] = x;
    matches.y[matches.count] = y;
    matches.length[matches.count++] = length;
    this.covered = y + length;
  }

  private runAhead(x: number, y: number): number {
    return runInside(this.grams.pair, this.box, x, y);
  }
}
