import type { Pair } from '../../plain/pairs.js';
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
 * A pair that the wavefront can take.
 *
 * Each kind of input repeats `run` and `sweep`, so that V8 compiles each loop for one element type,
 * which is 2.6 times as fast. The raw sweeps also spell out `afterEdit`, make no calls and mark
 * integers with `| 0`, which together save 40% of their time.
 */
export interface SweepingPair extends Pair {
  /**
   * Spends one more edit on one diagonal or more, from `k` up to `end` in strides of `step`, and follows the
   * matches of each. The sweep may stop at a diagonal whose run is long, with the x so far in the table, and
   * leave the rest to `run`. Returns the diagonal at which the sweep stopped or ended.
   */
  sweep(front: Front, k: number, end: number, step: number): number;
}

/** A sweep follows a run for this many elements, and leaves the rest to `run`. */
export const SHORT_RUN = 16;

/** Where one more edit lands on the diagonal at `table[slot]`: the further of two neighbours. */
export function afterEdit(table: Int32Array, slot: number): number {
  const deletion = (table[(slot - 1) | 0] + 1) | 0;
  const lead = (deletion - table[(slot + 1) | 0]) | 0;
  // A maximum without a branch, which would be mispredicted half the time.
  return (deletion - (lead & (lead >> 31))) | 0;
}
