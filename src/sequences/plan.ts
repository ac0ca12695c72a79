// The first half of `listUpdates`: turns a script into a plan, in which a deletion and an insertion of one key are a move.

import { type KeyComparison, idsOfEdits } from '#engine';
import { MAX_CHANGES, requireWithin } from '../base/max-sizes.js';
import { allocateBriefly } from '../base/memory.js';
import { Meter } from '../base/meter.js';
import { DIFF_DELETE, DIFF_INSERT } from '../base/ops.js';
import { Script } from '../base/script.js';

/** What becomes of each element of a live list. */
export interface Plan {
  /** Its matches are the elements that stay. */
  readonly script: Script;
  /** For each element of `a`: `MOVES`, or any other number if it stays or goes. */
  readonly fates: Int32Array;
  /** For each place in `b`, the index plus 1 of the element of `a` that moves there, or 0. */
  readonly sources: Int32Array;
  readonly moves: number;
  /** For a place in `b` that gets another element of `b` than its own: the index of that element. */
  readonly standIns?: Map<number, number>;
}

export const MOVES = -1;

export function stepCount({ script, moves }: Plan): number {
  return script.edits() - moves;
}

/** Pairs the n-th deletion of each key with its n-th insertion, as a move. */
export function planOf(comparison: KeyComparison, script: Script, meter: Meter | null): Plan {
  // A step does the work of two edits at most.
  requireWithin(MAX_CHANGES, script.edits() / 2, 'steps in the result');
  const { a, b, idCount } = idsOfEdits(comparison, script);
  const { fields, size } = script;

  // The deleted elements of each id form a linked list: `first` has its head, and `fates` the links.
  // A link is an index plus 1, so that 0 ends the list.
  const first = allocateBriefly(idCount);
  const fates = allocateBriefly(a.length);
  for (let field = size - 3; field >= 0; field -= 3) {
    if (fields[field] !== DIFF_DELETE) continue;
    const start = fields[field + 1];
    for (let x = start + fields[field + 2] - 1; x >= start; x--) {
      fates[x] = first[a[x]];
      first[a[x]] = x + 1;
    }
    meter?.spend(fields[field + 2]);
  }

  const sources = allocateBriefly(b.length);
  let moves = 0;
  for (let field = 0; field < size; field += 3) {
    if (fields[field] !== DIFF_INSERT) continue;
    for (let y = fields[field + 1], end = y + fields[field + 2]; y < end; y++) {
      const source = first[b[y]];
      if (source === 0) continue;
      first[b[y]] = fates[source - 1];
      fates[source - 1] = MOVES;
      sources[y] = source;
      moves++;
    }
    meter?.spend(fields[field + 2]);
  }
  return { script, fates, sources, moves };
}
