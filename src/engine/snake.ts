import { asShare } from '../base/meter.js';
import {
  BACKWARD,
  type Box,
  type Direction,
  FORWARD,
  type MeasuredBox,
  middleCost,
  type Snake,
  snakeDirection,
} from './box.js';
import { Choice } from './choice/choice.js';
import { handOver } from './handover.js';
import { inconsistent } from '../plain/rule.js';
import type { Pair } from '../plain/pairs.js';
import type { Search } from './search.js';

/** The snake at which the rule cuts `box`. Only the part between the nearest anchors is searched. */
export function middleSnake(search: Search, box: MeasuredBox): Snake {
  const direction = snakeDirection(box);
  const cost = box.cost + middleCost(box.distance);
  const near = search.anchors.around(box, cost, direction);
  const snake = snakeAt(search, near, cost - near.cost, direction);
  const endsAtAnchor = cost === near.cost || cost === near.cost + near.distance;
  return endsAtAnchor ? prolonged(search.pair, snake, box, direction) : snake;
}

/** The snake that lies `cost` edits into `box`. */
function snakeAt(search: Search, box: MeasuredBox, cost: number, direction: Direction): Snake {
  const { wavefront, meter } = search;
  if (search.chains?.covers(box)) return search.chains.snakeAt(box, cost, direction);
  const choice = Choice.forMeasured(search, box);
  if (!choice?.wantsHandover()) {
    wavefront.search(box, box.distance, cost);
    return wavefront.snake(box, direction);
  }
  const share = box.cost / search.distance;
  const { snake } = asShare(meter, share, share, () =>
    handOver(search, choice, direction, () => cost),
  );
  if (!snake) throw inconsistent();
  return snake;
}

/** Lengthens a snake that was cut off at an anchor, up to where its matches end in `box`. */
function prolonged(pair: Pair, { x, y, length }: Snake, box: Box, direction: Direction): Snake {
  if (direction === FORWARD) {
    const room = Math.min(box.x + box.n - x, box.y + box.m - y) - length;
    return { x, y, length: length + pair.run(x + length, y + length, room, FORWARD) };
  }
  const more = pair.run(x, y, Math.min(x - box.x, y - box.y), BACKWARD);
  return { x: x - more, y: y - more, length: length + more };
}
