import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH } from '../../base/ops.js';
import { Script } from '../../base/script.js';
import type { Box, Point } from '../box.js';
import { proofTime } from '../choice/estimates.js';
import { Grams, MAX_GRAM, rareLength } from '../guide/grams.js';
import { GuideFinder } from '../guide/guide.js';
import type { RawPair } from '../pairs/raw-pair.js';
import { provedAnchors } from './balance.js';
import { strideFor, SureSeeds } from './sure-seeds.js';

/** Seeds are tried at this many for each edit of the guide, if they are still rare at that length. */
const SEEDS_PER_EDIT = 3;
/** With fewer seeds than this for each edit, hardly any point can be proved. */
const MIN_SEEDS_PER_EDIT = 1.4;
/** A gram should be at one of the places within reach in one case of this many at most. */
const RARITY = 5;
/** An attempt is given up on a bad start, which saves the rest of its time, unless there is time for this many. */
const AMPLE_ATTEMPTS = 6;
/** The share of an attempt that is its start. */
const TRIAL_SHARE = 1 / 8;

/** The way between two proved anchors. */
export interface Stretch {
  readonly box: Box;
  /** The same without the guide's matches at its ends. */
  readonly core: Box;
  /** What the guide pays for it. */
  readonly bound: number;
}

/** Whether a box of this distance has enough seeds that are rare. */
export function isProvable(box: Box, distance: number, bits: number): boolean {
  return rareLength(bits, RARITY * distance) * MIN_SEEDS_PER_EDIT * distance <= box.n;
}

/**
 * Splits a box of two similar sides at anchors that it proves, in near-linear time. It finds a guide,
 * then the seeds that occur nowhere off it (sure-seeds.ts), then the points where those outnumber
 * the guide's edits (balance.ts). On megabytes with thousands of edits that is 5 to 200 times as fast.
 */
export class Proof {
  readonly guide: Script;
  readonly guideCost: number;
  private readonly box: Box;
  private readonly grams: Grams;

  /** The time that the attempts have taken, and the seeds of the next. */
  private spent = 0;
  private spacing: number;
  private gram: number;
  /** Only paths that cost no more than this matter. */
  private readonly bound: number;

  /** Finds the guide. The anchors will hold if the distance is below `limit`. */
  constructor(
    pair: RawPair,
    { box, limit, isFirst }: { box: Box; limit: number; isFirst: boolean },
    bits: number,
  ) {
    this.box = box;
    this.grams = new Grams(pair);
    this.guide = new GuideFinder(pair, bits).find(box);
    this.guideCost = this.guide.edits();
    this.bound = Math.min(this.guideCost, limit - 1);
    const rare = rareLength(bits, RARITY * this.bound);
    // A stretch is where the first, thrifty proof failed, so it gets twice the seeds, and whole ones.
    const seeds = (isFirst ? 1 : 2) * SEEDS_PER_EDIT * this.guideCost;
    this.spacing = Math.max(rare, box.n / seeds) | 0;
    // Real data repeats more than chance has it, and the more so the less an element tells.
    // So a seed is known by about the square of the length that chance alone would need.
    this.gram = isFirst ? rare * (rare + 1) : MAX_GRAM;
  }

  /** Whether longer seeds would be too few. */
  get exhausted(): boolean {
    return this.spacing * MIN_SEEDS_PER_EDIT * this.guideCost > this.box.n;
  }

  /**
   * The stretches, in order; null if no anchor between two edits was proved. All calls together take
   * no more time than the last `budget`.
   */
  stretches(budget: number): Iterable<Stretch> | null {
    const { box, guide, bound, grams } = this;
    // Short seeds are many, and long ones are more often sure.
    for (; !this.exhausted; this.spacing *= 2, this.gram = MAX_GRAM) {
      const time = proofTime(box, strideFor(this.spacing));
      if (this.spent + time > budget) break;
      const seeding = {
        box,
        guide,
        bound,
        spacing: this.spacing,
        gram: Math.min(this.gram, MAX_GRAM),
      };
      const seeds = new SureSeeds(grams, seeding);
      const promising = seeds.findUpTo(TRIAL_SHARE) * seeds.sure.length > this.guideCost;
      this.spent += TRIAL_SHARE * time;
      if (!promising && budget < AMPLE_ATTEMPTS * time) continue;

      seeds.findUpTo(1);
      this.spent += (1 - TRIAL_SHARE) * time;
      const anchors = provedAnchors(seeding, seeds.sure, grams.pair.meter);
      if (anchors.subarray(1, -1).some((x) => x > 0)) return this.between(anchors);
    }
    return null;
  }

  private *between(anchors: Int32Array): Generator<Stretch> {
    const { box } = this;
    const { fields, length: records } = this.guide;
    const span = (from: Point, to: Point): Box => ({
      x: from.x,
      y: from.y,
      n: to.x - from.x,
      m: to.y - from.y,
    });
    let { x, y } = box;
    let start = { x, y };
    let coreStart = start;
    let bound = 0;
    for (let i = 0; i < records; i++) {
      const op = fields[3 * i];
      const length = fields[3 * i + 2];
      if (anchors[i] > 0) {
        const anchor = { x: box.x + anchors[i], y: y + box.x + anchors[i] - x };
        if (bound > 0) yield { box: span(start, anchor), core: span(coreStart, { x, y }), bound };
        start = anchor;
        coreStart = { x: x + length, y: y + length };
        bound = 0;
      }
      if (op !== DIFF_MATCH) bound += length;
      if (op !== DIFF_INSERT) x += length;
      if (op !== DIFF_DELETE) y += length;
    }
    if (bound > 0) yield { box: span(start, { x, y }), core: span(coreStart, { x, y }), bound };
  }
}
