import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH } from '../../base/ops.js';
import { Script } from '../../base/script.js';
import type { Box, Point } from '../box.js';
import { Grams, MAX_GRAM, rareLength } from '../guide/grams.js';
import { GuideFinder } from '../guide/guide.js';
import type { RawPair } from '../pairs/raw-pair.js';
import { provedAnchors } from './balance.js';
import { strideFor, SureSeeds } from './sure-seeds.js';

// The proof splits a box at points that it proves to be anchors, so that only the _stretches_ between them
// need a search. It is chosen for large, similar sides, and takes near-linear time: megabytes with thousands
// of edits become 5 to 200 times as fast. It finds a guide (../guide/), then the seeds that occur only on
// the guide (sure-seeds.ts), then the points where such seeds outnumber the guide's edits (balance.ts).

/** The seeds to try for each edit of the guide, if seeds that short are still rare. */
const SEEDS_PER_EDIT = 3;
/** With fewer seeds than this for each edit, hardly any point can be proved. */
const MIN_SEEDS_PER_EDIT = 1.4;
/** At most one gram in this many should occur by chance at a place within reach. */
const SEED_RARITY = 5;

/** In search steps: to start an attempt; to look up a place of `b` if all are looked up; and if only some are. */
const ATTEMPT_TIME = 3000;
const ELEMENT_TIME = 1;
const SAMPLED_ELEMENT_TIME = 7;

function proofTime({ n, m }: Box, stride: number): number {
  return ATTEMPT_TIME + (stride === 1 ? ELEMENT_TIME : SAMPLED_ELEMENT_TIME / stride) * (n + m);
}

/** The part of a box between two proved anchors. */
export interface Stretch {
  readonly box: Box;
  /** The box without the guide's matches at its ends. */
  readonly core: Box;
  /** The guide's edits in the box. */
  readonly bound: number;
}

function span(from: Point, to: Point): Box {
  return { x: from.x, y: from.y, n: to.x - from.x, m: to.y - from.y };
}

/** Whether a box of this distance has enough seeds that are rare. */
export function isProvable(box: Box, distance: number, bits: number): boolean {
  return rareLength(bits, SEED_RARITY * distance) * MIN_SEEDS_PER_EDIT * distance <= box.n;
}

/** The attempts at a proof for one box, each with seeds twice as long as the last. */
export class Proof {
  readonly guide: Script;
  readonly guideCost: number;
  private readonly box: Box;
  private readonly grams: Grams;

  /** The time that the attempts have taken, and the spacing and gram of the next attempt's seeds. */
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
    const rare = rareLength(bits, SEED_RARITY * this.bound);
    // An inner box is one that an earlier proof could not split. It gets twice the seeds, and more of each is hashed.
    const seeds = (isFirst ? 1 : 2) * SEEDS_PER_EDIT * this.guideCost;
    this.spacing = Math.max(rare, box.n / seeds) | 0;
    // Real data repeats more than random data, above all where an element has few bits. So the hashed part of
    // a seed is about the square of the length that would be rare in random data.
    this.gram = isFirst ? Math.min(rare * (rare + 1), MAX_GRAM) : MAX_GRAM;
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
    // Short seeds are more numerous, but long ones more often occur only once. So start short, and double.
    for (; !this.exhausted; this.spacing *= 2, this.gram = MAX_GRAM) {
      const time = proofTime(box, strideFor(this.spacing));
      if (this.spent + time > budget) break;
      this.spent += time;
      const seeding = { box, guide, bound, spacing: this.spacing, gram: this.gram };
      const sure = new SureSeeds(grams, seeding).find();
      const anchors = provedAnchors(seeding, sure, grams.pair.meter);
      if (anchors.subarray(1, -1).some((x) => x > 0)) return this.between(anchors);
    }
    return null;
  }

  private *between(anchors: Int32Array): Generator<Stretch> {
    const { box } = this;
    const { fields, length: records } = this.guide;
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
