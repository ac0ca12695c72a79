import { asShare } from '../base/meter.js';
import { gapOf } from './box.js';
import { Choice, wantsHistory } from './choice/choice.js';
import { handOver } from './handover.js';
import { Proof, type Stretch } from './proof/proof.js';
import type { Measured, Search, Task } from './search.js';

/** The proofs that a box and its stretches get. */
export const PROOFS = 2;
/** Only a stretch of at most this share of its box gets new proofs, which keeps their total time linear. */
const SMALLER_SHARE = 0.75;
/** A stretch with fewer edits than this is searched a second time sooner than its anchors are found. */
const WORTH_ANCHORING = 256;
/** Setting out on a stretch takes about this many steps. */
const STRETCH_STEPS = 64;
/** The progress of a box once it has a guide. */
const GUIDED = 0.05;

/**
 * Finds the distance of a box. The wavefront rules out one distance after another, and before each
 * round the choice may hand the box to the proof, or to another method.
 */
export function measure(search: Search, task: Task): Measured {
  const { pair, wavefront, meter } = search;
  const keys = pair.kind === 'keys' ? pair : null;
  const { box, limit } = task;
  // The wavefront's anchors hold only for the paths through the box's own snake, so a stretch gets none.
  const wantsSnake = task.wantsScript && task.isFirst;
  const keepsHistory = wantsSnake && wantsHistory(search);
  let choice: Choice | null = null;
  let proof: Proof | null = null;
  for (let slack = 0; ; slack++) {
    const distance = gapOf(box) + 2 * slack;
    if (distance >= limit) return { distance: limit, snake: null };
    if (distance === box.n + box.m) return { distance, snake: null };

    choice ??= Choice.whileMeasuring(search, task, slack);
    choice?.noteWavefront(distance, slack > 0 ? wavefront.crossed : 0);
    if (task.proofs > 0 && choice?.wantsProof()) {
      proof ??= new Proof(choice.pair, task, choice.bits);
      choice.noteGuide(proof.guide, proof.guideCost);
      meter?.report(GUIDED);
      const stretches = proof.exhausted ? null : proof.stretches(choice.proofBudget());
      if (stretches) return byStretches(search, task, stretches, proof.guideCost);
    }
    if (choice?.wantsHandover()) return handOver(search, choice);

    const hasMet = wavefront.tryDistance(box, slack, keepsHistory);
    if (keys?.isOverBudget) return { distance: limit, snake: null };
    if (hasMet) {
      // The script takes about as many comparisons as the distance did: it is too late to intern.
      keys?.liftBudget();
      const isCut = wantsSnake && distance > 1;
      return { distance, snake: isCut ? wavefront.snakeWithAnchors(box, search.anchors) : null };
    }
    meter?.report((wavefront.crossed / Math.min(box.n, box.m)) ** 2);
  }
}

/** Adds up the distances of the stretches between proved anchors. The sum is at most `guideCost`. */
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
    // A stretch's snake is of no use, but the anchors found with it spare a second search, which is worth 1.5×.
    distance += asShare(meter, done, done + share, () => measure(search, inner)).distance;
    if (distance === task.limit) break;
    done += share;
    meter?.spend(STRETCH_STEPS);
  }
  return { distance, snake: null };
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
