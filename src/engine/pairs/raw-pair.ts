import { Meter } from '../../base/meter.js';
import { type Direction, FORWARD } from '../box.js';
import { KnownRuns } from './known-runs.js';
import type { Front, IntegerPair } from './pair.js';

/** A run this long may be a known one. */
const PROBE = 32;
/** A shorter run is compared again about as fast as it is filed. */
const WORTH_REMEMBERING = 512;
/** Shorter input is compared several times over in the time that it takes to allocate a table. */
const WORTH_A_TABLE = 1 << 14;
/** The most elements compared between two polls. */
const STRETCH = 1 << 20;

/** What all raw inputs share: long runs are compared once, and can be interrupted. */
export abstract class RawPair implements IntegerPair {
  meter: Meter | null = null;
  private known: KnownRuns | null = null;

  /** @param elements the length of the range of `a` */
  constructor(private readonly elements: number) {}

  abstract sweep(front: Front, k: number, count: number, step: number): number;
  abstract read(
    side: 'a' | 'b',
    origin: number,
    direction: Direction,
    out: Int32Array,
    from: number,
    to: number,
  ): void;
  /** `run`, by a loop that is small enough to be inlined. */
  protected abstract probe(x: number, y: number, max: number, direction: Direction): number;
  /** `run`, by the fastest way over a long distance. */
  protected abstract compare(x: number, y: number, max: number, direction: Direction): number;

  run(x: number, y: number, max: number, direction: Direction): number {
    const length = this.probe(x, y, Math.min(max, PROBE), direction);
    return length < PROBE || length === max ? length : this.longRun(x, y, max, direction);
  }

  /** Slides from x on diagonal k of `front`, and returns the x at which the matches end. */
  protected slide(front: Front, k: number, x: number): number {
    const { direction } = front;
    const sign = direction | 1;
    const max = Math.min(front.n - x, front.m - x + k);
    return (
      x + this.run(front.x + Math.imul(sign, x), front.y + Math.imul(sign, x - k), max, direction)
    );
  }

  /** Carries on, element by element, a run of which `length` are known. */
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
    const sign = direction | 1;
    const k = x - y;
    const recalled = this.known?.recall(k, x + sign * PROBE, direction) ?? 0;
    const start = Math.min(max, PROBE + recalled);
    let length = start;
    for (let more = STRETCH; more === STRETCH; length += more) {
      const at = Math.imul(sign, length);
      more = this.compare(x + at, y + at, Math.min(max - length, STRETCH), direction);
      this.meter?.spend(more >> 2);
    }
    if (length - start >= WORTH_REMEMBERING && this.elements >= WORTH_A_TABLE) {
      const first = direction === FORWARD ? x : x - length;
      const last = first + length;
      this.known ??= new KnownRuns(this.elements);
      this.known.remember(k, first + PROBE, first, last);
      this.known.remember(k, last - PROBE, first, last);
    }
    return length;
  }
}
