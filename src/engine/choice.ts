import { type Box, gapOf, type Stretch } from './box.js';
import { cachePenalty, guideTime, tablePenalty, trimTime, wavefrontStates } from './estimates.js';
import type { IntegerPair } from './pairs/pair.js';
import { isProvable } from './proof/proof.js';
import { VERY_SHORT } from './short/search.js';
import { Toolbox } from './toolbox.js';
import { coreOf, trimmed } from './trim.js';
import { coldStartTime } from './warmth.js';

// Which method takes a box. Times are in wavefront states: see estimates.ts.

/** Below this distance the wavefront always wins. */
export const MIN_SURVEY_DISTANCE = 48;

/**
 * The wavefront may spend this share of a survey's time before it gives way. More wastes time
 * when the distance is large; less, when the wavefront was about to finish.
 */
const PATIENCE = 0.5;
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

/** The part of a stretch to survey, or null if the wavefront is the better method for it. */
export function surveyedPart(tools: Toolbox, stretch: Stretch): Box | null {
  const { integers } = tools;
  const { n, m, distance } = stretch;
  if (!integers) return null;
  // Very short input must allocate nothing. With anchors, it is only a part of the input.
  const small = distance < MIN_SURVEY_DISTANCE || (n + m <= VERY_SHORT && !tools.anchors);
  if (small && !tools.mustSurvey) return null;
  // The levels of the recursion below have as many states again.
  const searching = 2 * wavefrontStates(stretch, distance) - coldStartTime();
  if (searching < 0 && !tools.mustSurvey) return null;
  const pays = (box: Box): boolean =>
    box.n > 0 &&
    box.m > 0 &&
    (tools.mustSurvey ||
      (searching > tools.estimates.leastSurvey(box) &&
        searching > tools.estimates.survey(box, distance)));

  const core = coreOf(integers, stretch);
  if (!pays(core)) return null;
  const part = trimmed(integers, stretch, core);
  return pays(part) ? part : null;
}

/** The choice for a box of unknown distance, which is made anew as the wavefront goes on. */
export class Choice {
  readonly core: Box;
  /** No shortest path costs more. */
  bound: number;
  private madePart: Box | null = null;
  private madeBits = 0;
  private readonly box: Box;
  private readonly scripted: boolean;
  /** The distance is no smaller. */
  least: number;
  private spent = 0;
  /** The distance if the rest of the box is like what the wavefront has crossed. */
  likely: number;
  /** Whether the wavefront is in rewritten blocks, which say nothing of the rest. */
  private stuck = false;

  constructor(
    private readonly tools: Toolbox,
    { box, floor, limit, scripted }: { box: Box; floor: number; limit: number; scripted: boolean },
  ) {
    this.box = box;
    this.scripted = scripted;
    this.least = floor;
    this.core = coreOf(tools.pair, box);
    this.bound = Math.min(limit, this.core.n + this.core.m);
    this.likely = this.bound;
  }

  /** The part of the box that a survey has to cover. */
  get part(): Box {
    if (!this.scripted) return this.core;
    return (this.madePart ??= trimmed(this.tools.pair as IntegerPair, this.box, this.core));
  }

  /** What an element of the box tells, in bits. */
  get bits(): number {
    return (this.madeBits ||= this.tools.grams.bitsPerElement(this.core));
  }

  /** Takes note that the wavefront has ruled out all below `least`, and `crossed` of the shorter side. */
  update(least: number, crossed: number): void {
    const { box, core } = this;
    const gap = gapOf(box);
    const inCore = Math.max(1, crossed - (box.n - core.n));
    this.least = Math.max(this.least, least);
    this.spent = wavefrontStates(box, least);
    this.likely = Math.min(
      this.bound,
      Math.max(this.least, gap + ((least - gap) * Math.min(core.n, core.m)) / inCore),
    );
    this.stuck = inCore < STUCK_PACE * this.least;
  }

  /** Takes note of a path that costs `cost`. */
  limitTo(cost: number): void {
    this.bound = Math.min(this.bound, cost);
    this.likely = Math.min(this.likely, cost);
  }

  /** Whether the wavefront should give way to a survey. */
  prefersSurvey(): boolean {
    const trimming = this.scripted ? trimTime(this.box, this.core) : 0;
    return this.beatsWavefront(this.core, trimming) && this.beatsWavefront(this.part, 0);
  }

  /** @param surveying whether a survey is about to start, so that there is no later chance */
  prefersGuide(surveying: boolean): boolean {
    const time = guideTime(this.core, this.likely);
    const wanted = GUIDE_ODDS * time;
    if (!surveying && this.spent < GUIDE_PATIENCE * time) return false;
    if (this.timeAhead(wanted) < wanted) return false;
    return isProvable(this.box, this.stuck ? this.least : this.likely, this.bits);
  }

  /** The time that attempts at a proof may take, all together. */
  proofBudget(): number {
    return PROOF_SHARE * this.timeAhead(0);
  }

  /** How long the quicker search would take from here. Below `ofInterest` it may be overstated. */
  private timeAhead(ofInterest: number): number {
    const wavefront = this.wavefrontAhead() * cachePenalty(this.core, this.likely);
    if (wavefront < ofInterest) return wavefront;
    const { estimates } = this.tools;
    const surveyed = this.madePart ?? this.core;
    const waiting = (tablePenalty(surveyed) - 1) * estimates.leastSurvey(surveyed);
    const most = estimates.mostSurvey(surveyed, this.likely) + waiting;
    if (most < ofInterest) return most;
    return Math.min(wavefront, estimates.survey(surveyed, this.likely) + waiting);
  }

  private wavefrontAhead(): number {
    return WAVEFRONT_MARGIN * wavefrontStates(this.box, this.likely) - this.spent;
  }

  private beatsWavefront(surveyed: Box, extra: number): boolean {
    const { estimates } = this.tools;
    const certain = wavefrontStates(this.box, this.least);
    return (
      certain >= PATIENCE * (extra + estimates.leastSurvey(surveyed)) &&
      certain >= PATIENCE * (extra + estimates.survey(surveyed, this.least)) &&
      this.wavefrontAhead() > extra + estimates.survey(surveyed, this.likely)
    );
  }
}
