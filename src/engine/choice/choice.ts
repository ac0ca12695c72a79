import { type Box, gapOf, type MeasuredBox, wavefrontStates } from '../box.js';
import { bitsPerElement } from '../guide/grams.js';
import type { Pair } from '../pairs/pair.js';
import { RawPair } from '../pairs/raw-pair.js';
import { mostPoints } from '../points/points.js';
import { isProvable } from '../proof/proof.js';
import { SHORT, VERY_SHORT } from '../short/search.js';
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
  trimTime,
} from './estimates.js';

// Which method takes a box. All give the same records, so nothing here can make a result wrong.
// Times are in wavefront states: see estimates.ts.

/** The short search knows nothing of anchors, so it gets only boxes with little slack. */
const MAX_SHORT_SLACK = 12;
/** Below this distance the wavefront always wins. */
const MIN_COLUMNS_DISTANCE = 48;
/**
 * The wavefront may spend this share of the columns' time before it gives way. More wastes time
 * when the distance is large; less, when the wavefront was about to finish.
 */
const COLUMNS_PATIENCE = 0.5;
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

/** What a caller can force, as the tests do. `kernel` is the columns, with the kernel even on small boxes. */
export type Method = 'wavefront' | 'columns' | 'kernel' | 'points' | 'proof';

/** What all the choices of one call share. */
export interface Choosing {
  readonly pair: RawPair;
  readonly forced: Method | null;
}

/** Null for callbacks, which only the wavefront takes, and for very short input, which must not allocate. */
export function choosingFor(pair: Pair, elements: number, forced: Method | null): Choosing | null {
  const isOpen = forced ? forced !== 'wavefront' : elements > VERY_SHORT;
  return isOpen && pair instanceof RawPair ? { pair, forced } : null;
}

/** Whether a whole box should go to the short search. That is worth 1.3× where most elements differ. */
export function wantsShortSearch({ forced }: Choosing, box: MeasuredBox): boolean {
  return (
    box.n + box.m <= SHORT &&
    box.distance - gapOf(box) <= 2 * MAX_SHORT_SLACK &&
    !forced &&
    isWarm()
  );
}

/** Whether the wavefront should keep a history, to find anchors in. A cold process is quicker without. */
export function wantsHistory(choosing: Choosing | null): boolean {
  return !choosing || isWarm();
}

/** A box whose method is to be chosen, with what is known and wanted of it. A `Request` leads to many. */
export interface Question {
  readonly box: Box;
  readonly floor: number;
  readonly limit: number;
  /** Whether snakes will be sought in it, or only its distance. */
  readonly wantsScript: boolean;
}

/**
 * The choice for one box. The `note…` methods tell it what the wavefront and the guide have found, and
 * the `wants…` methods answer from what it has been told so far.
 */
export class Choice {
  readonly pair: RawPair;
  /** The distance lies from `floor` to `bound`, unless it reaches the limit. */
  floor: number;
  bound: number;
  guideCost = Infinity;

  private readonly forced: Method | null;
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

  /** Null if the wavefront's round of this slack is too cheap to be worth a thought. */
  static whileMeasuring(choosing: Choosing, question: Question, slack: number): Choice | null {
    const early = slack === 0 || gapOf(question.box) + 2 * slack < MIN_COLUMNS_DISTANCE / 2;
    return early && !choosing.forced ? null : new Choice(choosing, question);
  }

  /** The same for a box of known distance. */
  static forMeasured(choosing: Choosing, box: MeasuredBox): Choice | null {
    const { distance } = box;
    if (distance < MIN_COLUMNS_DISTANCE && !choosing.forced) return null;
    return new Choice(choosing, { box, floor: distance, limit: distance, wantsScript: true });
  }

  private constructor({ pair, forced }: Choosing, { box, floor, limit, wantsScript }: Question) {
    this.pair = pair;
    this.forced = forced;
    this.box = box;
    this.core = coreOf(pair, box);
    this.wantsScript = wantsScript;
    this.columnsTime = new ColumnsTime(pair, wantsScript);
    this.likely = this.bound = Math.min(limit, this.core.n + this.core.m);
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

  noteGuide(cost: number): void {
    this.guideCost = cost;
    this.bound = Math.min(this.bound, cost);
    this.likely = Math.min(this.likely, cost);
  }

  /** Whether to find a guide and try a proof; once there is a guide, whether to go on trying. */
  wantsProof(): boolean {
    if (!this.hasCore) return false;
    if (this.forced) return this.forced === 'proof';
    if (!isWarm()) return false;
    if (this.guideCost < Infinity) return true;
    const time = guideTime(this.core, this.likely);
    // Once the columns have started, there is no later chance.
    if (this.spent < GUIDE_PATIENCE * time && !this.wantsSymbols()) return false;
    if (this.timeAhead(GUIDE_ODDS * time) < GUIDE_ODDS * time) return false;
    return isProvable(this.box, this.stuck ? this.floor : this.likely, this.bits);
  }

  /** The time that attempts at a proof may take, all together. */
  proofBudget(): number {
    return this.forced ? Infinity : PROOF_SHARE * this.timeAhead(0);
  }

  /** Whether the wavefront should give way to a method on symbols: the columns or the points. */
  wantsSymbols(): boolean {
    if (!this.hasCore) return false;
    if (this.forced && this.forced !== 'proof') return true;
    if (!isWarm()) return false;
    // Trimming takes time too, so the core is judged first.
    const trimming = this.wantsScript ? trimTime(this.box, this.core) : 0;
    return this.beatsWavefront(this.core, trimming) && this.beatsWavefront(this.part, 0);
  }

  /** Whether the points should take the box, and not the columns. */
  wantsPoints({ box, matchPoints }: Symbols): boolean {
    if (this.forced && this.forced !== 'proof') return this.forced === 'points';
    return (
      matchPoints <= mostPoints(box, this.likely) &&
      pointsTime(box, matchPoints) < this.columnsTime.atMost(box, this.likely)
    );
  }

  /** Whether the columns should use their kernel. */
  wantsKernel(): boolean {
    return this.forced === 'kernel' || kernelGain(this.part, this.likely) > 0;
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
    return (
      certain >= COLUMNS_PATIENCE * (extra + columnsTime.atLeast(part)) &&
      certain >= COLUMNS_PATIENCE * (extra + columnsTime.expected(part, this.floor)) &&
      this.wavefrontAhead() > extra + columnsTime.expected(part, this.likely)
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
