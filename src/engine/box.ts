/**
 * The words of the engine, with their letters in Myers' paper:
 *
 * | word     | letter | meaning                                                   |
 * | -------- | ------ | --------------------------------------------------------- |
 * | point    | x, y   | x elements of `a` and y of `b` are consumed               |
 * | diagonal | k      | x − y                                                     |
 * | cost     | d      | the fewest edits that reach a point                       |
 * | distance | D      | the cost of crossing a box                                |
 * | gap      | Δ      | the edits that the lengths alone force: abs(n − m)        |
 * | slack    | P      | the pairs of edits beyond the gap: (distance − gap) / 2   |
 *
 * Three words say what is known of a distance: it is at least the `floor` and at most the `bound`,
 * and at the `limit` the caller gives up.
 *
 * docs/how-it-works.md has the lemmas that the code rests on.
 */

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A part of the edit graph: `a[x, x + n)` against `b[y, y + m)`. */
export interface Box {
  readonly x: number;
  readonly y: number;
  readonly n: number;
  readonly m: number;
}

/** A box on the way of a shortest path: `cost` edits lead up to the box, and `distance` more cross it. */
export interface MeasuredBox extends Box {
  readonly cost: number;
  readonly distance: number;
}

/** A run of matches, perhaps empty, from the point (x, y). */
export interface Snake {
  readonly x: number;
  readonly y: number;
  readonly length: number;
}

/**
 * Which end of a box a search starts from. Step `i` of the search reads the element at
 * `origin + (i ^ direction)`, so one loop serves both.
 */
export type Direction = 0 | -1;
export const FORWARD = 0;
export const BACKWARD = -1;

/** A snake comes from the forward search when the distance is odd, which the lengths decide. */
export function snakeDirection(box: Box): Direction {
  return (box.n + box.m) & 1 ? FORWARD : BACKWARD;
}

/** The edits before the rule's snake, in a box of this distance. */
export function middleCost(distance: number): number {
  return (distance + 1) >>> 1;
}

export function gapOf(box: Box): number {
  return Math.abs(box.n - box.m);
}

/** The states that the wavefront computes to cross `box` once. */
export function wavefrontStates(box: Box, distance: number): number {
  const slack = (distance - gapOf(box)) / 2;
  return (slack + 1) * (distance - slack + 1);
}

/** The words that the columns compute to cross `box` once. */
export function passWords(box: Box, distance: number): number {
  const meanBand = (distance + gapOf(box)) / 2;
  return (Math.min(box.n, box.m) * meanBand) / 32;
}

/** The distance at which to give up: `dmax`, or else a distance that no script reaches. */
export function limitOf(n: number, m: number, dmax: number): number {
  return dmax > 0 && dmax <= n + m ? dmax : n + m + 1;
}

/** Places a snake that was measured from one end of `box`. */
export function placeSnake(
  box: Box,
  direction: Direction,
  x: number,
  y: number,
  length: number,
): Snake {
  return direction === FORWARD
    ? { x: box.x + x, y: box.y + y, length }
    : { x: box.x + box.n - x - length, y: box.y + box.m - y - length, length };
}
