import type { Interned } from '../../base/intern.js';
import { allocate } from '../../base/memory.js';
import { inPieces, Meter } from '../../base/meter.js';

/** The range of n + m that is counted. Below it a search is cheap, and above it a search tells more than counting. */
const MIN_COUNTED = 256;
const MAX_COUNTED = 1 << 18;

/**
 * A lower bound on the distance, found by counting ids in linear time. With a high floor the wavefront is
 * not even tried, which halves the time on source files.
 */
export function floorOf(ids: Interned, meter: Meter | null): number {
  const elements = ids.a.length + ids.b.length;
  if (elements <= MIN_COUNTED || elements > MAX_COUNTED) return 0;
  return elements - 2 * mostMatches(ids, meter);
}

/**
 * An upper bound on the LCS: the smaller of two counts. A match needs an equal element on the other side.
 * And if two elements of `b` each occur once in `a`, but in the other order, only one of the two can match.
 */
function mostMatches({ a, b, idCount }: Interned, meter: Meter | null): number {
  const unpaired = allocate(idCount);
  // For each id, its place in `a` plus 1; or −1 if the id has several places.
  const places = allocate(idCount);
  inPieces(a.length, meter, (from, to) => {
    for (let i = from; i < to; i++) places[a[i]] = unpaired[a[i]]++ === 0 ? i + 1 : -1;
  });
  let [paired, inOrder, lastPlace] = [0, 0, 0];
  inPieces(b.length, meter, (from, to) => {
    for (let j = from; j < to; j++) {
      if (unpaired[b[j]]-- > 0) paired++;
      const place = places[b[j]];
      if (place < 0 || place > lastPlace) inOrder++;
      if (place > 0) lastPlace = place > lastPlace ? place : 0;
    }
  });
  return Math.min(paired, inOrder);
}
