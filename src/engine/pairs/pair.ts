import type { Direction } from '../box.js';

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
 * Each kind of input repeats the two loops below, so that V8 compiles each loop for one element type,
 * which is 2.6 times as fast. The raw sweeps also spell out `afterEdit`, make no calls and mark
 * integers with `| 0`, which together save 40% of their time.
 */
export interface Pair {
  /** Asked in place of `instanceof`, which is slower, and would put every class into every bundle. */
  readonly kind: 'raw' | 'keys' | 'callbacks';

  /** Counts the equal elements from the point (x, y) on, up to `max`. */
  run(x: number, y: number, max: number, direction: Direction): number;

  /**
   * Spends one more edit on one diagonal or more, from `k` up to `end` in strides of `step`, and slides each over
   * its matches. The sweep may stop at a diagonal whose slide is long, with the x so far in the table, and
   * leave the rest of that slide to `run`. Returns the diagonal at which the sweep stopped or ended.
   */
  sweep(front: Front, k: number, end: number, step: number): number;
}

/** A sweep follows a slide for this many elements, and leaves the rest to `run`. */
export const SHORT_SLIDE = 16;

/** Where one more edit lands on the diagonal at `table[slot]`: the further of two neighbours. */
export function afterEdit(table: Int32Array, slot: number): number {
  const deletion = (table[(slot - 1) | 0] + 1) | 0;
  const lead = (deletion - table[(slot + 1) | 0]) | 0;
  // A maximum without a branch, which would be mispredicted half the time.
  return (deletion - (lead & (lead >> 31))) | 0;
}
