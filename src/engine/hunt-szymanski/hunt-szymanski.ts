import { allocate, NO_INTS } from '../../base/memory.js';
import { inPieces, Meter } from '../../base/meter.js';
import { countBelow } from '../../plain/keys/distinct.js';
import type { Box } from '../box.js';
import type { RawPair } from '../pairs/raw-pair.js';
import { type Places, placesOf } from '../symbols/places.js';
import { countPoints, type Symbols } from '../symbols/symbols.js';

// Hunt and Szymanski's method finds the distance from the _match points_ alone: the pairs (x, y) of equal
// elements. It is chosen when the edits are many but such points are few, as in a list that is sorted
// anew. For r points it takes O(r log r) steps and linear memory.

/** Ranking a point takes about this many steps. */
const POINT_STEPS = 8;
const POINTS_PER_ELEMENT = 2;
const POINTS_PER_EDIT = 30;

/**
 * The most match points that this method accepts in a box of about this distance, which keeps its memory
 * linear. For a small distance the cap is low, since other methods are quick there.
 */
export function mostPoints({ n, m }: Box, distance: number): number {
  return POINTS_PER_ELEMENT * (n + m) + POINTS_PER_EDIT * distance;
}

/** Match points by rank. The points of rank l are at `[starts[l], starts[l + 1])`, by rising diagonal. */
export interface Ranked {
  readonly starts: Int32Array;
  readonly xs: Int32Array;
  readonly ys: Int32Array;
}

/**
 * A _chain_ is a sequence of match points that rise in both x and y, and the _rank_ of a point is the
 * length of the longest chain before it. A shortest path is a chain with one point of each rank.
 */
export class HuntSzymanski {
  /** The length of the longest chain. */
  lcs = 0;
  readonly pair: RawPair;
  readonly box: Box;
  private readonly meter: Meter | null;
  private readonly columns: Int32Array;
  private readonly rows: Places;
  /** The rank of each point, by rising x and then by falling y. */
  private readonly ranks: Int32Array;

  /** @param keepsRanks whether `onShortestPaths` will be called */
  constructor({ pair, box, a, b }: Symbols, keepsRanks: boolean) {
    this.pair = pair;
    this.box = box;
    this.meter = pair.meter;
    this.columns = a.symbols;
    this.rows = placesOf(b.symbols, b.counts, pair.meter);
    this.ranks = keepsRanks ? allocate(countPoints(a, b, pair.meter)) : NO_INTS;
    this.rankAll();
  }

  get distance(): number {
    return this.box.n + this.box.m - 2 * this.lcs;
  }

  /** The points that lie on some longest chain. Call it only once, since it overwrites `ranks`. */
  onShortestPaths(): Ranked {
    const { box, columns, ranks, meter, lcs } = this;
    const { starts: rowsAt, places: rows } = this.rows;
    const starts = this.dropDeadEnds();
    inPieces(lcs, meter, (from, to) => {
      for (let rank = from; rank < to; rank++) starts[rank + 1] += starts[rank];
    });
    const [xs, ys] = [allocate(starts[lcs]), allocate(starts[lcs])];
    // The ends of the ranks become their starts, as they fill backwards.
    for (let x = columns.length - 1, point = ranks.length; x >= 0; x--) {
      const [first, end] = [rowsAt[columns[x]], rowsAt[columns[x] + 1]];
      for (let i = first; i < end; i++) {
        const rank = ranks[--point];
        if (rank < 0) continue;
        xs[--starts[rank]] = box.x + x;
        ys[starts[rank]] = box.y + rows[i];
      }
      meter?.spend(1 + end - first);
    }
    return { starts, xs, ys };
  }

  private rankAll(): void {
    const { columns, ranks, meter } = this;
    const { starts: rowsAt, places: rows } = this.rows;
    const keepsRanks = ranks.length > 0;
    // The least y of each rank so far. The values rise, so a point's rank is the number of values below its y.
    const thresholds = allocate(Math.min(columns.length, rows.length) + 1);
    let lcs = 0;
    for (let x = 0, point = 0, rank = 0; x < columns.length; x++) {
      const [first, end] = [rowsAt[columns[x]], rowsAt[columns[x] + 1]];
      for (let i = end - 1; i >= first; i--) {
        rank = countBelow(thresholds, lcs, rows[i], rank);
        thresholds[rank] = rows[i];
        if (rank === lcs) lcs++;
        if (keepsRanks) ranks[point++] = rank;
      }
      meter?.report(x / columns.length);
      meter?.spend(1 + POINT_STEPS * (end - first));
    }
    this.lcs = lcs;
  }

  /** Marks with −1 each point from which no chain reaches the top rank. Counts the kept points by rank. */
  private dropDeadEnds(): Int32Array {
    const { box, columns, ranks, meter, lcs } = this;
    const { starts: rowsAt, places: rows } = this.rows;
    const counts = allocate(lcs + 1);
    // The greatest y of each rank that is kept so far, from the far corner back.
    const reach = allocate(lcs + 1);
    reach[lcs] = box.m;
    for (let x = columns.length - 1, point = ranks.length; x >= 0; x--) {
      const [first, end] = [rowsAt[columns[x]], rowsAt[columns[x] + 1]];
      for (let i = first; i < end; i++) {
        const rank = ranks[--point];
        if (rows[i] < reach[rank + 1]) {
          reach[rank] = rows[i];
          counts[rank]++;
        } else ranks[point] = -1;
      }
      meter?.spend(1 + end - first);
    }
    return counts;
  }
}
