import { BACKWARD, type Box, FORWARD } from './box.js';
import type { IntegerPair } from './pairs/pair.js';

/**
 * Cuts off as much of a box's common suffix as every shortest path matches in place.
 *
 * Cutting all of it would change the script: a path may enter the suffix off its diagonal. From
 * there it can only skip elements of one side, so it joins the diagonal no later than the greedy
 * path from the edge of the box does. In all but repetitive input, that is soon.
 */
export function withoutTail(pair: IntegerPair, box: Box): Box {
  const suffix = pair.run(box.x + box.n, box.y + box.m, Math.min(box.n, box.m), BACKWARD);
  const n = box.n - suffix;
  const m = box.m - suffix;
  if (suffix < n + m) return box;

  const joins = (x: number, y: number, skipsA: boolean): number => {
    while (x - n !== y - m && x < box.n && y < box.m) {
      const matches = pair.run(box.x + x, box.y + y, Math.min(box.n - x, box.m - y), FORWARD);
      x += skipsA ? matches + 1 : matches;
      y += skipsA ? matches : matches + 1;
      pair.meter?.spend(1);
    }
    return Math.max(x - n, y - m);
  };
  const kept = Math.max(joins(0, m, true), joins(n, 0, false));
  return { x: box.x, y: box.y, n: n + kept, m: m + kept };
}
