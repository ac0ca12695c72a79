import { MEASURING_SHARE } from '../base/meter.js';
import {
  BACKWARD,
  type Box,
  type Direction,
  FORWARD,
  middleCost,
  type Snake,
  snakeDirection,
  type Stretch,
} from './box.js';
import { surveyedPart } from './choice.js';
import { Measurement, PROOFS } from './measurement.js';
import { Toolbox } from './toolbox.js';
import { Wavefront } from './wavefront/wavefront.js';

/** Finds the distance of the first box, and then the rule's snakes. */
export class Finder {
  /** The measurement of the first box, until it has yielded that box's snake. */
  private first: Measurement | null = null;
  private wavefront: Wavefront | null = null;
  private distance = 0;

  /** @param limit the distance at which to give up */
  constructor(
    private readonly tools: Toolbox,
    private readonly limit: number,
  ) {}

  get anchored(): boolean {
    return this.tools.anchors !== null;
  }

  /** The distance of the first box, or the limit if that is no larger. */
  measure(box: Box, floor: number): number {
    const { tools, limit } = this;
    const { meter, workspace, scripted } = tools;
    const onProgress = meter && ((share: number) => (meter.progress = MEASURING_SHARE * share));
    this.first = new Measurement(tools, {
      box,
      cost: 0,
      floor,
      limit,
      scripted,
      isFirst: true,
      proofs: PROOFS,
      workspace,
      onProgress,
    });
    this.distance = this.first.run();
    this.wavefront = this.first.wavefront;
    return this.distance;
  }

  /** The rule's snake of the first box, and then of any box inside it. */
  middleSnake(whole: Stretch): Snake {
    const { first, tools } = this;
    this.first = null;
    const known = first?.cut(whole.distance);
    if (known) return known;

    const direction = snakeDirection(whole);
    const cost = whole.cost + middleCost(whole.distance);
    const stretch = tools.anchors?.around(whole, cost, direction) ?? whole;
    const snake = this.search(stretch, cost - stretch.cost, direction);
    const cutShort = cost === stretch.cost || cost === stretch.cost + stretch.distance;
    return cutShort ? this.prolonged(snake, whole, direction) : snake;
  }

  /** The snake that lies `cost` edits into `stretch`. */
  private search(stretch: Stretch, cost: number, direction: Direction): Snake {
    const { tools } = this;
    const part = surveyedPart(tools, stretch);
    if (part) {
      const survey = tools.openSurvey(part, direction, stretch.distance);
      survey.measure({ bound: stretch.distance, final: true, traceable: true });
      return survey.cut(stretch.distance, cost, stretch.cost, tools.openAnchors(this.distance));
    }
    this.wavefront ??= new Wavefront(tools.pair, tools.meter, tools.workspace, this.limit - 1);
    this.wavefront.search(stretch, stretch.distance, cost);
    return this.wavefront.snake(stretch, direction);
  }

  /** A snake that ended at an anchor, up to where its matches end in `box`. */
  private prolonged({ x, y, length }: Snake, box: Box, direction: Direction): Snake {
    const { pair } = this.tools;
    if (direction === FORWARD) {
      const room = Math.min(box.x + box.n - x, box.y + box.m - y) - length;
      return { x, y, length: length + pair.run(x + length, y + length, room, FORWARD) };
    }
    const more = pair.run(x, y, Math.min(x - box.x, y - box.y), BACKWARD);
    return { x: x - more, y: y - more, length: length + more };
  }
}
