import { viewOf } from '../../base/bytes.js';
import { Meter } from '../../base/meter.js';
import { FORWARD, rawComparison } from '../../engine/index.js';
import type { Text } from './tokens.js';

/** Compares two texts. */
export interface Matcher {
  /** Counts the equal units from `x` in the first and `y` in the second on, up to `max`. */
  run(x: number, y: number, max: number, direction: typeof FORWARD): number;
}

export function matcherOf<T extends Text>(a: T, b: T, meter: Meter | null): Matcher {
  if (typeof a === 'string') return rawComparison(a, b, { meter }).pair;
  return new ByteMatcher(viewOf(a), viewOf(b as Uint8Array), meter);
}

/** The most bytes compared between two polls. */
const BETWEEN_POLLS = 1 << 20;

/** One loop, which V8 has compiled 5 ms sooner than the engine's several. */
class ByteMatcher implements Matcher {
  constructor(
    private readonly a: DataView,
    private readonly b: DataView,
    private readonly meter: Meter | null,
  ) {}

  run(x: number, y: number, max: number): number {
    const { a, b } = this;
    let length = 0;
    while (length + 4 <= max && a.getInt32(x + length, true) === b.getInt32(y + length, true)) {
      length += 4;
      if ((length & (BETWEEN_POLLS - 1)) === 0) this.meter?.spend(BETWEEN_POLLS);
    }
    while (length < max && a.getUint8(x + length) === b.getUint8(y + length)) length++;
    return length;
  }
}
