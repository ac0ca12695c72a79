import type { Interned } from '../../base/intern.js';
import { allocate } from '../../base/memory.js';
import { inPieces, Meter } from '../../base/meter.js';

/** Outside these numbers of elements, the wavefront's first try is cheap, or tells more than counting would. */
const MIN_COUNTED = 256;
const MAX_COUNTED = 1 << 18;

/**
 * A distance that the input is sure to reach. Knowing that floor spares the wavefront a hopeless try, which
 * halves the time on source files.
 */
export function floorOf(ids: Interned, meter: Meter | null): number {
  const elements = ids.a.length + ids.b.length;
  if (elements <= MIN_COUNTED || elements > MAX_COUNTED) return 0;
  return elements - 2 * mostMatches(ids, meter);
}

/**
 * An upper bound on the LCS. A match needs a partner on the other side. And of two elements of `b` whose
 * only partners come in the other order, one cannot match.
 */
function mostMatches({ a, b, idCount }: Interned, meter: Meter | null): number {
  const spare = allocate(idCount);
  // For each id, its place in `a` plus 1; or −1 if the id has several places.
  const places = allocate(idCount);
  inPieces(a.length, meter, (from, to) => {
    for (let i = from; i < to; i++) places[a[i]] = spare[a[i]]++ === 0 ? i + 1 : -1;
  });
  let [paired, inOrder, lastPlace] = [0, 0, 0];
  inPieces(b.length, meter, (from, to) => {
    for (let j = from; j < to; j++) {
      if (spare[b[j]]-- > 0) paired++;
      const place = places[b[j]];
      if (place < 0 || place > lastPlace) inOrder++;
      if (place > 0) lastPlace = place > lastPlace ? place : 0;
    }
  });
  return Math.min(paired, inOrder);
}
