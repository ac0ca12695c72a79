import { Meter } from '../../base/meter.js';
import type { Direction } from '../box.js';
import { coldStartTime } from '../warmth.js';

/** The two ranges of a call: `a[aoff, aoff + n)` and `b[boff, boff + m)`. */
export interface Ranges<S> {
  readonly a: S;
  readonly aoff: number;
  readonly n: number;
  readonly b: S;
  readonly boff: number;
  readonly m: number;
}

/** A search from one end of a box, in its own terms: x, y and k are counted from that end. */
export interface Front {
  /** `table[zero + k]` is the furthest x reached on diagonal k, or −1. */
  readonly table: Int32Array;
  readonly zero: number;
  /** The corner that the search starts from. */
  readonly x: number;
  readonly y: number;
  readonly n: number;
  readonly m: number;
  readonly direction: Direction;
  /** The furthest x on any diagonal. */
  reach: number;
}

/**
 * Two sequences and the way to compare them. Positions count from the start of each range.
 *
 * Each kind of input repeats the two loops below, so that V8 compiles them for one element type.
 * The sweeps also spell out `afterEdit`, make no calls and mark integers with `| 0`, which together
 * save 40% of their time, and most of the time that V8 takes to compile them.
 */
export interface Pair {
  /** Counts the equal elements from the point (x, y) on, up to `max`. */
  run(x: number, y: number, max: number, direction: Direction): number;

  /**
   * Spends one more edit on one diagonal or more, from `k` up to `end` in strides of `step`, and slides each over
   * its matches. It may stop at a diagonal whose slide is long, with the x so far in the table, and
   * leave the rest of that slide to `run`. Returns the diagonal at which it stopped or ended.
   */
  sweep(front: Front, k: number, end: number, step: number): number;
}

/** A sweep follows a slide for this many elements, and leaves the rest to `run`. */
export const SHORT_SLIDE = 16;
const COLD_SLIDE = 256;

/** A cold process follows them further, since `run` is only quicker once it is compiled. */
export function longestSlide(): number {
  return coldStartTime() > 0 ? COLD_SLIDE : SHORT_SLIDE;
}

/** Sequences of integers, which the bit-parallel method can take too. */
export interface IntegerPair extends Pair {
  meter: Meter | null;

  /** Fills `out[from, to)` with the elements of one side from position `origin` on. */
  read(
    side: 'a' | 'b',
    origin: number,
    direction: Direction,
    out: Int32Array,
    from: number,
    to: number,
  ): void;
}

/** Where one more edit lands on the diagonal at `table[slot]`: the further of two neighbours. */
export function afterEdit(table: Int32Array, slot: number): number {
  const deletion = (table[(slot - 1) | 0] + 1) | 0;
  const lead = (deletion - table[(slot + 1) | 0]) | 0;
  // A maximum without a branch, which would be mispredicted half the time.
  return (deletion - (lead & (lead >> 31))) | 0;
}
