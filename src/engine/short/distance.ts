import { allocate, CHEAP_LENGTH } from '../../base/memory.js';

/** The table has a slot for each diagonal within the limit, two guards, and the reserved first. */
const EXTRA_SLOTS = 3;

/** Whether `shortDistance` has a table for `limit` at little cost. */
export function hasRoom(limit: number, workspace: Int32Array): boolean {
  return limit + EXTRA_SLOTS <= Math.max(CHEAP_LENGTH, workspace.length);
}

/**
 * The distance of two strings or two byte arrays, or `limit` if that is no larger, by a search from
 * the start alone (Wu, Manber, Myers and Miller). On words it is four times as fast as the general one.
 *
 * @param limit above the gap
 * @param workspace free for use from index 1 on
 */
export function shortDistance(
  a: string | Uint8Array,
  aoff: number,
  n: number,
  b: string | Uint8Array,
  boff: number,
  m: number,
  limit: number,
  workspace: Int32Array,
): number {
  if (n < m) return shortDistance(b, boff, m, a, aoff, n, limit, workspace);
  const gap = n - m;
  const table = workspace.length >= limit + EXTRA_SLOTS ? workspace : allocate(CHEAP_LENGTH);
  const zero = 2 + ((limit - 1 - gap) >> 1);
  for (let slot = 1; slot <= limit + 2; slot++) table[slot] = -1;
  for (let slack = 0, distance = gap; distance < limit; slack++, distance += 2) {
    // Both sides close in on the diagonal of the end, which comes last.
    for (let i = 0; i <= distance; i++) {
      const k = i < slack ? gap + slack - i : i - 2 * slack;
      let x = Math.max(table[zero + k - 1] + 1, table[zero + k + 1]);
      const end = Math.min(n, m + k);
      if (typeof a === 'string') {
        while (x < end && a.charCodeAt(aoff + x) === (b as string).charCodeAt(boff + x - k)) x++;
      } else {
        while (x < end && a[aoff + x] === b[boff + x - k]) x++;
      }
      table[zero + k] = x;
    }
    if (table[zero + gap] >= n) return distance;
  }
  return limit;
}
