import { Meter } from '../../base/meter.js';
import { RememberingPair } from './remembering-pair.js';

const WORTH_REMEMBERING = 512;
const BETWEEN_POLLS = 1 << 20;

/** Sequences of integers. They can be read, so every method can take them. */
export abstract class RawPair extends RememberingPair {
  /** @param elements the length of the range of `a` */
  constructor(elements: number, meter: Meter | null) {
    super(elements, WORTH_REMEMBERING, BETWEEN_POLLS, meter);
  }

  /** Fills `out[from, to)` with the elements of one side from position `origin` on. */
  abstract read(side: 'a' | 'b', origin: number, out: Int32Array, from: number, to: number): void;
}
