import { copies } from './copies.js';

/**
 * The distance of two short strings or byte arrays, capped at `limit`, by the O(NP) search
 * of Wu, Manber, Myers and Miller. call.ts tries it first when no script is wanted. It reads the input in
 * place, so on words and wherever the edits are few it is twice as fast as the methods that need a copy.
 *
 * @param limit must exceed |n − m|
 */
export function shortDistance(
  a: string | Uint8Array,
  aoff: number,
  n: number,
  b: string | Uint8Array,
  boff: number,
  m: number,
  limit: number,
): number {
  if (n < m) return shortDistance(b, boff, m, a, aoff, n, limit);
  const gap = n - m;
  const table = copies.ints;
  const zero = 1 + ((limit - 1 - gap) >> 1);
  for (let slot = 0; slot <= limit + 1; slot++) table[slot] = -1;
  for (let slack = 0, distance = gap; distance < limit; slack++, distance += 2) {
    // The diagonals above the far corner's come first, then those below it, and that diagonal itself last.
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
