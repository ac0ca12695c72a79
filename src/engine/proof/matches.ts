import { BACKWARD, type Box, FORWARD } from '../box.js';
import { Arena } from '../columns/arena.js';
import { BATCH, Grams } from './grams.js';
import { SeedIndex } from './seeds.js';

/** Of many seeds with one hash, this many on each side of the expected place are tried. */
const NEIGHBOURS = 2;
/** A hit often comes soon, so the batches of hashes start small. */
const FIRST_BATCH = 32;
/** A match this many times the least length is taken to show where the next one lies. */
const TELLING = 2;

/** A repeated seed is believed only once the diagonal has failed for this many times its length. */
const PATIENCE = 4;
/** Up to this many edits after a match are searched for the next, which spares most hashing. */
const SMALL_EDITS = 12;

/** A match this long is worth keeping however far apart the seeds are. */
export const LONG_MATCH = 256;

/** Runs of matches, which follow one another in `b` but may lie anywhere in `a`. */
export interface Matches {
  readonly x: Int32Array;
  readonly y: Int32Array;
  readonly length: Int32Array;
  count: number;
}

/** Rolls over the `b` of a box, and from each hit of a seed skips to the end of its match. */
export class MatchScanner {
  private readonly matches: Matches;
  /** The matches that there is room for, besides those as long as the spacing of the seeds. */
  private readonly spare: number;
  /** x − y of the last telling match, and the last y at which that diagonal was seen to match. */
  protected diagonal: number;
  private confirmed: number;
  /** The end of the last match in `b`. */
  private covered: number;
  private readonly furthest: Int32Array;

  /** @param shortest the least length of a match */
  constructor(
    protected readonly grams: Grams,
    protected readonly box: Box,
    protected readonly index: SeedIndex,
    private readonly shortest: number,
    arena: Arena,
  ) {
    this.spare = Math.floor(box.m / Math.min(index.spacing, LONG_MATCH));
    const [x, y, length] = [0, 0, 0].map(() => arena.take(2 * this.spare));
    this.furthest = arena.take(2 * SMALL_EDITS + 3);
    this.matches = { x, y, length, count: 0 };
    this.diagonal = box.x - box.y;
    this.confirmed = this.covered = box.y;
  }

  scan(): Matches {
    const { grams, box, index } = this;
    const end = box.y + box.m - index.length + 1;
    for (let y = box.y, size = FIRST_BATCH; y < end;) {
      const count = Math.min(size, end - y);
      const batch = grams.hash('b', y, count, 1, index.length);
      let i = 0;
      while (i < count && (i = index.filter.firstHit(batch, i, count)) < count) {
        i = this.tryHit(batch[i], y + i) - y;
      }
      size = i > count ? FIRST_BATCH : Math.min(2 * size, BATCH);
      y += i;
    }
    return this.matches;
  }

  /** Adds the match through `y` that this hash leads to, if it is long enough. Returns the next y to try. */
  private tryHit(hash: number, y: number): number {
    const { box, index, matches } = this;
    const x = this.placeOf(hash, y);
    const ahead = this.runAhead(x, y);
    if (ahead < index.length) return y + 1;

    const behind = this.grams.pair.run(x, y, Math.min(x - box.x, y - this.covered), BACKWARD);
    const length = behind + ahead;
    if (x - y === this.diagonal) this.confirmed = y + ahead;
    if (length < this.shortest || (length < index.spacing && matches.count >= this.spare)) {
      return y + ahead - index.length + 1;
    }
    this.add(x - behind, y - behind, length);
    if (length >= TELLING * this.shortest) this.followSmallEdits(x + ahead);
    return this.covered;
  }

  /** The x that the gram at `y` most likely comes from, or −1. */
  protected placeOf(hash: number, y: number): number {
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
    if (this.runAhead(expected, y, length) === length) return expected;
    if (copies > 1 && y - this.confirmed < PATIENCE * length) return -1;
    // Of equals, the nearest seed ahead wins: one behind would lead into the same mismatch again.
    let x = -1;
    for (let step = 0, longest = 0; step < last - first; step++) {
      const seed = order[middle + step < last ? middle + step : last - 1 - step];
      if (hashes[seed] !== hash) continue;
      const run = this.runAhead(box.x + seed * spacing, y, PATIENCE * length);
      if (run <= longest) continue;
      x = box.x + seed * spacing;
      longest = run;
    }
    return x;
  }

  /** Goes on from the last match, which ends at `x`, while a few edits lead to another. */
  private followSmallEdits(x: number): void {
    const { matches } = this;
    while (matches.count < this.spare && this.addAfterSmallEdits(x, this.covered)) {
      x = matches.x[matches.count - 1] + matches.length[matches.count - 1];
    }
    this.diagonal = x - this.covered;
    this.confirmed = this.covered;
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

  protected runAhead(x: number, y: number, max = this.box.m): number {
    const { box, grams } = this;
    grams.pair.meter?.spend(4);
    if (x < box.x || x >= box.x + box.n || y >= box.y + box.m) return 0;
    return grams.pair.run(x, y, Math.min(box.x + box.n - x, box.y + box.m - y, max), FORWARD);
  }
}
