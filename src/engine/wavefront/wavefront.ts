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

/** A frontier's table holds diagonal 0 and a guard at each end, besides one slot an edit. */
const EXTRA_SLOTS = 3;
/** Slots to spare in a new table, since allocating takes as long as hundreds of states. */
const SPARE_SLOTS = 128;
/** Two tables share one array only while its indexes stay within 31 bits. */
const MAX_SHARED_ROOM = 1 << 29;
/** Retracing pays once the slack is this many times the spacing of the history. */
const RETRACE_SLACK = 3;

const tableSize = (distance: number): number => distance + 1 + EXTRA_SLOTS;

/** Finds snakes by Myers' search from both ends of a box, in O(D·P) steps and O(D) memory. */
export class Wavefront {
  private readonly forward: Frontier;
  private readonly backward: Frontier;
  /** Each frontier has `room` slots, from its own start in its own table. */
  private room: number;
  private forwardTable: Int32Array;
  private backwardTable: Int32Array;
  private forwardStart: number;
  private backwardStart: number;
  /** The edits away that the frontiers may make. */
  private slack = 0;

  /** @param maxDistance no search goes further */
  constructor(
    private readonly pair: SweepingPair,
    meter: Meter | null,
    private readonly workspace: Workspace,
    private readonly maxDistance: number,
  ) {
    this.forward = new Frontier(pair, meter, FORWARD);
    this.backward = new Frontier(pair, meter, BACKWARD);
    this.forwardTable = this.backwardTable = workspace.ints;
    this.room = Math.min(tableSize(maxDistance), workspace.free >>> 1, MAX_SHARED_ROOM);
    this.forwardStart = workspace.reserve(this.room);
    this.backwardStart = workspace.reserve(this.room);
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
      this.begin(box, cost, gap - cost, 0, (this.room - needed) >> 1);
    } else {
      if (needed > this.room) this.outgrow(needed);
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
   * The middle snake of the box that `tryDistance` has measured. The anchors of the two boxes that the
   * snake leaves are added too, if finding them pays. Paths that avoid the snake may avoid those anchors.
   */
  snakeWithAnchors(box: Box, anchors: Anchors): Snake {
    const snake = this.snake(box, snakeDirection(box));
    this.addAnchors(snake, anchors);
    return snake;
  }

  private addAnchors(snake: Snake, anchors: Anchors): void {
    const { forward, backward, workspace } = this;
    if (!forward.history?.complete) return;
    const { spacing } = forward.history;
    if (this.slack < RETRACE_SLACK * Math.max(spacing, FIRST_KEPT_COST / 2)) return;
    const endCost = forward.cost + backward.cost;
    anchors.reserve(endCost);
    const stack = workspace.take(retraceSize(spacing));
    const start = { x: snake.x - forward.x, y: snake.y - forward.y, cost: forward.cost };
    retrace(this.pair, forward, forward.history, stack, start, (x, y, cost) => {
      anchors.set(cost, forward.x + x, forward.y + y);
    });
    const end = {
      x: backward.x - snake.x - snake.length,
      y: backward.y - snake.y - snake.length,
      cost: backward.cost,
    };
    retrace(this.pair, backward, backward.history as History, stack, end, (x, y, cost) => {
      anchors.set(endCost - cost, backward.x - x, backward.y - y);
    });
  }

  private begin(
    box: Box,
    forwardCost: number,
    backwardCost: number,
    slack: number,
    slackRoom: number,
  ): void {
    const { forward, backward, room } = this;
    this.slack = slack;
    forward.enter(box, forwardCost);
    forward.place(this.forwardTable, this.forwardStart, room, slackRoom);
    forward.fill(slack);
    backward.enter(box, backwardCost);
    backward.place(this.backwardTable, this.backwardStart, room, slackRoom);
    backward.fill(slack);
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
    if (needed <= this.room) return;
    this.room = needed + 4 * this.slack + SPARE_SLOTS;
    const shared = this.room <= MAX_SHARED_ROOM;
    this.forwardTable = allocate(shared ? 2 * this.room : this.room);
    this.backwardTable = shared ? this.forwardTable : allocate(this.room);
    this.forwardStart = 0;
    this.backwardStart = shared ? this.room : 0;
  }

  /** Moves a search in progress to larger tables. */
  private outgrow(needed: number): void {
    this.reserve(needed);
    const { room, slack } = this;
    const slackRoom = slack + 1 + ((room - needed) >> 1);
    this.forward.move(this.forwardTable, this.forwardStart, room, slackRoom, slack);
    this.backward.move(this.backwardTable, this.backwardStart, room, slackRoom, slack);
  }
}
