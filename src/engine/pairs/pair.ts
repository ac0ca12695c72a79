import type { Pair } from '../../plain/pairs.js';
import type { Direction } from '../box.js';

/** What a pair sees of a search from one corner of a box. In its table, x and k count from that corner. */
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
 * Two sequences with the wavefront's inner loop, `sweep`, besides the `run` that counts their matches.
 *
 * Each kind of input has its own copy of `run` and `sweep`, so that V8 compiles each loop for one element
 * type, which is 2.6 times as fast. The sweeps of strings and typed arrays also spell out `afterEdit`,
 * make no calls and mark integers with `| 0`, which together save 40% of their time.
 */
export interface SweepingPair extends Pair {
  /**
   * Takes one search step on each of the diagonals k, k + stride, … before `end`, and returns `end`. It may stop early
   * in a long run of matches: it then stores the x so far and returns that diagonal, and the caller finishes the run.
   */
  sweep(front: Front, k: number, end: number, stride: number): number;
}

/** A sweep follows a run for this many elements, and leaves the rest to `run`. */
export const SHORT_RUN = 16;

/** The x at which one more edit lands on the diagonal at `table[slot]`: Myers' max(V[k − 1] + 1, V[k + 1]). */
export function afterEdit(table: Int32Array, slot: number): number {
  const deletion = (table[(slot - 1) | 0] + 1) | 0;
  const lead = (deletion - table[(slot + 1) | 0]) | 0;
  // A maximum without a branch, which would be mispredicted half the time.
  return (deletion - (lead & (lead >> 31))) | 0;
}
