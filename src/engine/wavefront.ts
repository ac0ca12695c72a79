import { BACKWARD, type Box, type Direction, FORWARD, placeSnake, type Snake } from './box.js';
import { Frontier } from './frontier.js';
import { allocate, CHEAP_LENGTH } from './memory.js';
import type { Meter } from './meter.js';
import { ComparisonError } from './pairs/callback-pair.js';
import { afterEdit, type Pair } from './pairs/pair.js';

/** A frontier's table holds diagonal 0 and a guard at each end, besides one slot an edit. */
const EXTRA_SLOTS = 3;
/** The least that is allocated at a time once the cheap size is outgrown. */
const MIN_ROOM = 128;

/** The workspace that is enough for any search of up to `distance` edits. */
export function wavefrontSize(distance: number): number {
  return 2 * (distance + 1 + EXTRA_SLOTS);
}

/** Finds snakes by Myers' search from both ends of a box, in O(D·P) steps and O(D) memory. */
export class Wavefront {
  private readonly forward: Frontier;
  private readonly backward: Frontier;
  /** Each frontier has `room` slots, from its own start in its own table. */
  private room = 0;
  private forwardTable: Int32Array;
  private backwardTable: Int32Array;
  private forwardStart = 0;
  private backwardStart = 0;

  /** The state of the search: the edits of each frontier, and those away that both may make. */
  private forwardCost = 0;
  private backwardCost = 0;
  private slack = 0;

  /** @param workspace free for use from index `start` on */
  constructor(pair: Pair, meter: Meter | null, workspace: Int32Array, start: number) {
    this.forward = new Frontier(pair, meter, FORWARD);
    this.backward = new Frontier(pair, meter, BACKWARD);
    this.forwardTable = this.backwardTable = workspace;
    this.room = Math.max(0, Math.min(workspace.length - start, 0x7ffffffe) >> 1);
    this.forwardStart = start;
    this.backwardStart = start + this.room;
  }

  /** The share of the box's width that the two frontiers have crossed together. */
  get coverage(): number {
    return Math.min(1, (this.forward.reach + this.backward.reach) / this.forward.n);
  }

  /**
   * Tells whether the distance of `box` is its gap plus twice `slack`. Call it with a slack of 0, 1,
   * 2 and so on: each call resumes the last, so not knowing the distance costs no extra step.
   */
  tryDistance(box: Box, slack: number): boolean {
    const { forward, backward } = this;
    const gap = Math.abs(box.n - box.m);
    const forwardCost = ((gap + 1) >>> 1) + slack;
    const backwardCost = (gap >>> 1) + slack;
    const needed = forwardCost + slack + EXTRA_SLOTS;
    if (slack === 0) {
      this.reserve(needed);
      this.begin(box, forwardCost, backwardCost, 0, (this.room - needed) >> 1);
    } else {
      if (needed > this.room) this.outgrow(needed);
      forward.widen((this.forwardCost = forwardCost), slack);
      backward.widen((this.backwardCost = backwardCost), slack);
      this.slack = slack;
    }
    return forward.reach + backward.reach >= box.n && this.meeting() !== undefined;
  }

  /** Searches a box of known distance until the frontiers meet, `cost` edits from its start. */
  search(box: Box, distance: number, cost: number): void {
    const slack = (distance - Math.abs(box.n - box.m)) >> 1;
    const longer = Math.max(cost, distance - cost);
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

  private begin(
    box: Box,
    forwardCost: number,
    backwardCost: number,
    slack: number,
    slackRoom: number,
  ): void {
    const { forward, backward, forwardStart, backwardStart, room } = this;
    const most = Math.abs(box.n - box.m) + slack;
    this.forwardCost = forwardCost;
    this.backwardCost = backwardCost;
    this.slack = slack;
    forward.enter(box);
    forward.place(this.forwardTable, forwardStart, forwardStart + room, slackRoom);
    forward.fill(forwardCost, Math.min(slack, forwardCost), Math.min(most, forwardCost));
    backward.enter(box);
    backward.place(this.backwardTable, backwardStart, backwardStart + room, slackRoom);
    backward.fill(backwardCost, Math.min(slack, backwardCost), Math.min(most, backwardCost));
  }

  /** The highest diagonal on which the frontiers overlap. */
  private meeting(): number | undefined {
    const { forward, backward, forwardCost, slack } = this;
    const { n, m, toward } = forward;
    const fewestAway = Math.max(0, slack - this.backwardCost);
    const mostAway = Math.min(slack, forwardCost);
    const highest = toward > 0 ? forwardCost - 2 * fewestAway : 2 * mostAway - forwardCost;
    const lowest = highest - 2 * (mostAway - fewestAway);
    const mirror = backward.zero + n - m;
    for (let k = highest; k >= lowest; k -= 2) {
      if (forward.table[forward.zero + k] >= n - backward.table[mirror - k]) return k;
    }
    return undefined;
  }

  private reserve(needed: number): void {
    if (needed <= this.room) return;
    if (needed <= CHEAP_LENGTH) {
      this.room = CHEAP_LENGTH;
      this.forwardTable = allocate(CHEAP_LENGTH);
      this.backwardTable = allocate(CHEAP_LENGTH);
      this.backwardStart = 0;
    } else {
      this.room = this.backwardStart = Math.max(MIN_ROOM, needed + 2 * this.slack + MIN_ROOM / 2);
      this.forwardTable = this.backwardTable = allocate(2 * this.room);
    }
    this.forwardStart = 0;
  }

  /** Moves a search in progress to larger tables. */
  private outgrow(needed: number): void {
    this.reserve(needed);
    const { forwardStart, backwardStart, room, slack } = this;
    const slackRoom = slack + 1 + ((room - needed) >> 1);
    this.forward.move(
      this.forwardTable,
      forwardStart,
      forwardStart + room,
      slackRoom,
      this.forwardCost,
      slack,
    );
    this.backward.move(
      this.backwardTable,
      backwardStart,
      backwardStart + room,
      slackRoom,
      this.backwardCost,
      slack,
    );
  }
}

export function inconsistent(): ComparisonError {
  return new ComparisonError(
    'the same two elements compared as equal and as unequal: keep cmp and the inputs steady during a call',
  );
}
