import { Meter } from '../base/meter.js';
import { Anchors } from './anchors.js';
import type { Box, Direction } from './box.js';
import { Arena } from './columns/arena.js';
import { Kernel } from './columns/kernel.js';
import { Survey } from './columns/survey.js';
import { Estimates, kernelGain } from './estimates.js';
import type { IntegerPair, Pair } from './pairs/pair.js';
import { RawPair } from './pairs/raw-pair.js';
import { Grams } from './proof/grams.js';
import { coldStartTime, warmUp } from './warmth.js';
import { Workspace } from './workspace.js';

/** How snakes are found. Only tests and benchmarks force a method: the script is the same. */
export type Method = 'auto' | 'wavefront' | 'columns' | 'kernel' | 'proof';

/** What the methods share during one call. Each part is made when first needed, since most never are. */
export class Toolbox {
  /** The pair, if methods besides the wavefront can take it. */
  readonly integers: IntegerPair | null;
  anchors: Anchors | null = null;
  private madeEstimates: Estimates | null = null;
  private madeGrams: Grams | null = null;
  private kernel: Kernel | null = null;
  private madeArena: Arena | null = null;

  /** @param scripted whether the script is wanted, or only the distance */
  constructor(
    readonly pair: Pair,
    readonly workspace: Workspace,
    readonly meter: Meter | null,
    readonly scripted: boolean,
    readonly method: Method,
  ) {
    this.integers = pair instanceof RawPair && method !== 'wavefront' ? pair : null;
  }

  get estimates(): Estimates {
    return (this.madeEstimates ??= new Estimates(this.pair, this.scripted));
  }

  get grams(): Grams {
    return (this.madeGrams ??= new Grams(this.pair as IntegerPair));
  }

  /** Scratch memory for one survey or one proof at a time: asking for it takes it from the last. */
  emptyArena(): Arena {
    (this.madeArena ??= new Arena()).release();
    return this.madeArena;
  }

  /** @param distance at least that of the first box, when this is first called */
  openAnchors(distance: number): Anchors {
    return (this.anchors ??= new Anchors(this.workspace, distance));
  }

  /** @param distance that of the box, or a guess at it */
  openSurvey(box: Box, direction: Direction, distance: number): Survey {
    warmUp(Infinity);
    const gain = this.method === 'kernel' ? Infinity : kernelGain(box, distance);
    const kernel = gain > 0 ? (this.kernel ??= new Kernel()) : null;
    return new Survey(this.pair as IntegerPair, box, direction, this.emptyArena(), kernel);
  }

  /** Whether to do without the devices that only pay in compiled code. */
  get cold(): boolean {
    return this.method === 'auto' && coldStartTime() > 0;
  }

  /** Whether a test or a benchmark has forced the bit-parallel method. */
  get mustSurvey(): boolean {
    return this.method === 'columns' || this.method === 'kernel';
  }
}
