import { Script } from '../../base/script.js';
import { type Box, gapOf, type MeasuredBox, wavefrontStates } from '../box.js';
import { bitsPerElement } from '../guide/grams.js';
import { isRawPair, type RawPair } from '../pairs/raw-pair.js';
import { isProvable } from '../proof/proof.js';
import type { Method, Search, Task } from '../search.js';
import { MAX_COPIED, SHORT } from '../short/copies.js';
import type { Symbols } from '../symbols/symbols.js';
import { coreOf, trimmed } from '../trim.js';
import { isWarm, warmUp } from './cold-start.js';
import {
  cachePenalty,
  ColumnsTime,
  guideTime,
  kernelGain,
  pointsTime,
  tablePenalty,
  tableTime,
  trimTime,
} from './estimates.js';

// Which method takes a box. All give the same records, so nothing here can make a result wrong.
// Times are in wavefront states: see estimates.ts.

/** The short search copies each element, so a box that is not short needs an edit for every so many. */
const ELEMENTS_PER_EDIT = 32;
/** Below this distance the wavefront always wins. */
const MIN_COLUMNS_DISTANCE = 48;
/**
 * The wavefront may spend this share of the columns' time before it gives way. More wastes time
 * when the distance is large; less, when the wavefront was about to finish.
 */
const COLUMNS_PATIENCE = 0.5;
/** A guide tells how far the wavefront has yet to go, so there is next to nothing to wait for. */
const GUIDED_PATIENCE = 0.005;
/** Allows for the recursion, and makes the wavefront give way in the end whatever it guesses. */
const WAVEFRONT_MARGIN = 1.4;
/** The share of a guide's time that the wavefront spends first, to learn what lies ahead. */
const GUIDE_PATIENCE = 0.15;
/** A guide may be of no use, so the search ahead must look this many times as long. */
const GUIDE_ODDS = 8;
/** Attempts at a proof may take this share of the search ahead. */
const PROOF_SHARE = 0.15;
/** By chance alone, a wavefront crosses fewer elements than this for each edit. */
const STUCK_PACE = 3;

/**
 * The most match points that the points take, which keeps their memory linear. Where the order is
 * nearly kept they take few, since the columns then find anchors.
 */
const POINTS_PER_ELEMENT = 2;
const POINTS_PER_EDIT = 30;

/** Whether a whole box of raw input should go to the short search. */
export function wantsShortSearch({ forced, anchors, chains }: Search, box: MeasuredBox): boolean {
  // The short search knows nothing of anchors, which make the recursion quicker still.
  const most = anchors.isEmpty ? Math.min(MAX_COPIED, ELEMENTS_PER_EDIT * box.distance) : 0;
  return box.n + box.m <= Math.max(SHORT, most) && !forced && !chains?.covers(box) && isWarm();
}

/** Whether the wavefront should keep a history, to find anchors in. A cold process is quicker without. */
export function wantsHistory({ pair, forced }: Search): boolean {
  return isWarm() || forced === 'wavefront' || !isRawPair(pair);
}

/**
 * The choice for one box. The `note…` methods tell it what the wavefront and the guide have found, and
 * the `wants…` methods answer from what it has been told so far.
 */
export class Choice {
  /** The distance lies from `floor` to `bound`, unless it reaches the limit. */
  floor: number;
  bound: number;
  guide: Script | null = null;

  private readonly box: Box;
  private readonly core: Box;
  private readonly wantsScript: boolean;
  private readonly columnsTime: ColumnsTime;
  /** The distance if the rest of the box is like what the wavefront has crossed. */
  private likely: number;
  /** The states that the wavefront has computed, and those that the floor makes certain. */
  private spent = 0;
  private certain = 0;
  /** Whether the wavefront is in rewritten blocks, which say nothing of the rest. */
  private stuck = false;
  private knownPart: Box | null = null;
  private knownBits = 0;

  /** Null if only the wavefront can take the box, or if its round of this slack is too cheap to be worth a thought. */
  static whileMeasuring({ pair, forced }: Search, task: Task, slack: number): Choice | null {
    const isEarly = slack === 0 || gapOf(task.box) + 2 * slack < MIN_COLUMNS_DISTANCE / 2;
    const isOpen = forced ? forced !== 'wavefront' : !isEarly;
    return isOpen && isRawPair(pair) ? new Choice(pair, task, forced) : null;
  }

  /** The same for a box of known distance. */
  static forMeasured({ pair, forced }: Search, box: MeasuredBox): Choice | null {
    const { cost, distance: floor } = box;
    const isOpen = forced ? forced !== 'wavefront' : floor >= MIN_COLUMNS_DISTANCE;
    if (!isOpen || !isRawPair(pair)) return null;
    const task = {
      box,
      cost,
      floor,
      limit: floor + 1,
      wantsScript: true,
      isFirst: false,
      proofs: 0,
    };
    return new Choice(pair, task, forced);
  }

  private constructor(
    readonly pair: RawPair,
    readonly task: Task,
    private readonly forced: Method | null,
  ) {
    const { box, floor, limit, wantsScript } = task;
    this.box = box;
    this.core = coreOf(pair, box);
    this.wantsScript = wantsScript;
    this.columnsTime = new ColumnsTime(pair, wantsScript);
    this.likely = this.bound = Math.min(limit - 1, this.core.n + this.core.m);
    this.floor = gapOf(box);
    this.raiseFloor(floor);
  }

  /** The part of the box that the columns have to cover. */
  get part(): Box {
    if (!this.wantsScript) return this.core;
    return (this.knownPart ??= trimmed(this.pair, this.box, this.core));
  }

  /** What an element of the box tells, in bits. */
  get bits(): number {
    return (this.knownBits ||= bitsPerElement(this.pair, this.core));
  }

  /** The wavefront has ruled out all below `distance`, and has `crossed` so much of the shorter side. */
  noteWavefront(distance: number, crossed: number): void {
    const { box, core } = this;
    const gap = gapOf(box);
    const inCore = Math.max(1, crossed - (box.n - core.n));
    const projected = gap + ((distance - gap) * Math.min(core.n, core.m)) / inCore;
    this.raiseFloor(distance);
    this.spent = wavefrontStates(box, distance);
    this.likely = Math.min(this.bound, Math.max(this.floor, projected));
    this.stuck = inCore < STUCK_PACE * this.floor;
  }

  noteGuide(guide: Script, cost: number): void {
    this.guide = guide;
    this.bound = Math.min(this.bound, cost);
    this.likely = Math.min(this.likely, cost);
  }

  /** Whether to find a guide and try a proof; once there is a guide, whether to go on trying. */
  wantsProof(): boolean {
    if (!this.hasCore) return false;
    if (this.forced) return this.forced === 'proof';
    if (!isWarm()) return false;
    if (this.guide) return true;
    const time = guideTime(this.core, this.likely);
    // Once the columns have started, there is no later chance.
    if (this.spent < GUIDE_PATIENCE * time && !this.wantsHandover()) return false;
    if (this.timeAhead(GUIDE_ODDS * time) < GUIDE_ODDS * time) return false;
    return isProvable(this.box, this.stuck ? this.floor : this.likely, this.bits);
  }

  /** The time that attempts at a proof may take, all together. */
  proofBudget(): number {
    return this.forced ? Infinity : PROOF_SHARE * this.timeAhead(0);
  }

  /** Whether the wavefront should give way to the table, the points or the columns. */
  wantsHandover(): boolean {
    if (!this.hasCore) return false;
    if (this.forced && this.forced !== 'proof') return true;
    if (!isWarm()) return false;
    // Trimming takes time too, so the core is judged first.
    const trimming = this.wantsScript ? trimTime(this.box, this.core) : 0;
    return this.beatsWavefront(this.core, trimming) && this.beatsWavefront(this.part, 0);
  }

  /** Whether counting the match points is worth its time. */
  mayWantPoints(): boolean {
    if (this.forced && this.forced !== 'proof') return this.forced === 'points';
    return pointsTime(this.part, this.part.n) < this.bitsTime;
  }

  /** Whether the points should take the box, and not a method on bits. */
  wantsPoints({ box, matchPoints }: Symbols): boolean {
    if (this.forced === 'points') return true;
    const most = POINTS_PER_ELEMENT * (box.n + box.m) + POINTS_PER_EDIT * this.likely;
    return matchPoints <= most && pointsTime(box, matchPoints) < this.bitsTime;
  }

  /** Whether the table should take the box, and not the columns. */
  wantsTable(): boolean {
    const { part, likely, forced } = this;
    if (forced && forced !== 'proof') {
      return forced === 'table' && this.timeByTable(likely) < Infinity;
    }
    return this.timeByTable(likely) < this.columnsTime.atMost(part, likely);
  }

  /** Whether the columns should use their kernel. */
  wantsKernel(): boolean {
    return this.forced === 'kernel' || kernelGain(this.part, this.likely) > 0;
  }

  /** The time of the table or of the columns, whichever is quicker, with no regard to the symbols. */
  private get bitsTime(): number {
    const { part, likely } = this;
    return Math.min(this.timeByTable(likely), this.columnsTime.atMost(part, likely));
  }

  /** The table writes a whole box, ends and all. It gives no snake or anchor, as other boxes than the first need. */
  private timeByTable(distance: number): number {
    const { n, m } = this.wantsScript ? this.box : this.core;
    if (n + m > MAX_COPIED || (this.wantsScript && !this.task.isFirst)) return Infinity;
    return tableTime(n, m, distance);
  }

  /** Without a core on both sides, the edits are one block, which the wavefront finds at once. */
  private get hasCore(): boolean {
    return this.core.n > 0 && this.core.m > 0;
  }

  /** The states up to the floor count towards the end of the cold start, since they are sure to come. */
  private raiseFloor(floor: number): void {
    this.floor = Math.max(this.floor, floor);
    const certain = wavefrontStates(this.box, this.floor);
    warmUp(certain - this.certain);
    this.certain = certain;
  }

  private beatsWavefront(part: Box, extra: number): boolean {
    const { columnsTime, certain } = this;
    const patience = this.guide ? GUIDED_PATIENCE : COLUMNS_PATIENCE;
    const time = (distance: number): number =>
      extra + Math.min(this.timeByTable(distance), columnsTime.expected(part, distance));
    return (
      certain >= patience * Math.min(this.timeByTable(this.floor), columnsTime.atLeast(part)) &&
      certain >= patience * time(this.floor) &&
      this.wavefrontAhead() > time(this.likely)
    );
  }

  private wavefrontAhead(): number {
    return WAVEFRONT_MARGIN * wavefrontStates(this.box, this.likely) - this.spent;
  }

  /** How long the quicker search would take from here. Below `ofInterest` it may be overstated. */
  private timeAhead(ofInterest: number): number {
    const wavefront = this.wavefrontAhead() * cachePenalty(this.core, this.likely);
    if (wavefront < ofInterest) return wavefront;
    const { columnsTime } = this;
    const part = this.knownPart ?? this.core;
    const waiting = (tablePenalty(part) - 1) * columnsTime.atLeast(part);
    const atMost = columnsTime.atMost(part, this.likely) + waiting;
    if (atMost < ofInterest) return atMost;
    return Math.min(wavefront, columnsTime.expected(part, this.likely) + waiting);
  }
}
