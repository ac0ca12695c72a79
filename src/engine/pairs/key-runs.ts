import { type Direction, FORWARD } from '../box.js';
import { type Keying, keyRun, keysMatch } from './keys.js';
import type { Ranges } from './pair.js';

/** A shorter run is compared again about as fast as it is found in the list. */
const WORTH_LISTING = 6;
/** The list is searched from end to end, so it stays short. */
const MAX_RUNS = 160;
/** A long run covers this share of `a`. */
const LONG_SHARE = 1 / 16;

/** Matches on diagonal `k`, for x from `start` up to `end`. */
interface Run {
  readonly k: number;
  start: number;
  end: number;
  readonly next: Run | null;
}

/** Compares by keys, and lists the runs. With few edits, hardly an element is compared twice. */
export class KeyRuns<S, E, C> {
  /** The matches that have been compared. */
  compared = 0;
  private latest: Run | null = null;
  private count = 0;

  constructor(
    readonly ranges: Ranges<S>,
    readonly keying: Keying<S, E, C>,
  ) {}

  /** As `Pair.run`, but `max` may be below 0. */
  run(x: number, y: number, max: number, direction: Direction): number {
    return max > 0 && keysMatch(this.ranges, this.keying, x + direction, y + direction)
      ? this.carryOn(x, y, max, direction)
      : 0;
  }

  /** For a search that asks too often for a long list. No more runs are added. */
  keepLongOnly(): void {
    let run = this.latest;
    this.latest = null;
    this.count = MAX_RUNS;
    for (; run; run = run.next) {
      if (run.end - run.start < LONG_SHARE * this.ranges.n) continue;
      this.latest = { k: run.k, start: run.start, end: run.end, next: this.latest };
    }
  }

  private carryOn(x: number, y: number, max: number, direction: Direction): number {
    const forward = direction === FORWARD;
    const k = x - y;
    let known = max < WORTH_LISTING ? null : this.latest;
    while (known && (known.k !== k || x + direction < known.start || x + direction >= known.end)) {
      known = known.next;
    }
    let length = known ? (forward ? known.end - x : x - known.start) : 1;
    if (length >= max) return max;

    const at = forward ? length : 0 - length;
    const more = keyRun(this.ranges, this.keying, x + at, y + at, max - length, direction);
    this.compared += more;
    length += more;
    if (!known) {
      if (length < WORTH_LISTING || this.count === MAX_RUNS) return length;
      known = this.latest = { k, start: x, end: x, next: this.latest };
      this.count++;
    }
    if (forward) known.end = x + length;
    else known.start = x - length;
    return length;
  }
}
