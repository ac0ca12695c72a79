import type { Script } from '../../base/script.js';
import { type Box, gapOf, type MeasuredBox, wavefrontSteps } from '../box.js';
import { bitsPerElement } from '../guide/grams.js';
import type { RawPair } from '../pairs/raw-pair.js';
import { mostPoints } from '../hunt-szymanski/hunt-szymanski.js';
import { isProvable } from '../proof/proof.js';
import type { Method, Search, Task } from '../search.js';
import { MAX_COPIED, SHORT } from '../short/copies.js';
import { tableTime } from '../short/table.js';
import { coreOf, trimmed } from '../trim.js';
import {
  cachePenalty,
  BitParallelTime,
  guideTime,
  kernelGain,
  memoryPenalty,
  huntSzymanskiTime,
  trimTime,
} from './estimates.js';

// Which method takes a box. All methods give the same records, so nothing here can make a result wrong.
// Times are in search steps: see estimates.ts.

/** The short search copies each element, so a box that is not short needs an edit in every so many elements. */
const ELEMENTS_PER_EDIT = 32;
/** Below this distance the wavefront always wins. */
const MIN_BIT_PARALLEL_DISTANCE = 48;
/**
 * The wavefront may spend this share of the bit-parallel method's time before it gives way. A larger share wastes
 * time when the distance is large, and a smaller share when the wavefront was about to finish.
 */
const BIT_PARALLEL_PATIENCE = 0.5;
/** A guide tells how far the wavefront has yet to go, so there is next to nothing to wait for. */
const GUIDED_PATIENCE = 0.005;
/** A factor on the wavefront's time: it allows for the recursion, and ensures that the wavefront gives way in the end. */
const WAVEFRONT_MARGIN = 1.4;
/** The share of a guide's time that the wavefront spends first, to learn what lies ahead. */
const GUIDE_PATIENCE = 0.15;
/** A guide may be of no use, so the search ahead must look this many times as long as finding the guide. */
const GUIDE_ODDS = 8;
/** Attempts at a proof may take this share of the search ahead. */
const PROOF_SHARE = 0.15;
/**
 * A tight bound takes exact searches of windows, and pays only on a box with longer sides than this. Windows
 * are far shorter, so they seek no such bound in turn.
 */
const MIN_TIGHTENED = 1 << 19;
/** For each element, the time that a pass must stand to save: with a guide at hand, and if one is yet to be found. */
const WORTH_TIGHTENING = 120;
const WORTH_GUIDING = 400;
/** By chance alone, a wavefront crosses fewer elements than this for each edit. */
const STUCK_PACE = 3;

/**
 * The first use of a method takes tens of milliseconds, until V8 has compiled its loops. So a process keeps
 * to the wavefront for this many search steps, which saves 10 to 25 ms of a small first call.
 */
let untilWarm = 3_000_000;

export const isWarm = (): boolean => untilWarm === 0;

/** Counts search steps that the wavefront is sure to compute. */
export function warmUp(steps: number): void {
  untilWarm = Math.max(0, untilWarm - steps);
}

/** Whether a whole box of raw input should go to the short search. */
export function wantsShortSearch({ forced, anchors, chains }: Search, box: MeasuredBox): boolean {
  // The short search knows nothing of anchors, which make the recursion quicker still.
  const most = anchors.isEmpty ? Math.min(MAX_COPIED, ELEMENTS_PER_EDIT * box.distance) : 0;
  return box.n + box.m <= Math.max(SHORT, most) && !forced && !chains?.covers(box) && isWarm();
}

/** Whether the wavefront should keep a history, to find anchors in. A cold process is quicker without. */
export function wantsHistory({ pair, forced }: Search): boolean {
  return isWarm() || forced === 'wavefront' || pair.kind !== 'raw';
}

/**
 * The choice for one box. The `note…` methods record what the wavefront and the guide have found, and
 * the other methods answer from those findings.
 */
export class Choice {
  /** The distance lies from `floor` to `bound`, unless the distance reaches the task's limit. */
  floor: number;
  bound: number;
  guide: Script | null = null;

  private readonly core: Box;
  private readonly bitParallelTime: BitParallelTime;
  /** The distance if the rest of the box is like what the wavefront has crossed. */
  private likely: number;
  /** The search steps that the wavefront has made, and those that it must make to reach the floor. */
  private spent = 0;
  private certain = 0;
  /** Whether the wavefront is in rewritten blocks, whose pace says nothing of the rest of the box. */
  private stuck = false;
  private knownPart: Box | null = null;
  private knownBits = 0;

  /** Null if only the wavefront can take the box, or if the wavefront's next round is cheaper than choosing. */
  static whileMeasuring({ pair, forced }: Search, task: Task, slack: number): Choice | null {
    const isEarly = slack === 0 || gapOf(task.box) + 2 * slack < MIN_BIT_PARALLEL_DISTANCE / 2;
    const isOpen = forced ? forced !== 'wavefront' : !isEarly;
    return isOpen && pair.kind === 'raw' ? new Choice(pair, task, forced) : null;
  }

  /** As `whileMeasuring`, for a box of known distance. */
  static forMeasured({ pair, forced }: Search, box: MeasuredBox): Choice | null {
    const { cost, distance: floor } = box;
    const isOpen = forced ? forced !== 'wavefront' : floor >= MIN_BIT_PARALLEL_DISTANCE;
    if (!isOpen || pair.kind !== 'raw') return null;
    const limit = floor + 1;
    const task = { box, cost, floor, limit, wantsScript: true, isFirst: false, proofs: 0 };
    return new Choice(pair, task, forced);
  }

  private constructor(
    readonly pair: RawPair,
    readonly task: Task,
    private readonly forced: Method | null,
  ) {
    const { box, floor, limit, wantsScript } = task;
    this.core = coreOf(pair, box);
    this.bitParallelTime = new BitParallelTime(pair, wantsScript);
    this.likely = this.bound = Math.min(limit - 1, this.core.n + this.core.m);
    this.floor = gapOf(box);
    this.raiseFloor(floor);
  }

  /** The part of the box that the method after the wavefront has to cover. */
  get part(): Box {
    if (!this.task.wantsScript) return this.core;
    return (this.knownPart ??= trimmed(this.pair, this.task.box, this.core));
  }

  /** The information in one element of the box, in bits. */
  get bits(): number {
    return (this.knownBits ||= bitsPerElement(this.pair, this.core));
  }

  /** The wavefront has ruled out all distances below `distance`, and `crossed` so much of the shorter side. */
  noteWavefront(distance: number, crossed: number): void {
    const { core } = this;
    const { box } = this.task;
    const gap = gapOf(box);
    const inCore = Math.max(1, crossed - (box.n - core.n));
    const projected = gap + ((distance - gap) * Math.min(core.n, core.m)) / inCore;
    this.raiseFloor(distance);
    this.spent = wavefrontSteps(box, distance);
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
    // Once another method has taken the box, there is no later chance for a proof.
    if (this.spent < GUIDE_PATIENCE * time && !this.wantsHandover()) return false;
    if (this.timeAhead(GUIDE_ODDS * time) < GUIDE_ODDS * time) return false;
    return isProvable(this.task.box, this.stuck ? this.floor : this.likely, this.bits);
  }

  /** The time that attempts at a proof may take, all together. */
  proofBudget(): number {
    return this.forced ? Infinity : PROOF_SHARE * this.timeAhead(0);
  }

  /** Whether the wavefront should give way to the table, Hunt–Szymanski or the bit-parallel method. */
  wantsHandover(): boolean {
    if (!this.hasCore) return false;
    if (this.forced && this.forced !== 'proof') return true;
    if (!isWarm()) return false;
    // Trimming takes time too, so the core is judged first.
    const trimming = this.task.wantsScript ? trimTime(this.task.box, this.core) : 0;
    return this.beatsWavefront(this.core, trimming) && this.beatsWavefront(this.part, 0);
  }

  /** The method that the wavefront gives way to, if `part` has so many match points. */
  methodFor(matchPoints: number): Method {
    const { part, likely, forced } = this;
    const byTable = this.timeByTable(likely);
    if (forced === 'table' && byTable === Infinity) return 'bit-parallel';
    if (forced && forced !== 'proof') return forced;
    const byBitParallel = this.bitParallelTime.atMost(part, likely);
    const areFew = matchPoints <= mostPoints(part, likely);
    const byHuntSzymanski = areFew ? huntSzymanskiTime(part, matchPoints) : Infinity;
    if (byHuntSzymanski < Math.min(byTable, byBitParallel)) return 'hunt-szymanski';
    if (byTable < byBitParallel) return 'table';
    return kernelGain(part, likely) > 0 ? 'kernel' : 'bit-parallel';
  }

  /** Whether the bit-parallel pass looks long enough to find a tight bound for it first. */
  wantsTightBound(): boolean {
    const { part, floor, bitParallelTime } = this;
    if (Math.min(part.n, part.m) < MIN_TIGHTENED) return false;
    const [loose, worth] = this.guide
      ? [this.bound, WORTH_TIGHTENING]
      : [this.likely, WORTH_GUIDING];
    const saving = bitParallelTime.expected(part, loose) - bitParallelTime.expected(part, floor);
    return saving > worth * (part.n + part.m);
  }

  /** The table writes a whole box, and gives no snake or anchor. So for a script it takes only the first box. */
  private timeByTable(distance: number): number {
    const { box, wantsScript, isFirst } = this.task;
    const { n, m } = wantsScript ? box : this.core;
    return n + m > MAX_COPIED || (wantsScript && !isFirst) ? Infinity : tableTime(n, m, distance);
  }

  /** Without a core on both sides, the edits are one block, which the wavefront finds at once. */
  private get hasCore(): boolean {
    return this.core.n > 0 && this.core.m > 0;
  }

  /** The search steps up to the floor count towards the end of the cold start, as if they were computed. */
  private raiseFloor(floor: number): void {
    this.floor = Math.max(this.floor, floor);
    const certain = wavefrontSteps(this.task.box, this.floor);
    warmUp(certain - this.certain);
    this.certain = certain;
  }

  private beatsWavefront(part: Box, extra: number): boolean {
    const { bitParallelTime, certain } = this;
    const patience = this.guide ? GUIDED_PATIENCE : BIT_PARALLEL_PATIENCE;
    const time = (distance: number): number =>
      extra + Math.min(this.timeByTable(distance), bitParallelTime.expected(part, distance));
    return (
      certain >= patience * Math.min(this.timeByTable(this.floor), bitParallelTime.atLeast(part)) &&
      certain >= patience * time(this.floor) &&
      this.wavefrontAhead() > time(this.likely)
    );
  }

  private wavefrontAhead(): number {
    return WAVEFRONT_MARGIN * wavefrontSteps(this.task.box, this.likely) - this.spent;
  }

  /** How long the wavefront or the bit-parallel method would take from here. A time below `ofInterest` may be overstated. */
  private timeAhead(ofInterest: number): number {
    const wavefront = this.wavefrontAhead() * cachePenalty(this.core, this.likely);
    if (wavefront < ofInterest) return wavefront;
    const { bitParallelTime } = this;
    const part = this.knownPart ?? this.core;
    const waiting = (memoryPenalty(part) - 1) * bitParallelTime.atLeast(part);
    const atMost = bitParallelTime.atMost(part, this.likely) + waiting;
    if (atMost < ofInterest) return atMost;
    return Math.min(wavefront, bitParallelTime.expected(part, this.likely) + waiting);
  }
}
