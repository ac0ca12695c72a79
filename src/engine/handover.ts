import { asShare } from '../base/meter.js';
import { type Direction, middleCost, type Snake, snakeDirection } from './box.js';
import type { Choice } from './choice/choice.js';
import { measureByPasses } from './bit-parallel/bounds.js';
import { BitParallel } from './bit-parallel/bit-parallel.js';
import { Chains } from './hunt-szymanski/chains.js';
import { HuntSzymanski } from './hunt-szymanski/hunt-szymanski.js';
import type { Measured, Search } from './search.js';
import { copies } from './short/copies.js';
import { solveByTable } from './short/upper-path.js';
import { Symbols } from './symbols/symbols.js';
import { tightBound } from './tight-bound.js';

/** The progress of a box before its tight bound, after it, and once its distance is known. */
const UNBOUNDED = 0.15;
const BOUNDED = 0.25;
const MEASURED = 0.9;

/**
 * Solves a task for which the wavefront has given way: by Hunt–Szymanski, the table or the bit-parallel method.
 * The table writes its box at once, and so gives no snake.
 *
 * @param snakeCost gives the edits before the wanted snake, from the distance of the box
 */
export function handOver(
  search: Search,
  choice: Choice,
  direction: Direction = snakeDirection(choice.part),
  snakeCost: (distance: number) => number = middleCost,
): Measured {
  const { pair, part, floor, guide } = choice;
  const { box, cost, wantsScript } = choice.task;
  const limit = choice.bound + 1;

  // The match points are not counted where the table would beat even one for each element.
  const isCounted = choice.methodFor(Math.min(part.n, part.m)) !== 'table';
  const symbols = isCounted ? new Symbols(pair, part) : null;
  const method = symbols && choice.methodFor(symbols.matchPoints);
  if (!symbols || method === 'table') {
    pair.meter?.spend(part.n + part.m);
    copies.load(pair, wantsScript ? box : part);
    const distance = solveByTable(floor, limit - 1, wantsScript ? search.script : null);
    return { distance: Math.min(distance, limit), snake: null };
  }

  if (method === 'hunt-szymanski') {
    const ranked = new HuntSzymanski(symbols, wantsScript);
    const distance = Math.min(ranked.distance, limit);
    if (distance === limit || !wantsScript) return { distance, snake: null };
    search.chains = new Chains(ranked, cost);
    const snake = search.chains.snakeAt({ ...box, cost, distance }, snakeCost(distance), direction);
    return { distance, snake };
  }

  // The bound comes first, since its searches use the kernel's memory too.
  const { meter } = pair;
  const isTight = choice.wantsTightBound();
  const tight = isTight
    ? asShare(meter, UNBOUNDED, BOUNDED, () => tightBound(pair, box, guide))
    : limit;
  const bitParallel = new BitParallel(symbols, direction, method === 'kernel');
  const unknown = {
    floor,
    limit: Math.min(limit, tight + 1),
    hasGuide: !!guide,
    isTight,
    wantsScript,
  };
  const distance = asShare(meter, isTight ? BOUNDED : 0, wantsScript ? MEASURED : 1, () =>
    measureByPasses(bitParallel, unknown),
  );
  if (distance === limit || !wantsScript) return { distance, snake: null };
  const { anchors } = search;
  anchors.reserve(Math.max(distance, search.distance));
  anchors.set(cost + distance, part.x + part.n, part.y + part.m);
  const trace = (): Snake => bitParallel.snakeAt(snakeCost(distance), cost, distance, anchors);
  return { distance, snake: asShare(meter, MEASURED, 1, trace) };
}
