import { BACKWARD, type Box, type Direction, FORWARD } from './box.js';
import type { Pair } from '../plain/pairs.js';
import type { RawPair } from './pairs/raw-pair.js';

/** Trimming an end takes a walk along the core's sides, so an end must be this share of the core to repay it. */
const WORTH_TRIMMING = 1 / 6;

/** `box` without its common prefix and suffix. The core has the same distance as `box`, but not the same script. */
export function coreOf(pair: Pair, box: Box): Box {
  const shorter = Math.min(box.n, box.m);
  const prefix = pair.run(box.x, box.y, shorter, FORWARD);
  const common = prefix + pair.run(box.x + box.n, box.y + box.m, shorter - prefix, BACKWARD);
  return { x: box.x + prefix, y: box.y + prefix, n: box.n - common, m: box.m - common };
}

/**
 * Takes off as much of a box's common prefix and suffix as every shortest path matches in place, so
 * that the new corners are anchors. The columns are then 37 times as fast on one rewritten block.
 */
export function trimmed(pair: RawPair, box: Box, core: Box): Box {
  const head = core.x - box.x;
  const tail = box.n - head - core.n;
  const offTail = trimmable(pair, box, tail, FORWARD);
  const rest = { x: box.x, y: box.y, n: box.n - offTail, m: box.m - offTail };
  const offHead = trimmable(pair, rest, head, BACKWARD);
  return { x: box.x + offHead, y: box.y + offHead, n: rest.n - offHead, m: rest.m - offHead };
}

/**
 * A walk in `direction` ends with `common` matches. Returns how many of those matches can be trimmed.
 *
 * A path may reach the common end off its diagonal. From there the path can only skip elements of one
 * side, so it joins the diagonal no later than the greedy path from the edge of the box does. In all
 * but repetitive input, the greedy path joins soon.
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
