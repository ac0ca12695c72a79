import { NO_INTS } from '../base/memory.js';
import { type Direction, FORWARD, type MeasuredBox } from './box.js';
import { Workspace } from '../plain/workspace.js';

/**
 * An anchor is a point that every shortest path passes; this keeps at most one for each cost. A snake
 * depends only on the shortest paths, so a search need not look past the nearest anchor on either side of
 * the snake. Once the first box is cut, only the paths through its snake count.
 */
export class Anchors {
  /** x + 1 and y for each cost, so that 0 stands for none. */
  private points: Int32Array = NO_INTS;

  constructor(private readonly workspace: Workspace) {}

  get isEmpty(): boolean {
    return this.points === NO_INTS;
  }

  /** Call this before `set`. Only the first call allocates, so it must cover the whole comparison's distance. */
  reserve(distance: number): void {
    if (this.points === NO_INTS) this.points = this.workspace.take(2 * (distance + 1));
  }

  set(cost: number, x: number, y: number): void {
    this.points[2 * cost] = x + 1;
    this.points[2 * cost + 1] = y;
  }

  /**
   * The part of `box` between the last anchor below `cost` and the first anchor above. An anchor at
   * `cost` itself lies on the snake, so the search in `direction` may end there.
   */
  around(box: MeasuredBox, cost: number, direction: Direction): MeasuredBox {
    const { points } = this;
    if (points === NO_INTS) return box;
    let low = direction === FORWARD ? cost - 1 : cost;
    let high = low + 1;
    while (low > box.cost && points[2 * low] === 0) low--;
    while (high < box.cost + box.distance && points[2 * high] === 0) high++;
    // An anchor with the cost of a corner lies on that corner's diagonal, but may be outside the box.
    const x = Math.max(box.x, points[2 * low] - 1);
    const y = Math.max(box.y, points[2 * low + 1]);
    const anchored = points[2 * high] !== 0;
    const n = Math.min(box.x + box.n, anchored ? points[2 * high] - 1 : box.x + box.n) - x;
    const m = Math.min(box.y + box.m, anchored ? points[2 * high + 1] : box.y + box.m) - y;
    return { x, y, n, m, cost: low, distance: high - low };
  }
}
