import { DIFF_MATCH } from '../../base/ops.js';
import { Script } from '../../base/script.js';
import { limitOf } from '../box.js';
import { hasRoom, shortDistance } from './distance.js';
import { A, B, searchShort, SHORT, SHORT_SLACK, VERY_SHORT } from './search.js';

type Indexable = string | Uint8Array | Int32Array;

/** Beyond this gap, narrow searches that may fail are quicker than one wide one. */
const NEARLY_SQUARE = 24;

/**
 * As `solve`, for two checked ranges of one kind, where setting up the general search would take
 * longer than the work. Returns undefined if they are too long or too different for that.
 *
 * @param wide whether the elements are 32-bit
 */
export function solveShort(
  wide: boolean,
  a: Indexable,
  aoff: number,
  n: number,
  b: Indexable,
  boff: number,
  m: number,
  dmax: number,
  script: Script | null,
  workspace: Int32Array,
): number | undefined {
  if (n + m > SHORT) return undefined;
  const limit = limitOf(n, m, dmax);
  const gap = Math.abs(n - m);
  if (gap >= limit) return limit;
  if (!script) {
    if (wide || limit > VERY_SHORT + 1 || !hasRoom(limit, workspace)) return undefined;
    return shortDistance(a as Uint8Array, aoff, n, b as Uint8Array, boff, m, limit, workspace);
  }

  const prefix = commonPrefix(wide, a, aoff, b, boff, Math.min(n, m));
  script.append(DIFF_MATCH, prefix);
  aoff += prefix;
  boff += prefix;
  n -= prefix;
  m -= prefix;
  // With the prefix gone, a single edit can only come first. Seeing that is three times as fast.
  const shorter = Math.min(n, m);
  const onlyGap =
    shorter === 0 ||
    (gap === 1 &&
      commonPrefix(wide, a, aoff + n - shorter, b, boff + m - shorter, shorter) === shorter);
  if (onlyGap) {
    script.appendReplacement(n - shorter, m - shorter);
    script.append(DIFF_MATCH, shorter);
    return gap;
  }

  copy(wide, a, aoff, A, n);
  copy(wide, b, boff, B, m);
  const distance = writeCopies(script, n, m, limit);
  if (distance === limit) script.clear();
  return distance;
}

/** Searches under wider and wider bounds, until the limit or until the general search is quicker. */
function writeCopies(script: Script, n: number, m: number, limit: number): number | undefined {
  const gap = Math.abs(n - m);
  const shorter = Math.min(n, m);
  const sufficient = gap + 2 * Math.min(shorter, (limit - 1 - gap) >> 1);
  const worthwhile = gap + (gap > NEARLY_SQUARE ? 0 : 2 * SHORT_SLACK);
  const widest = n + m <= VERY_SHORT ? sufficient : Math.min(sufficient, worthwhile);
  for (let bound = gap > shorter ? gap : widest; ;) {
    const distance = searchShort(script, 0, n, 0, m, bound);
    if (distance <= bound) return distance;
    if (bound === widest) return widest === sufficient ? limit : undefined;
    bound = gap > NEARLY_SQUARE ? Math.min(widest, 2 * bound - gap + 4) : widest;
  }
}

// The loops below are repeated so that V8 compiles each for one element type.

function commonPrefix(
  wide: boolean,
  a: Indexable,
  x: number,
  b: Indexable,
  y: number,
  max: number,
): number {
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
