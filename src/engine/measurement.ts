import { allocate } from '../base/memory.js';
import { type Box, gapOf, middleCost, type Snake, snakeDirection } from './box.js';
import { Choice, MIN_SURVEY_DISTANCE } from './choice.js';
import { measureUnbounded } from './columns/bounds.js';
import { Survey } from './columns/survey.js';
import { wavefrontStates } from './estimates.js';
import { Proof, type ProvedStretch } from './proof/proof.js';
import { VERY_SHORT } from './short/search.js';
import { Toolbox } from './toolbox.js';
import { expectStates } from './warmth.js';
import { Wavefront } from './wavefront/wavefront.js';
import { Workspace } from './workspace.js';

/** A box whose distance is sought. */
export interface Task {
  readonly box: Box;
  /** The edits that lead up to it. */
  readonly cost: number;
  /** The distance is known to be no smaller. */
  readonly floor: number;
  /** The distance at which to give up. */
  readonly limit: number;
  /** Whether it is to be cut afterwards. */
  readonly scripted: boolean;
  /** Whether it is the first box, whose snake is the rule's, and not a stretch. */
  readonly isFirst: boolean;
  /** The proofs that may yet be tried, on it and on what they leave, unless one makes it much smaller. */
  readonly proofs: number;
  readonly workspace: Workspace;
  readonly onProgress: ((share: number) => void) | null;
}

/** So many proofs are tried until a stretch is down to this share, which keeps their sum linear. */
export const PROOFS = 2;
const SMALLER_SHARE = 0.75;
/** A stretch that costs less is searched again in less time than its anchors take to find. */
const WORTH_CUTTING = 256;
/** The wavefront tables of all short stretches, one after the other. */
const STRETCH_WORKSPACE = 1024;

/** Setting up the search of a stretch takes about this many steps. */
const STRETCH_STEPS = 64;

/** Finds the distance of a box: by the wavefront, until another method looks quicker. */
export class Measurement {
  wavefront: Wavefront | null = null;
  /** The search that found the distance, if one search did. */
  private finished: Survey | Wavefront | null = null;
  private choice: Choice | null = null;
  private proof: Proof | null = null;

  constructor(
    private readonly tools: Toolbox,
    private readonly task: Task,
  ) {}

  /** The distance, or the limit if that is no larger. */
  run(): number {
    const { tools } = this;
    const { box, floor, limit, scripted, workspace, onProgress } = this.task;
    const gap = gapOf(box);
    if (floor > gap) expectStates(wavefrontStates(box, floor));
    // Raw input leaves a long wavefront for another method, so it can do without anchors when cold.
    const retraceable = scripted && this.task.isFirst && !(tools.integers && tools.cold);
    for (let slack = 0; ; slack++) {
      const distance = gap + 2 * slack;
      if (distance >= limit) return limit;
      if (distance === box.n + box.m) return distance;
      const found = tools.integers ? this.tryOthers(distance) : undefined;
      if (found !== undefined) return found;

      const wavefront = (this.wavefront ??= new Wavefront(
        tools.pair,
        tools.meter,
        workspace,
        limit - 1,
      ));
      if (wavefront.tryDistance(box, slack, retraceable)) {
        this.finished = wavefront;
        return distance;
      }
      onProgress?.((wavefront.crossed / Math.min(box.n, box.m)) ** 2);
    }
  }

  /** The box's snake, if the search that is done holds it. Its anchors are noted on the way. */
  cut(distance: number): Snake | null {
    const { finished, tools } = this;
    const { box, cost } = this.task;
    if (finished instanceof Survey) {
      const anchors = tools.openAnchors(distance);
      const { x, y, n, m } = finished.box;
      anchors.set(cost + distance, x + n, y + m);
      return finished.cut(distance, middleCost(distance), cost, anchors);
    }
    if (!finished) return null;
    const snake = finished.snake(box, snakeDirection(box));
    if (finished.worthRetracing) finished.addAnchors(snake, tools.openAnchors(distance));
    return snake;
  }

  /** The result of `run`, if it is time to leave the wavefront, which has ruled out all below `least`. */
  private tryOthers(least: number): number | undefined {
    const { tools, task, wavefront } = this;
    const { box } = task;
    const early =
      !wavefront || least < MIN_SURVEY_DISTANCE / 2 || box.n + box.m <= VERY_SHORT || tools.cold;
    if (early && tools.method === 'auto') return undefined;

    const choice = (this.choice ??= new Choice(tools, task));
    if (choice.core.n === 0 || choice.core.m === 0) return undefined;
    if (tools.mustSurvey) return this.survey(choice);
    choice.update(least, wavefront?.crossed ?? 0);
    const surveying = !early && choice.prefersSurvey();
    const proved = task.proofs > 0 ? this.tryProof(choice, surveying) : undefined;
    return proved ?? (surveying && choice.prefersSurvey() ? this.survey(choice) : undefined);
  }

  private tryProof(choice: Choice, surveying: boolean): number | undefined {
    const { tools } = this;
    const forced = tools.method === 'proof';
    if (!this.proof) {
      if (!forced && !choice.prefersGuide(surveying)) return undefined;
      this.proof = new Proof(tools.grams, this.task, choice.bits, tools.emptyArena());
      choice.limitTo(this.proof.guideCost);
    }
    if (this.proof.exhausted) return undefined;
    const stretches = this.proof.stretches(forced ? Infinity : choice.proofBudget());
    return stretches ? this.sum(stretches, this.proof.guideCost) : undefined;
  }

  private survey(choice: Choice): number {
    const { scripted, onProgress } = this.task;
    const { least } = choice;
    const limit = Math.min(this.task.limit, choice.bound + 1);
    const guideCost = this.proof?.guideCost ?? Infinity;
    const survey = (this.finished = this.tools.openSurvey(
      choice.part,
      snakeDirection(choice.part),
      choice.likely,
    ));
    return measureUnbounded(survey, { least, limit, guideCost, traceable: scripted, onProgress });
  }

  /** Measures the stretches between proved anchors. Together they cost no more than `most`. */
  private sum(stretches: Iterable<ProvedStretch>, most: number): number {
    const { tools, task } = this;
    const anchors = task.scripted ? tools.openAnchors(Math.min(most, task.limit)) : null;
    const tables = allocate(STRETCH_WORKSPACE);
    let distance = 0;
    let done = 0;
    for (const { box, core, bound } of stretches) {
      anchors?.set(task.cost + distance, box.x, box.y);
      const room = task.limit - distance;
      const scripted = task.scripted && bound >= WORTH_CUTTING;
      const measurement = new Measurement(tools, {
        box: scripted ? box : core,
        cost: task.cost + distance,
        floor: 0,
        // With no need to cut it, it is enough to rule out less than the guide's cost.
        limit: Math.min(room, scripted ? bound + 1 : bound),
        scripted,
        isFirst: false,
        proofs: box.n <= SMALLER_SHARE * task.box.n ? PROOFS : task.proofs - 1,
        workspace: new Workspace(tables, 0),
        onProgress:
          task.onProgress && ((share) => task.onProgress?.((done + share * bound) / most)),
      });
      const found = measurement.run();
      if (found === room) return task.limit;
      // A survey's anchors hold for all paths; the wavefront's only for those through its snake.
      if (scripted && measurement.finished instanceof Survey) measurement.cut(found);
      distance += found;
      done += bound;
      tools.meter?.spend(STRETCH_STEPS);
    }
    return distance;
  }
}
