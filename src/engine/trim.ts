import { BACKWARD, type Box, type Direction, FORWARD } from './box.js';
import type { Pair } from '../plain/pairs.js';
import type { RawPair } from './pairs/raw-pair.js';

/** Trimming takes time in proportion to the core, so a common end shorter than this share of the core is kept. */
const WORTH_TRIMMING = 1 / 6;

/** The core of `box`: the box without its common prefix and suffix. It has the same distance, but another script. */
export function coreOf(pair: Pair, box: Box): Box {
  const shorter = Math.min(box.n, box.m);
  const prefix = pair.run(box.x, box.y, shorter, FORWARD);
  const common = prefix + pair.run(box.x + box.n, box.y + box.m, shorter - prefix, BACKWARD);
  return { x: box.x + prefix, y: box.y + prefix, n: box.n - common, m: box.m - common };
}

/**
 * Takes off as much of a box's common prefix and suffix as every shortest path matches in place, so that
 * the new corners are anchors and the script stays libmba's. The bit-parallel method is then 37 times as
 * fast on one rewritten block.
 */
export function trimmed(pair: RawPair, box: Box, core: Box): Box {
  const prefix = core.x - box.x;
  const suffix = box.n - prefix - core.n;
  const offEnd = trimmable(pair, box, suffix, FORWARD);
  const rest = { x: box.x, y: box.y, n: box.n - offEnd, m: box.m - offEnd };
  const offStart = trimmable(pair, rest, prefix, BACKWARD);
  return { x: box.x + offStart, y: box.y + offStart, n: rest.n - offStart, m: rest.m - offStart };
}

/**
 * Seen in `direction`, `box` ends with `common` matches. Returns how many of them every shortest path takes.
 *
 * A path may enter that common end beside its diagonal. From there it can only skip elements of one side,
 * so it joins the diagonal no later than a greedy path from the edge of the box does. Unless the input
 * repeats itself, that is soon.
 */
function trimmable(pair: RawPair, box: Box, common: number, direction: Direction): number {
  const n = box.n - common;
  const m = box.m - common;
  if (common <= WORTH_TRIMMING * (n + m)) return 0;

  const forward = direction === FORWARD;
  const joins = (x: number, y: number, skipsA: boolean): number => {
    while (x - n !== y - m && x < box.n && y < box.m) {
      const max = Math.min(box.n - x, box.m - y);
      const matches = pair.run(
        box.x + (forward ? x : box.n - x),
        box.y + (forward ? y : box.m - y),
        max,
        direction,
      );
      x += skipsA ? matches + 1 : matches;
      y += skipsA ? matches : matches + 1;
      pair.meter?.spend(2);
    }
    return Math.max(x - n, y - m);
  };
  return common - Math.max(joins(0, m, true), joins(n, 0, false));
}
