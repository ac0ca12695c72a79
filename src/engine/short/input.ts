import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH } from '../../base/ops.js';
import { Script } from '../script.js';
import { A, B, searchShort, SHORT_SLACK, VERY_SHORT } from './search.js';

export type Indexable = string | Uint8Array | Int32Array;

/** Beyond this gap, narrow searches that may fail are quicker than one wide one. */
const NEARLY_SQUARE = 24;

/**
 * The whole job for short input. Returns the distance, or `limit` if that is no larger, or −1 if
 * the general search would be quicker. In the last two cases the script is left unfinished.
 *
 * @param wide whether the elements are 32-bit
 */
export function writeShort(
  wide: boolean,
  a: Indexable,
  aoff: number,
  n: number,
  b: Indexable,
  boff: number,
  m: number,
  limit: number,
  script: Script,
): number {
  const gap = Math.abs(n - m);
  if (gap >= limit) return limit;
  const prefix = run(wide, a, aoff, b, boff, Math.min(n, m));
  script.append(DIFF_MATCH, prefix);
  aoff += prefix;
  boff += prefix;
  n -= prefix;
  m -= prefix;

  // With the prefix gone, a single edit can only come first.
  const shorter = Math.min(n, m);
  if (
    shorter === 0 ||
    (gap === 1 && run(wide, a, aoff + n - shorter, b, boff + m - shorter, shorter) === shorter)
  ) {
    script.append(n > m ? DIFF_DELETE : DIFF_INSERT, gap);
    script.append(DIFF_MATCH, shorter);
    return gap;
  }

  copy(wide, a, aoff, A, n);
  copy(wide, b, boff, B, m);
  const enough = gap + 2 * Math.min(shorter, (limit - 1 - gap) >> 1);
  const worthwhile = gap + (gap > NEARLY_SQUARE ? 0 : 2 * SHORT_SLACK);
  const most = n + m <= VERY_SHORT ? enough : Math.min(enough, worthwhile);
  for (let bound = gap > shorter ? gap : most; ;) {
    const distance = searchShort(script, 0, n, 0, m, bound);
    if (distance >= 0) return distance;
    if (bound === most) return most === enough ? limit : -1;
    bound = gap > NEARLY_SQUARE ? Math.min(most, 2 * bound - gap + 4) : most;
  }
}

// The loops below are repeated so that V8 compiles each for one element type.

function run(wide: boolean, a: Indexable, x: number, b: Indexable, y: number, max: number): number {
  let i = 0;
  if (typeof a === 'string') {
    while (i < max && a.charCodeAt(x + i) === (b as string).charCodeAt(y + i)) i++;
  } else if (wide) while (i < max && a[x + i] === b[y + i]) i++;
  else while (i < max && a[x + i] === b[y + i]) i++;
  return i;
}

function copy(
  wide: boolean,
  source: Indexable,
  offset: number,
  out: Int32Array,
  count: number,
): void {
  if (typeof source === 'string') {
    for (let i = 0; i < count; i++) out[i] = source.charCodeAt(offset + i);
  } else if (wide) for (let i = 0; i < count; i++) out[i] = source[offset + i];
  else for (let i = 0; i < count; i++) out[i] = source[offset + i];
}
