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

/** The search that finds the middle snake: the forward one if the distance is odd, as it is when n + m is odd. */
export function snakeDirection(box: Box): Direction {
  return (box.n + box.m) & 1 ? FORWARD : BACKWARD;
}

/** The search steps that the wavefront takes to cross `box` once. */
export function wavefrontSteps(box: Box, distance: number): number {
  const slack = (distance - gapOf(box)) / 2;
  return (slack + 1) * (distance - slack + 1);
}

/** The 32-bit words that the bit-parallel method computes to cross `box` once. */
export function passWords(box: Box, distance: number): number {
  const meanBand = (distance + gapOf(box)) / 2;
  return (Math.min(box.n, box.m) * meanBand) / 32;
}

/** Turns a snake whose x and y count from one corner of `box` into a snake in the whole graph's coordinates. */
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
