import type { Direction } from '../box.js';
import type { IntegerPair } from './pair.js';
import { RememberingPair } from './remembering-pair.js';

const WORTH_REMEMBERING = 512;

/** What all raw inputs share. */
export abstract class RawPair extends RememberingPair implements IntegerPair {
  /** @param elements the length of the range of `a` */
  constructor(elements: number) {
    super(elements, WORTH_REMEMBERING);
  }

  abstract read(
    side: 'a' | 'b',
    origin: number,
    direction: Direction,
    out: Int32Array,
    from: number,
    to: number,
  ): void;
}
