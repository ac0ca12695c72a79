import { MEASURING_SHARE, Meter } from '../base/meter.js';
import { Anchors } from './anchors.js';
import { type Box, type Direction, type Snake, snakeDirection, type Stretch } from './box.js';
import { Arena } from './columns/arena.js';
import { measureUnbounded } from './columns/bounds.js';
import { Survey } from './columns/survey.js';
import { Estimates, MIN_SURVEY_DISTANCE, wavefrontStates } from './estimates.js';
import type { IntegerPair, Pair } from './pairs/pair.js';
import { RawPair } from './pairs/raw-pair.js';
import { VERY_SHORT } from './short/search.js';
import { withoutTail } from './tail.js';
import { Wavefront } from './wavefront/wavefront.js';
import { Workspace } from './workspace.js';

/** How snakes are found. Only tests and benchmarks force a method: the script is the same. */
export type Method = 'auto' | 'wavefront' | 'columns';

/**
 * The wavefront may spend this share of a survey's time before it gives way. More wastes time
 * when the distance is large; less, when the wavefront was about to finish.
 */
const PATIENCE = 0.6;
/** Allows for the recursion, and makes the wavefront give way in the end whatever it guesses. */
const WAVEFRONT_MARGIN = 1.4;

/** Finds the distance and the middle snakes, and chooses the method box by box. */
export class Finder {
  /** The pair, if it is raw. */
  private readonly integers: IntegerPair | null;
  // These are made when first needed, since most calls need only some.
  private wavefront: Wavefront | null = null;
  private estimates: Estimates | null = null;
  private arena: Arena | null = null;
  private anchors: Anchors | null = null;
  /** The search that measured the first box, until it has yielded that box's snake. */
  private first: Survey | Wavefront | null = null;
  private distance = 0;

  /** @param limit the distance at which to give up */
  constructor(
    private readonly pair: Pair,
    private readonly workspace: Workspace,
    private readonly limit: number,
    private readonly meter: Meter | null,
    private readonly scripted: boolean,
    private readonly method: Method,
  ) {
    this.integers = pair instanceof RawPair ? pair : null;
  }

  /** The distance of the first box, or the limit if that is no larger. */
  measure(box: Box): number {
    const { meter, integers, limit } = this;
    const gap = Math.abs(box.n - box.m);
    for (let slack = 0; ; slack++) {
      const distance = (this.distance = gap + 2 * slack);
      if (distance >= limit) return limit;
      if (distance === box.n + box.m) return distance;
      if (integers && this.shouldGiveWay(integers, box, distance)) {
        return (this.distance = this.measureBySurvey(integers, box, distance));
      }
      const wavefront = this.openWavefront();
      if (wavefront.tryDistance(box, slack, this.scripted)) {
        this.first = wavefront;
        return distance;
      }
      if (meter) meter.progress = MEASURING_SHARE * wavefront.coverage ** 2;
    }
  }

  /** The rule's snake of the first box, and then of any box inside it. */
  middleSnake(whole: Stretch): Snake {
    const { first, integers } = this;
    const direction = snakeDirection(whole);
    const cost = whole.cost + ((whole.distance + 1) >>> 1);
    if (first) {
      this.first = null;
      if (first instanceof Survey) return this.cut(first, whole, cost);
      const snake = first.snake(whole, direction);
      this.anchors = first.anchorsAround(snake);
      return snake;
    }

    const box = this.anchors ? this.anchors.around(whole, cost) : whole;
    if (integers && box.n > 0 && box.m > 0 && this.prefersSurvey(integers, box)) {
      const survey = this.openSurvey(integers, box, direction);
      survey.measure({ bound: box.distance, final: true, traceable: true });
      return this.cut(survey, box, cost);
    }
    const wavefront = this.openWavefront();
    wavefront.search(box, box.distance, cost - box.cost);
    return wavefront.snake(box, direction);
  }

  private openWavefront(): Wavefront {
    return (this.wavefront ??= new Wavefront(
      this.pair,
      this.meter,
      this.workspace,
      this.limit - 1,
    ));
  }

  private prefersSurvey(pair: IntegerPair, box: Stretch): boolean {
    if (this.method !== 'auto') return this.method === 'columns';
    if (box.distance < MIN_SURVEY_DISTANCE || box.n + box.m <= VERY_SHORT) return false;
    const estimates = (this.estimates ??= new Estimates(pair, this.scripted));
    // The levels of the recursion below have as many states again.
    const searching = 2 * wavefrontStates(box, box.distance);
    return (
      searching > estimates.leastSurvey(box) && searching > estimates.survey(box, box.distance)
    );
  }

  /** Whether the wavefront, which has ruled out all below `least`, should leave the first box. */
  private shouldGiveWay(pair: IntegerPair, box: Box, least: number): boolean {
    if (this.method !== 'auto') return this.method === 'columns';
    if (least < MIN_SURVEY_DISTANCE / 2 || box.n + box.m <= VERY_SHORT) return false;
    if (least === Math.abs(box.n - box.m)) return false;
    const estimates = (this.estimates ??= new Estimates(pair, this.scripted));
    const spent = wavefrontStates(box, least);
    if (spent < PATIENCE * estimates.leastSurvey(box)) return false;
    if (spent < PATIENCE * estimates.survey(box, least)) return false;
    const likely = this.likelyDistance(box, least);
    return WAVEFRONT_MARGIN * wavefrontStates(box, likely) - spent > estimates.survey(box, likely);
  }

  /** The distance if the rest of the box is like the part that the wavefront has crossed. */
  private likelyDistance(box: Box, least: number): number {
    const gap = Math.abs(box.n - box.m);
    return Math.min(box.n + box.m, gap + (least - gap) / this.openWavefront().coverage);
  }

  private measureBySurvey(pair: IntegerPair, whole: Box, least: number): number {
    const box = withoutTail(pair, whole);
    const survey = this.openSurvey(pair, box, snakeDirection(box));
    const distance = measureUnbounded(survey, least, this.limit, this.scripted, this.meter);
    if (this.scripted && distance < this.limit) {
      this.first = survey;
      this.anchors = new Anchors(this.workspace, distance);
      this.anchors.set(distance, box.x + box.n, box.y + box.m);
    }
    return distance;
  }

  private openSurvey(pair: IntegerPair, box: Box, direction: Direction): Survey {
    return new Survey(pair, box, direction, (this.arena ??= new Arena()));
  }

  private cut(survey: Survey, box: Stretch, cost: number): Snake {
    this.anchors ??= new Anchors(this.workspace, this.distance);
    return survey.cut(box.distance, cost - box.cost, box.cost, this.anchors);
  }
}
