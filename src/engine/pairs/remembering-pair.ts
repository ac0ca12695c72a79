import { Meter } from '../../base/meter.js';
import { type Direction, FORWARD } from '../box.js';
import { KnownRuns } from './known-runs.js';
import type { Front, SweepingPair } from './pair.js';

/** Once a run is this long, it is looked up among the known runs. */
export const PROBE = 32;
/** Input too short for this many long runs is compared several times over sooner than `KnownRuns` is allocated. */
const WORTH_A_TABLE = 32;

/** A pair whose long runs are compared once, which is 3.6 times as fast on few edits. Long runs poll. */
export abstract class RememberingPair implements SweepingPair {
  abstract readonly kind: 'raw' | 'keys';
  private known: KnownRuns | null = null;

  /**
   * @param elements the length of the range of `a`
   * @param worthRemembering a shorter run is compared again about as fast as it is filed
   * @param betweenPolls the most elements that `compare` gets at a time
   */
  constructor(
    private readonly elements: number,
    private readonly worthRemembering: number,
    private readonly betweenPolls: number,
    readonly meter: Meter | null,
  ) {}

  abstract sweep(front: Front, k: number, end: number, step: number): number;
  /** `run`, by a loop that is small enough to be inlined. */
  protected abstract probe(x: number, y: number, max: number, direction: Direction): number;
  /** `run`, by the fastest way over a long distance. On raw input it is 6.6 times as fast as `probe`. */
  protected abstract compare(x: number, y: number, max: number, direction: Direction): number;

  run(x: number, y: number, max: number, direction: Direction): number {
    const length = this.probe(x, y, Math.min(max, PROBE), direction);
    return length < PROBE || length === max ? length : this.longRun(x, y, max, direction);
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
    const recalled = this.known?.recall(k, x + sign * PROBE, direction) ?? 0;
    const start = Math.min(max, PROBE + recalled);
    let length = start;
    for (let more = betweenPolls; more === betweenPolls; length += more) {
      const at = Math.imul(sign, length);
      more = this.compare(x + at, y + at, Math.min(max - length, betweenPolls), direction);
      this.meter?.spend(more >> 2);
    }
    if (
      length - start >= this.worthRemembering &&
      this.elements >= WORTH_A_TABLE * this.worthRemembering
    ) {
      const first = direction === FORWARD ? x : x - length;
      const last = first + length;
      this.known ??= new KnownRuns(this.elements / this.worthRemembering);
      this.known.remember(k, first + PROBE, first, last);
      this.known.remember(k, last - PROBE, first, last);
    }
    return length;
  }
}
