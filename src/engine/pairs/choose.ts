import { byteRange, type RawKind, type RawSequence, typedArrayName } from '../../base/kinds.js';
import { Int32Pair } from './int32-pair.js';
import { PackedPair } from './packed-pair.js';
import type { IntegerPair } from './pair.js';
import { StringPair } from './string-pair.js';

/** Pairs two checked ranges of one kind, without copying them. */
export function rawPair(
  kind: RawKind,
  a: RawSequence,
  aoff: number,
  n: number,
  b: RawSequence,
  boff: number,
  m: number,
): IntegerPair {
  // An empty range is never read, and its buffer may be detached, which no view can be made of.
  if (n === 0 || m === 0) return new StringPair('', 0, 0, '', 0);
  if (typeof a === 'string' || typeof b === 'string') {
    return new StringPair(a as string, aoff, n, b as string, boff);
  }
  if (kind === 'Int32Array') return new Int32Pair(a as Int32Array, aoff, n, b as Int32Array, boff);
  if (kind === 'bytes' && typedArrayName(a) && typedArrayName(b)) {
    return new PackedPair(a as Uint8Array, aoff, n, b as Uint8Array, boff, m, 0);
  }
  const [aBuffer, aStart, aBytes] = byteRange(a, aoff, n);
  const [bBuffer, bStart, bBytes] = byteRange(b, boff, m);
  if (aBytes === 4 * n) {
    return new Int32Pair(
      new Int32Array(aBuffer, aStart, n),
      0,
      n,
      new Int32Array(bBuffer, bStart, m),
      0,
    );
  }
  const aView = new Uint8Array(aBuffer, aStart, aBytes);
  return new PackedPair(
    aView,
    0,
    n,
    new Uint8Array(bBuffer, bStart, bBytes),
    0,
    m,
    aBytes === n ? 0 : 1,
  );
}
