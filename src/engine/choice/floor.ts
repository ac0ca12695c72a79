import type { Interned } from '../../base/intern.js';
import { allocate } from '../../base/memory.js';
import { inPieces, Meter } from '../../base/meter.js';

/** Outside these numbers of elements, the wavefront's first try is cheap or tells more than counts. */
const MIN_COUNTED = 256;
const MAX_COUNTED = 1 << 18;

/**
 * A distance that the input is sure to reach: the elements that have no partner on the other side,
 * in whatever order. It spares the wavefront a hopeless try, which halves the time on source files.
 */
export function floorOf({ a, b, limit }: Interned, meter: Meter | null): number {
  const elements = a.length + b.length;
  if (elements <= MIN_COUNTED || elements > MAX_COUNTED) return 0;
  const spare = allocate(limit);
  let paired = 0;
  inPieces(a.length, meter, (from, to) => {
    for (let i = from; i < to; i++) spare[a[i]]++;
  });
  inPieces(b.length, meter, (from, to) => {
    for (let j = from; j < to; j++) if (spare[b[j]]-- > 0) paired++;
  });
  return elements - 2 * paired;
}
