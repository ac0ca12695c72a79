import { Meter } from '../../base/meter.js';
import type { Pair } from '../../plain/pairs.js';
import { RememberingPair } from './remembering-pair.js';

const WORTH_REMEMBERING = 512;
const BETWEEN_POLLS = 1 << 20;

export function isRawPair(pair: Pair): pair is RawPair {
  return pair.kind === 'raw';
}

/** Sequences of integers. Their elements can be copied, so every method can take such a pair. */
export abstract class RawPair extends RememberingPair {
  readonly kind = 'raw';

  /** @param elements the length of the range of `a` */
  constructor(elements: number, meter: Meter | null) {
    super(elements, WORTH_REMEMBERING, BETWEEN_POLLS, meter);
  }

  /** Fills `out[from, to)` with the elements of one side from position `origin` on. */
  abstract read(side: 'a' | 'b', origin: number, out: Int32Array, from: number, to: number): void;
}
