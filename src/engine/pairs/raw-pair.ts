import { Meter } from '../../base/meter.js';
import type { Ranges } from '../../base/ranges.js';
import { RememberingPair } from './remembering-pair.js';

const MIN_REMEMBERED_RUN = 512;
const BETWEEN_POLLS = 1 << 20;

/** _Raw_ input: strings or typed arrays. Their elements are integers and can be copied, so every method applies. */
export abstract class RawPair<S = unknown> extends RememberingPair {
  readonly kind = 'raw';
  protected readonly a: S;
  protected readonly aoff: number;
  protected readonly b: S;
  protected readonly boff: number;

  constructor({ a, aoff, n, b, boff }: Ranges<S>, meter: Meter | null) {
    super(n, MIN_REMEMBERED_RUN, BETWEEN_POLLS, meter);
    this.a = a;
    this.aoff = aoff;
    this.b = b;
    this.boff = boff;
  }

  /** Fills `out[from, to)` with the elements of one side from position `origin` on. */
  abstract read(side: 'a' | 'b', origin: number, out: Int32Array, from: number, to: number): void;
}
