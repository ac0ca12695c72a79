import { arrayIdx } from '../../base/callbacks.js';
import { type Direction, FORWARD } from '../box.js';
import { type Keying, keyRun } from './keys.js';
import { afterEdit, type Front, type Ranges, SHORT_SLIDE } from './pair.js';
import { RememberingPair } from './remembering-pair.js';

/** Two calls for each element make even a short run worth remembering. */
const WORTH_REMEMBERING = 16;

/** A search that is past its credit goes on, unless its pace says that it will need this many times as much. */
const OVERDRAFT = 8;

/** The search would take longer than interning the keys. No `Error`, whose stack takes microseconds. */
export const OUT_OF_CREDIT = { reason: 'out of credit' };

/** Opaque sequences whose elements are equal where their keys are. */
export class KeyPair<S, E, C> extends RememberingPair {
  private comparisons = 0;
  /** The x that forward and backward searches have got to. */
  private furthest = 0;
  private nearest: number;

  /** @param credit the comparisons after which it may throw `OUT_OF_CREDIT` */
  constructor(
    private readonly ranges: Ranges<S>,
    private readonly keying: Keying<S, E, C>,
    private readonly credit: number,
  ) {
    super(ranges.n, WORTH_REMEMBERING);
    this.nearest = ranges.n;
  }

  sweep(front: Front, k: number, end: number, step: number): number {
    this.requireCredit();
    const { a, aoff, b, boff } = this.ranges;
    const { idx, key, context } = this.keying;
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
    this.comparisons += matches + (((k - first) / step) | 0);
    if (direction === FORWARD) this.furthest = Math.max(this.furthest, front.x + furthest);
    else this.nearest = Math.min(this.nearest, front.x - furthest);
    front.reach = furthest | 0;
    return k;
  }

  protected probe(x: number, y: number, max: number, direction: Direction): number {
    const length = keyRun(this.ranges, this.keying, x, y, max, direction);
    this.comparisons += length;
    return length;
  }

  protected compare(x: number, y: number, max: number, direction: Direction): number {
    this.requireCredit();
    return this.probe(x, y, max, direction);
  }

  private requireCredit(): void {
    const { comparisons, credit } = this;
    if (comparisons <= credit) return;
    // From 0 to 1 while the distance is sought, and on to 2 while the script is written.
    const crossed = Math.min(2, 1 + (this.furthest - this.nearest) / this.ranges.n);
    if (comparisons > OVERDRAFT * credit * crossed ** 2) throw OUT_OF_CREDIT;
  }
}
