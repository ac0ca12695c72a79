import { byteRange, type RawKind, type RawSequence, typedArrayName } from '../../base/kinds.js';
import { Int32Pair } from './int32-pair.js';
import { PackedPair } from './packed-pair.js';
import type { IntegerPair, Ranges } from './pair.js';
import { StringPair } from './string-pair.js';

/** Pairs two checked ranges of one kind, without copying them. */
export function rawPair(kind: RawKind, ranges: Ranges<RawSequence>): IntegerPair {
  const { a, aoff, n, b, boff, m } = ranges;
  // An empty range is never read, and its buffer may be detached, which no view can be made of.
  if (n === 0 || m === 0) return new StringPair({ a: '', aoff: 0, n: 0, b: '', boff: 0, m: 0 });
  if (typeof a === 'string' || typeof b === 'string') {
    return new StringPair(ranges as Ranges<string>);
  }
  if (kind === 'Int32Array') return new Int32Pair(ranges as Ranges<Int32Array>);
  if (kind === 'bytes' && typedArrayName(a) && typedArrayName(b)) {
    return new PackedPair(ranges as Ranges<Uint8Array>, 0);
  }

  const [aBuffer, aStart, aBytes] = byteRange(a, aoff, n);
  const [bBuffer, bStart, bBytes] = byteRange(b, boff, m);
  const whole = <S>(aView: S, bView: S): Ranges<S> => ({
    a: aView,
    aoff: 0,
    n,
    b: bView,
    boff: 0,
    m,
  });
  if (aBytes === 4 * n) {
    return new Int32Pair(
      whole(new Int32Array(aBuffer, aStart, n), new Int32Array(bBuffer, bStart, m)),
    );
  }
  const bytes = whole(
    new Uint8Array(aBuffer, aStart, aBytes),
    new Uint8Array(bBuffer, bStart, bBytes),
  );
  return new PackedPair(bytes, aBytes === n ? 0 : 1);
}
