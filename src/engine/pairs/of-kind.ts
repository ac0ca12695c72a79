import { byteRange, type RawSequence, typedArrayName } from '../../base/kinds.js';
import { Meter } from '../../base/meter.js';
import { fromStarts, type Ranges } from '../../base/ranges.js';
import { Int32Pair } from './int32-pair.js';
import { PackedPair } from './packed-pair.js';
import type { RawPair } from './raw-pair.js';
import { StringPair } from './string-pair.js';

/** The pair for two checked ranges of one kind of raw input. No element is copied. */
export function rawPair(ranges: Ranges<RawSequence>, meter: Meter | null): RawPair {
  const { a, aoff, n, b, boff, m } = ranges;
  // An empty range is never read. Its buffer may be detached, and making a view of that would throw.
  if (n === 0 || m === 0) return new StringPair(fromStarts('', 0, '', 0), meter);
  if (typeof a === 'string' || typeof b === 'string') {
    return new StringPair(ranges as Ranges<string>, meter);
  }
  const name = typedArrayName(a);
  if (name === 'Int32Array') return new Int32Pair(ranges as Ranges<Int32Array>, meter);
  if (name === 'Uint8Array' && typedArrayName(b) === name) {
    return new PackedPair(ranges as Ranges<Uint8Array>, 0, meter);
  }

  const [aBuffer, aStart, aBytes] = byteRange(a, aoff, n);
  const [bBuffer, bStart, bBytes] = byteRange(b, boff, m);
  if (aBytes === 4 * n) {
    const [aInts, bInts] = [new Int32Array(aBuffer, aStart, n), new Int32Array(bBuffer, bStart, m)];
    return new Int32Pair(fromStarts(aInts, n, bInts, m), meter);
  }
  const aView = new Uint8Array(aBuffer, aStart, aBytes);
  const bView = new Uint8Array(bBuffer, bStart, bBytes);
  return new PackedPair(fromStarts(aView, n, bView, m), aBytes === n ? 0 : 1, meter);
}
