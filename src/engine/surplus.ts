import type { Interned } from '../base/intern.js';
import { allocate } from '../base/memory.js';
import { inPieces, Meter } from '../base/meter.js';

/** How many elements have no partner on the other side, in whatever order: each is an edit. */
export function surplusOf([a, b]: Interned, meter: Meter | null): number {
  // No id is larger than the length of `a`.
  const spare = allocate(a.length + 1);
  let paired = 0;
  inPieces(a.length, meter, (from, to) => {
    for (let i = from; i < to; i++) spare[a[i]]++;
  });
  inPieces(b.length, meter, (from, to) => {
    for (let j = from; j < to; j++) if (spare[b[j]]-- > 0) paired++;
  });
  return a.length + b.length - 2 * paired;
}
