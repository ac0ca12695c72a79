import { Meter } from '../../base/meter.js';
import { type Direction, FORWARD } from '../box.js';
import { KnownRuns } from './known-runs.js';
import type { Front, SweepingPair } from './pair.js';

/** Once a run is this long, it is looked up among the known runs. */
export const PROBE_LENGTH = 32;
/** The input must have room for this many long runs, or allocating `KnownRuns` takes longer than it saves. */
const MIN_RUNS_TO_CACHE = 32;

/** A pair that caches its long runs of matches, which is 3.6 times as fast on few edits. It polls during them. */
export abstract class RememberingPair implements SweepingPair {
  abstract readonly kind: 'raw' | 'keys';
  private known: KnownRuns | null = null;

  /**
   * @param elements the length of the range of `a`
   * @param minRememberedRun a shorter run is compared again about as fast as it is stored
   * @param betweenPolls the most elements that `compare` gets at a time
   */
  constructor(
    private readonly elements: number,
    private readonly minRememberedRun: number,
    private readonly betweenPolls: number,
    readonly meter: Meter | null,
  ) {}

  abstract sweep(front: Front, k: number, end: number, step: number): number;
  /** Counts matches as `run` does, by a loop that is small enough to be inlined. It suits short runs. */
  protected abstract probe(x: number, y: number, max: number, direction: Direction): number;
  /** Counts matches as `run` does, in blocks. On long runs of raw input it is 6.6 times as fast as `probe`. */
  protected abstract compare(x: number, y: number, max: number, direction: Direction): number;

  run(x: number, y: number, max: number, direction: Direction): number {
    const length = this.probe(x, y, Math.min(max, PROBE_LENGTH), direction);
    return length < PROBE_LENGTH || length === max ? length : this.longRun(x, y, max, direction);
  }

  /** Carries on, element by element, a run whose first `length` matches are known. */
  protected finish(
    x: number,
    y: number,
    length: number,
    max: number,
    direction: Direction,
  ): number {
    const at = direction === FORWARD ? length : 0 - length;
    return length + this.probe(x + at, y + at, max - length, direction);
  }

  private longRun(x: number, y: number, max: number, direction: Direction): number {
    const { betweenPolls } = this;
    const sign = direction | 1;
    const k = x - y;
    const recalled = this.known?.recall(k, x + sign * PROBE_LENGTH, direction) ?? 0;
    const start = Math.min(max, PROBE_LENGTH + recalled);
    let length = start;
    for (let more = betweenPolls; more === betweenPolls; length += more) {
      const at = Math.imul(sign, length);
      more = this.compare(x + at, y + at, Math.min(max - length, betweenPolls), direction);
      this.meter?.spend(more >> 2);
    }
    if (
      length - start >= this.minRememberedRun &&
      this.elements >= MIN_RUNS_TO_CACHE * this.minRememberedRun
    ) {
      const first = direction === FORWARD ? x : x - length;
      const last = first + length;
      this.known ??= new KnownRuns(this.elements / this.minRememberedRun);
      this.known.remember(k, first + PROBE_LENGTH, first, last);
      this.known.remember(k, last - PROBE_LENGTH, first, last);
    }
    return length;
  }
}
