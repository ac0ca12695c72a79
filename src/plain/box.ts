/**
 * The edit graph of `a` = abc and `b` = bcd, with a shortest path:
 *
 *         a   b   c
 *       o───o   ·   ·      a step right deletes an element of `a`
 *     b       ╲
 *       ·   ·   o   ·      a step along a diagonal is a match, and is free
 *     c           ╲
 *       ·   ·   ·   o
 *     d             │      a step down inserts an element of `b`
 *       ·   ·   ·   o
 *
 * | word     | Myers' letter | meaning                                                 |
 * | -------- | ------------- | ------------------------------------------------------- |
 * | point    | x, y          | x elements of `a` and y of `b` are consumed             |
 * | diagonal | k             | x − y                                                   |
 * | cost     | d             | the fewest edits that reach a point                     |
 * | snake    |               | a run of matches, perhaps empty                         |
 * | distance | D             | the cost of crossing a box                              |
 * | gap      | Δ             | the edits that the lengths alone force: abs(n − m)      |
 * | slack    | P             | the pairs of edits beyond the gap: (distance − gap) / 2 |
 *
 * A distance that is not yet known is at least the `floor` and at most the `bound`. The `limit` is the
 * distance at which the caller gives up. A search step advances one diagonal by one edit.
 */

/** A part of the edit graph: `a[x, x + n)` against `b[y, y + m)`. */
export interface Box {
  readonly x: number;
  readonly y: number;
  readonly n: number;
  readonly m: number;
}

/**
 * Which end of a box a search starts from. `i ^ direction` is i forwards and −i − 1 backwards,
 * so one loop over `origin + (i ^ direction)` serves both.
 */
export type Direction = 0 | -1;
export const FORWARD = 0;
export const BACKWARD = -1;

export function gapOf(box: Box): number {
  return Math.abs(box.n - box.m);
}

/** The edits before the middle snake, in a box of this distance. */
export function middleCost(distance: number): number {
  return (distance + 1) >>> 1;
}

/** The distance at which to give up: `dmax`, or else a distance that no script reaches. */
export function limitOf(n: number, m: number, dmax: number): number {
  return dmax > 0 && dmax <= n + m ? dmax : n + m + 1;
}

/** The largest slack that so many search steps can pay for. A search takes (slack + 1)(gap + slack + 1). */
export function slackWithin(gap: number, searchSteps: number): number {
  return ((Math.sqrt(gap * gap + 4 * searchSteps) - gap) >> 1) - 1;
}
