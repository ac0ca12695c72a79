import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH } from '../../base/ops.js';
import { BACKWARD, FORWARD } from '../box.js';
import { inconsistent } from '../pairs/callback-pair.js';
import { KeyRuns } from '../pairs/key-runs.js';
import { Script } from '../script.js';

// The search of search.ts, through keys. With a few edits most of the general search's time is its
// set-up, and doing without makes up for calling `key` twice where a `cmp` is called once.

/** The largest distance that is sought. */
export const FEW_EDITS = 192;

/** Beyond this many edits, it gives up if its pace so far would not do. */
const GRACE = 8;

/** A slot for each diagonal that half the edits can reach, and guards. */
const TABLE_SIZE = FEW_EDITS + 4;
/** The forward table, and after it the backward one. A nested call finds none here, and makes its own. */
let spareTables: Int32Array | null = null;

/** What `writeFewEdits` may spend. */
export interface Allowance {
  /** The largest distance to try, up to `FEW_EDITS`. */
  readonly edits: number;
  /** Whether a larger distance is of no interest. */
  readonly final: boolean;
  /** About the most matches to compare on the way to it. */
  readonly matches: number;
}

/**
 * Returns the distance, and writes the script if there is one. Otherwise nothing is written, and the
 * result is −1, or one more than `edits` if those are final and too few.
 */
export function writeFewEdits<S, E, C>(
  runs: KeyRuns<S, E, C>,
  allowance: Allowance,
  script: Script | null,
): number {
  const { n, m } = runs.ranges;
  const { edits, final, matches } = allowance;
  const gap = Math.abs(n - m);
  if (gap > edits) return -1;
  const prefix = runs.run(0, 0, Math.min(n, m), FORWARD);
  const shorter = Math.min(n, m) - prefix;
  // With the prefix gone, a single edit can only come first.
  if (shorter === 0 || (gap === 1 && runs.run(n, m, shorter, BACKWARD) === shorter)) {
    script?.append(DIFF_MATCH, prefix);
    script?.append(n > m ? DIFF_DELETE : DIFF_INSERT, gap);
    script?.append(DIFF_MATCH, shorter);
    return gap;
  }

  const tables = spareTables ?? new Int32Array(2 * TABLE_SIZE);
  spareTables = null;
  const searcher = new Searcher(runs, tables, script, prefix, allowance);
  const distance = searcher.search(
    prefix,
    n - prefix,
    prefix,
    m - prefix,
    edits - ((edits - gap) & 1),
  );
  spareTables = tables;
  return distance < 0 && final && runs.compared <= matches ? edits + 1 : distance;
}

class Searcher<S, E, C> {
  private mayGiveUp = true;

  /** @param prefix the matches before the first box, until they are written */
  constructor(
    private readonly runs: KeyRuns<S, E, C>,
    private readonly tables: Int32Array,
    private readonly script: Script | null,
    private prefix: number,
    private readonly allowance: Allowance,
  ) {}

  /** Writes a box whose distance is from 2 to `bound`, which has its parity, and returns that; or −1. */
  search(x: number, n: number, y: number, m: number, bound: number): number {
    const { runs, tables } = this;
    const delta = n - m;
    const odd = (delta & 1) === 1;
    const rounds = (bound + 1) >> 1;
    const forward = rounds + 1;
    const backward = 3 * forward + 1 - delta;
    for (let d = 0, furthest = 0, nearest = n; d <= rounds; d++) {
      if (this.mayGiveUp && this.isHopeless(2 * d, (furthest + n - nearest) / n)) break;
      tables[forward - d - 1] = tables[forward + d + 1] = -1;
      const forwardLast = Math.max(0 - d, delta - bound + d);
      for (let k = Math.min(d, delta + bound - d); k >= forwardLast; k -= 2) {
        const start = Math.max(tables[forward + k - 1] + 1, tables[forward + k + 1]);
        const end = start + runs.run(x + start, y + start - k, Math.min(n, m + k) - start, FORWARD);
        tables[forward + k] = end;
        if (end > furthest) furthest = end;
        if (odd && k - delta < d && delta - k < d && end >= tables[backward + k]) {
          return this.cut(x, n, y, m, 2 * d - 1, k, start, end);
        }
      }
      tables[backward + delta - d - 1] = tables[backward + delta + d + 1] = n + 1;
      const backwardLast = Math.max(delta - d, d - bound);
      for (let k = Math.min(delta + d, bound - d); k >= backwardLast; k -= 2) {
        const end = Math.min(tables[backward + k + 1] - 1, tables[backward + k - 1]);
        const start = end - runs.run(x + end, y + end - k, Math.min(end, end - k), BACKWARD);
        tables[backward + k] = start;
        if (start < nearest) nearest = start;
        if (!odd && k <= d && 0 - k <= d && start <= tables[forward + k]) {
          return this.cut(x, n, y, m, 2 * d, k, start, end);
        }
      }
    }
    return -1;
  }

  /** @param crossed the share of the first box that `cost` edits have crossed */
  private isHopeless(cost: number, crossed: number): boolean {
    const { edits, final, matches } = this.allowance;
    return this.runs.compared > matches || (!final && cost - GRACE > edits * crossed);
  }

  /** The snake runs on diagonal k from `start` to `end`. */
  private cut(
    x: number,
    n: number,
    y: number,
    m: number,
    distance: number,
    k: number,
    start: number,
    end: number,
  ): number {
    const { script } = this;
    if (!script) return distance;
    script.append(DIFF_MATCH, this.prefix);
    this.prefix = 0;
    // There is no way back once the script is begun.
    this.mayGiveUp = false;
    this.write(script, x, start, y, start - k, (distance + 1) >> 1);
    script.append(DIFF_MATCH, end - start);
    this.write(script, x + end, n - end, y + end - k, m - end + k, distance >> 1);
    return distance;
  }

  private write(
    script: Script,
    x: number,
    n: number,
    y: number,
    m: number,
    distance: number,
  ): void {
    if (n < 0 || m < 0 || distance < Math.abs(n - m)) throw inconsistent();
    if (distance === n + m) {
      script.appendReplacement(n, m);
    } else if (distance === 1) {
      const shorter = Math.min(n, m);
      script.appendOneEdit(n, m, this.runs.run(x, y, shorter, FORWARD) === shorter);
    } else if (this.search(x, n, y, m, distance) !== distance) {
      throw inconsistent();
    }
  }
}
