import { DIFF_MATCH } from '../../base/ops.js';
import { Script } from '../../base/script.js';
import { limitOf } from '../box.js';
import { copies, SHORT } from './copies.js';
import { shortDistance } from './distance.js';
import { NEARLY_SQUARE, solveCopies } from './search.js';

type Indexable = string | Uint8Array | Int32Array;

/** The distance alone is first sought without a copy, up to this slack, or one for every so many elements. */
const LEAST_SLACK = 3;
const ELEMENTS_PER_SLACK = 32;

/**
 * As `solve`, for two checked ranges of one kind, where setting up the general search would take
 * longer than the work. Returns undefined if the ranges are too long for that.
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
): number | undefined {
  if (n + m > SHORT) return undefined;
  const limit = limitOf(n, m, dmax);
  const gap = Math.abs(n - m);
  if (gap >= limit) return limit;
  let floor = gap;
  if (!script && !wide && gap <= NEARLY_SQUARE) {
    const slack = Math.max(LEAST_SLACK, (n + m) / ELEMENTS_PER_SLACK) | 0;
    const tried = Math.min(limit, gap + 2 * slack + 1);
    const distance = shortDistance(a as Uint8Array, aoff, n, b as Uint8Array, boff, m, tried);
    if (distance < tried || tried === limit) return distance;
    floor = tried + 1;
  }

  const prefix = commonPrefix(wide, a, aoff, b, boff, Math.min(n, m));
  script?.append(DIFF_MATCH, prefix);
  aoff += prefix;
  boff += prefix;
  n -= prefix;
  m -= prefix;
  // With the prefix gone, a single edit can only come first. Seeing that is three times as fast.
  const shorter = Math.min(n, m);
  const onlyGap =
    gap === 1 &&
    commonPrefix(wide, a, aoff + n - shorter, b, boff + m - shorter, shorter) === shorter;
  if (onlyGap) {
    script?.appendReplacement(n - shorter, m - shorter);
    script?.append(DIFF_MATCH, shorter);
    return gap;
  }

  copies.restart(n, m);
  copy(wide, a, aoff, copies.start, n);
  copy(wide, b, boff, copies.start + n, m);
  const distance = solveCopies(floor, limit - 1, script);
  if (distance < limit) return distance;
  script?.clear();
  return limit;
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

function copy(wide: boolean, source: Indexable, offset: number, at: number, count: number): void {
  const { ints } = copies;
  if (typeof source === 'string') {
    for (let i = 0; i < count; i++) ints[at + i] = source.charCodeAt(offset + i);
  } else if (wide) for (let i = 0; i < count; i++) ints[at + i] = source[offset + i];
  else for (let i = 0; i < count; i++) ints[at + i] = source[offset + i];
}
