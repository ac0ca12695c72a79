import { arrayIdx } from '../../base/callbacks.js';
import { type Direction, FORWARD } from '../box.js';
import { KeyRuns } from './key-runs.js';
import { keyRun } from './keys.js';
import { afterEdit, type Front, SHORT_SLIDE } from './pair.js';
import { RememberingPair } from './remembering-pair.js';

/** Two calls for each element make even a short run worth remembering. */
const WORTH_REMEMBERING = 16;

/**
 * Past its credit, a search stops if what is left is this many times what the later half of its
 * states crossed. It would then need about eight times its states so far.
 */
const SLOW_PACE = 6;
/** Whatever its pace, it stops at these multiples of its credit. */
const MOST_STATES = 16;
const MOST_MATCHES = 3;

/** The search would take longer than interning the keys. No `Error`, whose stack takes microseconds. */
export const OUT_OF_CREDIT = { reason: 'out of credit' };

/** Opaque sequences whose elements are equal where their keys are. */
export class KeyPair<S, E, C> extends RememberingPair {
  private states = 0;
  private matches: number;
  /** The x that forward and backward searches have got to. */
  private furthest = 0;
  private nearest: number;
  /** The states at which the pace is next judged, and what was left to cross the last time. */
  private nextCheck: number;
  private lastLeft = Infinity;

  /**
   * @param runs what an earlier search has compared
   * @param credit the states after which it may throw `OUT_OF_CREDIT`
   */
  constructor(
    private readonly runs: KeyRuns<S, E, C>,
    private readonly credit: number,
  ) {
    super(runs.ranges.n, WORTH_REMEMBERING);
    this.matches = runs.compared;
    this.nearest = runs.ranges.n;
    this.nextCheck = credit / 2;
    runs.keepLongOnly();
  }

  sweep(front: Front, k: number, end: number, step: number): number {
    this.requireCredit();
    const { a, aoff, b, boff } = this.runs.ranges;
    const { idx, key, context } = this.runs.keying;
    const indexed = idx === (arrayIdx as unknown);
    const { table } = front;
    const zero = front.zero | 0;
    const n = front.n | 0;
    const m = front.m | 0;
    const direction = front.direction | 0;
    const aStart = (aoff + front.x) | 0;
    const bStart = (boff + front.y) | 0;
    const first = (k |= 0);
    let furthest = front.reach | 0;
    let matches = 0;
    step |= 0;
    for (let x = afterEdit(table, zero + k), start = x; ;) {
      const y = (x - k) | 0;
      if (x < n && y < m) {
        const i = (aStart + (x ^ direction)) | 0;
        const j = (bStart + (y ^ direction)) | 0;
        let aKey: unknown = indexed ? (a as E[])[i] : idx(a, i, context);
        if (key !== null) aKey = key(aKey as E, context);
        let bKey: unknown = indexed ? (b as E[])[j] : idx(b, j, context);
        if (key !== null) bKey = key(bKey as E, context);
        if (aKey === bKey || (aKey !== aKey && bKey !== bKey && key !== null)) {
          x = (x + 1) | 0;
          matches = (matches + 1) | 0;
          if (((x - start) | 0) < SHORT_SLIDE) continue;
          table[zero + k] = x;
          break;
        }
      }
      table[(zero + k) | 0] = x;
      if (x > furthest) furthest = x;
      k = (k + step) | 0;
      if (k === end) break;
      const deletion = (table[(zero + k - 1) | 0] + 1) | 0;
      const lead = (deletion - table[(zero + k + 1) | 0]) | 0;
      start = x = (deletion - (lead & (lead >> 31))) | 0;
    }
    this.matches += matches;
    this.states += ((k - first) / step) | 0;
    if (direction === FORWARD) this.furthest = Math.max(this.furthest, front.x + furthest);
    else this.nearest = Math.min(this.nearest, front.x - furthest);
    front.reach = furthest | 0;
    return k;
  }

  protected probe(x: number, y: number, max: number, direction: Direction): number {
    const length = keyRun(this.runs.ranges, this.runs.keying, x, y, max, direction);
    this.matches += length;
    return length;
  }

  protected compare(x: number, y: number, max: number, direction: Direction): number {
    this.requireCredit();
    const length = this.runs.run(x, y, max, direction);
    this.matches += length;
    return length;
  }

  private requireCredit(): void {
    const { states, credit } = this;
    if (this.matches > MOST_MATCHES * credit) throw OUT_OF_CREDIT;
    if (states < this.nextCheck) return;
    // The furthest x flatters a search that only deletes, by half its edits.
    const left = this.nearest - this.furthest + Math.sqrt(states);
    const slow = left > 0 && left > SLOW_PACE * (this.lastLeft - left);
    if (slow || states >= MOST_STATES * credit) throw OUT_OF_CREDIT;
    this.lastLeft = left;
    this.nextCheck *= 2;
  }
}
