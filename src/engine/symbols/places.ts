import { allocate } from '../../base/memory.js';
import { inPieces, Meter } from '../../base/meter.js';

/** Where the symbols of one side are: the places of symbol s are `places[starts[s], starts[s + 1])`, rising. */
export interface Places {
  readonly starts: Int32Array;
  readonly places: Int32Array;
}

/** @param counts how often each symbol occurs, or 0 to leave that symbol out */
export function placesOf(symbols: Int32Array, counts: Int32Array, meter: Meter | null): Places {
  // First the ends of the lists, which become their starts as the lists fill backwards.
  const starts = allocate(counts.length + 1);
  inPieces(counts.length, meter, (from, to) => {
    for (let s = from, sum = starts[from]; s < to; s++) {
      starts[s] = starts[s + 1] = sum += counts[s];
    }
  });
  const places = allocate(starts[counts.length]);
  const last = symbols.length - 1;
  inPieces(places.length && symbols.length, meter, (from, to) => {
    for (let i = last - from; i > last - to; i--) {
      if (counts[symbols[i]] > 0) places[--starts[symbols[i]]] = i;
    }
  });
  return { starts, places };
}
