import { byteRange, type RawSequence, typedArrayName } from '../base/kinds.js';
import { fromStarts } from '../base/ranges.js';
import { rawRanges, whole } from './comparison.js';
import type { Engine } from './door.js';
import { IndexedPair } from './pairs.js';

// No pair here takes the meter: `search` wraps the pair in one that does.

export const compareRanges: Engine['compareRanges'] = (ranges) => {
  const { a, aoff, n, b, boff, m } = ranges;
  const indexed = { a: indexable(a, aoff, n), aoff, n, b: indexable(b, boff, m), boff, m };
  return whole(new IndexedPair(indexed), ranges);
};

export const compareRaw: Engine['compareRaw'] = (a, b) => compareRanges(rawRanges(a, b), null);

export const compareIds: Engine['compareIds'] = ({ a, b }) => {
  const ranges = fromStarts(a, a.length, b, b.length);
  return whole(new IndexedPair(ranges), ranges);
};

function indexable(input: RawSequence, offset: number, count: number): string | Uint8Array {
  if (typeof input === 'string' || typedArrayName(input)) return input as string | Uint8Array;
  // An empty range is never read, and no view can be made of a detached buffer.
  return count === 0 ? '' : new Uint8Array(...byteRange(input, 0, offset + count));
}
