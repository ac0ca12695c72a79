import { asShare } from '../base/meter.js';
import { type Box, gapOf, middleCost, type Snake, snakeDirection } from './box.js';
import { Choice, type Question, wantsHistory } from './choice/choice.js';
import { measureByPasses } from './columns/bounds.js';
import { Columns } from './columns/columns.js';
import { Chains } from './points/chains.js';
import { Points } from './points/points.js';
import { Proof, type Stretch } from './proof/proof.js';
import type { Search } from './search.js';
import { Symbols } from './symbols/symbols.js';

/** So many proofs are tried until a stretch is down to this share, which keeps their sum linear. */
const PROOFS = 2;
const SMALLER_SHARE = 0.75;
/** A stretch that costs less is searched again in less time than its anchors take to find. */
const WORTH_ANCHORING = 256;
/** Setting out on a stretch takes about this many steps. */
const STRETCH_STEPS = 64;

/**
 * A box whose distance is sought: the first one, or a stretch that a proof has left. It adds the
 * box's place in the whole search to the `Question` that the choice sees.
 */
interface Task extends Question {
  readonly isFirst: boolean;
  /** The edits that lead up to it. */
  readonly cost: number;
  /** The proofs that may yet be tried, on it and on what they leave. */
  readonly proofs: number;
}

interface Measured {
  /** The distance, or the limit if that is no larger. */
  readonly distance: number;
  /** If a script is wanted, and the search that is done holds the middle snake: finds it, and anchors. */
  readonly findSnake: (() => Snake) | null;
}

export function firstTask(box: Box, floor: number, limit: number, wantsScript: boolean): Task {
  return { box, floor, limit, wantsScript, isFirst: true, cost: 0, proofs: PROOFS };
}

/**
 * Finds the distance of a box. The wavefront rules out one distance after another, and before each
 * the choice may hand the box to the proof, the points or the columns.
 */
export function measure(search: Search, task: Task): Measured {
  const { wavefront, choosing, meter } = search;
  const { box, limit } = task;
  // The wavefront's anchors hold only for the paths through its snake, so a stretch takes none.
  const wantsSnake = task.wantsScript && task.isFirst;
  const keepsHistory = wantsSnake && wantsHistory(choosing);
  let choice: Choice | null = null;
  let proof: Proof | null = null;
  for (let slack = 0; ; slack++) {
    const distance = gapOf(box) + 2 * slack;
    if (distance >= limit) return { distance: limit, findSnake: null };
    if (distance === box.n + box.m) return { distance, findSnake: null };

    choice ??= choosing && Choice.whileMeasuring(choosing, task, slack);
    choice?.noteWavefront(distance, slack > 0 ? wavefront.crossed : 0);
    if (task.proofs > 0 && choice?.wantsProof()) {
      proof ??= new Proof(choice.pair, task, choice.bits);
      choice.noteGuide(proof.guideCost);
      const stretches = proof.exhausted ? null : proof.stretches(choice.proofBudget());
      if (stretches) return byStretches(search, task, stretches, proof.guideCost);
    }
    if (choice?.wantsSymbols()) {
      const symbols = new Symbols(choice.pair, choice.part);
      if (choice.wantsPoints(symbols)) return byPoints(search, task, symbols);
      return byColumns(search, task, choice, symbols);
    }

    if (wavefront.tryDistance(box, slack, keepsHistory)) {
      const findSnake = (): Snake => wavefront.snakeWithAnchors(box, search.anchors);
      return { distance, findSnake: wantsSnake ? findSnake : null };
    }
    meter?.report((wavefront.crossed / Math.min(box.n, box.m)) ** 2);
  }
}

function byPoints(search: Search, { cost, limit, wantsScript }: Task, symbols: Symbols): Measured {
  const points = new Points(symbols, wantsScript);
  if (wantsScript && points.distance < limit) search.chains = new Chains(points, cost);
  return { distance: Math.min(points.distance, limit), findSnake: null };
}

function byColumns(
  { kernel, anchors }: Search,
  task: Task,
  choice: Choice,
  symbols: Symbols,
): Measured {
  const { part, floor, guideCost } = choice;
  const { cost, wantsScript } = task;
  const limit = Math.min(task.limit, choice.bound + 1);
  const columns = new Columns(symbols, snakeDirection(part), choice.wantsKernel() ? kernel : null);
  const distance = measureByPasses(columns, { floor, limit, guideCost, wantsScript });
  const findSnake = (): Snake => {
    anchors.reserve(distance);
    anchors.set(cost + distance, part.x + part.n, part.y + part.m);
    return columns.snakeAt(middleCost(distance), { cost, distance }, anchors);
  };
  return { distance, findSnake: wantsScript ? findSnake : null };
}

/** Adds up the stretches between proved anchors. Together they cost no more than the guide. */
function byStretches(
  search: Search,
  task: Task,
  stretches: Iterable<Stretch>,
  guideCost: number,
): Measured {
  const { anchors, meter } = search;
  if (task.wantsScript) anchors.reserve(Math.min(guideCost, task.limit));
  let distance = 0;
  let done = 0;
  for (const stretch of stretches) {
    if (task.wantsScript) anchors.set(task.cost + distance, stretch.box.x, stretch.box.y);
    const inner = stretchTask(task, stretch, distance);
    const share = stretch.bound / guideCost;
    const measured = asShare(meter, done, done + share, () => measure(search, inner));
    distance += measured.distance;
    if (distance === task.limit) break;
    // Only its anchors are of use. Finding them now, and not by a second search, is worth 1.5×.
    measured.findSnake?.();
    done += share;
    meter?.spend(STRETCH_STEPS);
  }
  return { distance, findSnake: null };
}

/** @param before the edits of the stretches before this one */
function stretchTask(outer: Task, { box, core, bound }: Stretch, before: number): Task {
  const wantsScript = outer.wantsScript && bound >= WORTH_ANCHORING;
  return {
    box: wantsScript ? box : core,
    floor: 0,
    // For the distance alone, it is enough to rule out less than the guide pays.
    limit: Math.min(outer.limit - before, wantsScript ? bound + 1 : bound),
    wantsScript,
    isFirst: false,
    cost: outer.cost + before,
    proofs: box.n <= SMALLER_SHARE * outer.box.n ? PROOFS : outer.proofs - 1,
  };
}
