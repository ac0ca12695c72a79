import { allocate } from '../../base/memory.js';
import { Meter } from '../../base/meter.js';
import { DIFF_INSERT, DIFF_MATCH } from '../../base/ops.js';
import type { Seeding } from './sure-seeds.js';

// Take a point of the guide. For each part of the guide that ends there and has an edit, count its sure seeds less
// its edits; the least such count is the point's _balance_ from the start. The balance from the end is its mirror
// image. If both are above 0, every detour around the point costs more than the guide: see lemma 5 in ../README.md.

const SURE = 1;
const SAFE_FROM_START = 2;
/** The balance before the first edit. Any number above 0 would do. */
const INITIAL_BALANCE = 1;

/**
 * For each record of the guide, the x of an anchor inside the record, or 0.
 *
 * @param seeds 1 for each sure seed; a second flag is written into this array
 */
export function provedAnchors(
  { box, guide, spacing }: Seeding,
  seeds: Uint8Array,
  meter: Meter | null,
): Int32Array {
  const { fields, size } = guide;
  const anchors = allocate(guide.length);

  // From the start, a seed counts once its first element is passed.
  let balance = INITIAL_BALANCE;
  for (let field = 0, x = 0, seed = 0; field < size; field += 3) {
    const op = fields[field];
    if (op !== DIFF_MATCH) balance = Math.min(balance, 0) - fields[field + 2];
    if (op !== DIFF_INSERT) x += fields[field + 2];
    for (; seed < seeds.length && seed * spacing < x; seed++) {
      if (balance > 0) seeds[seed] |= SAFE_FROM_START;
      balance += seeds[seed] & SURE;
      meter?.spend(1);
    }
  }

  // From the end, a seed counts once its last element is passed.
  balance = INITIAL_BALANCE;
  for (let field = size - 3, end = box.n, seed = seeds.length; field >= 0; field -= 3) {
    const op = fields[field];
    if (op !== DIFF_MATCH) balance = Math.min(balance, 0) - fields[field + 2];
    const start = op === DIFF_INSERT ? end : end - fields[field + 2];
    for (; seed * spacing > start; seed--) {
      const inside = op === DIFF_MATCH && seed * spacing < end && seed < seeds.length;
      if (inside && balance > 0 && seeds[seed] & SAFE_FROM_START) {
        anchors[field / 3] = seed * spacing;
      }
      balance += seeds[seed - 1] & SURE;
      meter?.spend(1);
    }
    end = start;
  }
  return anchors;
}
