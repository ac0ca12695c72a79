import { Meter } from '../base/meter.js';
import { Script } from '../base/script.js';
import { type Direction, FORWARD } from './box.js';
import type { ComparisonOf } from './comparison.js';
import type { Pair } from './pairs.js';

/** The most elements that are compared between two polls. */
const PIECE = 256;
/** A comparison may make calls, so one counts as this many steps. */
const COMPARISON_STEPS = 32;

/** Wraps a pair to poll the meter, for `timeoutMs` and `onProgress`. The search itself knows nothing of those. */
export class WatchedPair implements Pair {
  readonly kind = 'callbacks';
  /** The furthest x + y that the search has reached from the start, and from the end. */
  private forwardReach = 0;
  private backwardReach = 0;

  constructor(
    private readonly comparison: ComparisonOf<Pair>,
    private readonly script: Script | null,
    private readonly meter: Meter,
  ) {}

  run(x: number, y: number, max: number, direction: Direction): number {
    const { comparison, script, meter } = this;
    const size = comparison.n + comparison.m || 1;
    if (direction === FORWARD) this.forwardReach = Math.max(this.forwardReach, x + y);
    else this.backwardReach = Math.max(this.backwardReach, size - x - y);
    // The first search takes time that grows with the square of its reach, and writing takes as long again.
    const measured = Math.min(1, (this.forwardReach + this.backwardReach) / size) ** 2;
    meter.report(script ? (measured + (script.x + script.y) / size) / 2 : measured);

    let length = 0;
    for (let more = PIECE; more === PIECE; length += more) {
      const at = direction === FORWARD ? length : 0 - length;
      more = comparison.pair.run(x + at, y + at, Math.min(max - length, PIECE), direction);
      meter.spend(COMPARISON_STEPS * (more + 1));
    }
    return length;
  }
}
