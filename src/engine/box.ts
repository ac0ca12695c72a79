import { type Box, type Direction, FORWARD, BACKWARD, gapOf } from '../plain/box.js';

export * from '../plain/box.js';

export interface Point {
  readonly x: number;
  readonly y: number;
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

/** A snake comes from the forward search when the distance is odd, which the lengths decide. */
export function snakeDirection(box: Box): Direction {
  return (box.n + box.m) & 1 ? FORWARD : BACKWARD;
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
