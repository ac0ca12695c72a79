import { allocate } from '../../base/memory.js';
import { Meter } from '../../base/meter.js';
import { Anchors } from '../anchors.js';
import {
  BACKWARD,
  type Box,
  type Direction,
  FORWARD,
  gapOf,
  placeSnake,
  type Snake,
  snakeDirection,
} from '../box.js';
import { inconsistent } from '../../plain/rule.js';
import { afterEdit, type SweepingPair } from '../pairs/pair.js';
import { Workspace } from '../../plain/workspace.js';
import { Frontier } from './frontier.js';
import { FIRST_KEPT_COST, History, historySize } from './history.js';
import { retrace, retraceSize } from './retrace.js';

// The wavefront is Myers' search from both corners of a box, which finds its distance D and its middle snake. A
// long box starts with it, and keeps it if the edits are few or the input comes through callbacks. It leaves out
// the diagonals that no shortest path can reach (frontier.ts), and so takes O(D·P) search steps and O(D) memory.

/** Besides one slot for each edit, a frontier's table holds diagonal 0 and a guard at each end. */
const EXTRA_SLOTS = 3;
/** Slots to spare in a new table, since allocating takes as long as hundreds of search steps. */
const SPARE_SLOTS = 128;
/** Finding anchors (retrace.ts) pays once the slack is this many times the spacing of the history. */
const RETRACE_SLACK = 3;

/** The two frontiers of a search, and the test of whether they have met. */
export class Wavefront {
  private readonly forward: Frontier;
  private readonly backward: Frontier;
  /** How many edits away from the far corner's diagonal the frontiers may make. */
  private slack = 0;

  /** @param maxDistance no search goes further */
  constructor(
    pair: SweepingPair,
    meter: Meter | null,
    private readonly workspace: Workspace,
    private readonly maxDistance: number,
  ) {
    const room = Math.min(maxDistance + 1 + EXTRA_SLOTS, workspace.free >>> 1);
    this.forward = new Frontier(pair, meter, FORWARD, workspace.takeDirty(room));
    this.backward = new Frontier(pair, meter, BACKWARD, workspace.takeDirty(room));
  }

  /** How much of the box's shorter side the two frontiers have crossed together. */
  get crossed(): number {
    const { n, m, reach } = this.forward;
    return Math.max(0, Math.min(reach + this.backward.reach - Math.max(0, n - m), n, m));
  }

  /**
   * Tells whether the distance of `box` is its gap plus twice `slack`. Call it with a slack of 0, 1,
   * 2 and so on: each call resumes the last, so not knowing the distance costs no extra step.
   *
   * @param keepsHistory the same in every call. Without a history, `snakeWithAnchors` finds no anchors.
   */
  tryDistance(box: Box, slack: number, keepsHistory: boolean): boolean {
    const { forward, backward } = this;
    const gap = gapOf(box);
    const cost = ((gap + 1) >>> 1) + slack;
    const needed = cost + slack + EXTRA_SLOTS;
    if (slack === 0) {
      this.reserve(needed);
      this.begin(box, cost, gap - cost, 0, (forward.table.length - needed) >> 1);
    } else {
      if (needed > forward.table.length) this.outgrow(needed);
      forward.widen(slack);
      backward.widen(slack);
      this.slack = slack;
    }
    if (keepsHistory && !forward.history && cost >= FIRST_KEPT_COST) this.beginHistory(box);
    return forward.reach + backward.reach >= box.n && this.meeting() !== undefined;
  }

  /** Searches a box of known distance until the frontiers meet, `cost` edits from its start. */
  search(box: Box, distance: number, cost: number): void {
    const slack = (distance - gapOf(box)) >> 1;
    const longer = Math.max(cost, distance - cost);
    if (slack < 0 || slack > Math.min(box.n, box.m)) throw inconsistent();
    this.reserve(longer + Math.min(slack, longer) + EXTRA_SLOTS);
    this.begin(box, cost, distance - cost, slack, Math.min(slack, longer));
  }

  /** The last snake of one frontier, on the highest diagonal where the two have met. */
  snake(box: Box, direction: Direction): Snake {
    const meeting = this.meeting();
    if (meeting !== undefined) {
      const { table, zero } = direction === FORWARD ? this.forward : this.backward;
      const k = direction === FORWARD ? meeting : box.n - box.m - meeting;
      const start = afterEdit(table, zero + k);
      const end = table[zero + k];
      if (end <= box.n && end - k <= box.m) {
        return placeSnake(box, direction, start, start - k, end - start);
      }
    }
    throw inconsistent();
  }

  /**
   * The middle snake of the box that `tryDistance` has measured. If that pays, it also adds the anchors of
   * the two boxes before and after the snake. They hold for the paths through this snake, which are all that
   * the recursion needs.
   */
  snakeWithAnchors(box: Box, anchors: Anchors): Snake {
    const { forward, backward, workspace } = this;
    const snake = this.snake(box, snakeDirection(box));
    if (!forward.history?.complete) return snake;
    const { spacing } = forward.history;
    if (this.slack < RETRACE_SLACK * Math.max(spacing, FIRST_KEPT_COST / 2)) return snake;
    const endCost = forward.cost + backward.cost;
    anchors.reserve(endCost);
    const stack = workspace.take(retraceSize(spacing));
    const start = { x: snake.x - forward.x, y: snake.y - forward.y, cost: forward.cost };
    retrace(forward, stack, start, (x, y, cost) => {
      anchors.set(cost, forward.x + x, forward.y + y);
    });
    const end = {
      x: backward.x - snake.x - snake.length,
      y: backward.y - snake.y - snake.length,
      cost: backward.cost,
    };
    retrace(backward, stack, end, (x, y, cost) => {
      anchors.set(endCost - cost, backward.x - x, backward.y - y);
    });
    return snake;
  }

  private begin(
    box: Box,
    forwardCost: number,
    backwardCost: number,
    slack: number,
    slackRoom: number,
  ): void {
    this.slack = slack;
    this.forward.begin(box, forwardCost, slack, slackRoom);
    this.backward.begin(box, backwardCost, slack, slackRoom);
  }

  private beginHistory(box: Box): void {
    const { slack, maxDistance } = this;
    const size = historySize(maxDistance, Math.min(box.n, box.m, maxDistance >>> 1));
    for (const frontier of [this.forward, this.backward]) {
      frontier.history = new History(frontier, this.workspace, size);
      if (slack === 0) frontier.history.keepRow(0, frontier.cost);
      else frontier.history.keepCost(frontier.cost, slack);
    }
  }

  /** The highest diagonal on which the frontiers overlap. */
  private meeting(): number | undefined {
    const { forward, backward, slack } = this;
    const { n, m, toward, cost } = forward;
    const fewestAway = Math.max(0, slack - backward.cost);
    const mostAway = Math.min(slack, cost);
    const highest = toward > 0 ? cost - 2 * fewestAway : 2 * mostAway - cost;
    const lowest = highest - 2 * (mostAway - fewestAway);
    const mirror = backward.zero + n - m;
    for (let k = highest; k >= lowest; k -= 2) {
      if (forward.table[forward.zero + k] >= n - backward.table[mirror - k]) return k;
    }
    return undefined;
  }

  private reserve(needed: number): void {
    if (needed <= this.forward.table.length) return;
    this.forward.table = allocate(needed + this.spareSlots);
    this.backward.table = allocate(needed + this.spareSlots);
  }

  /** Moves a search in progress to larger tables. */
  private outgrow(needed: number): void {
    const { slack, spareSlots } = this;
    const slackRoom = slack + 1 + (spareSlots >> 1);
    this.forward.move(allocate(needed + spareSlots), slackRoom, slack);
    this.backward.move(allocate(needed + spareSlots), slackRoom, slack);
  }

  private get spareSlots(): number {
    return 4 * this.slack + SPARE_SLOTS;
  }
}
