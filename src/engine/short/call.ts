import { typedArrayBuffer, typedArrayLength, typedArrayName } from '../../base/kinds.js';
import { MAX_ELEMENTS } from '../../base/memory.js';
import { DIFF_MATCH } from '../../base/ops.js';
import { Script } from '../../base/script.js';
import { isSesBuffer } from '../../base/ses-buffer.js';
import { NEARLY_SQUARE } from '../../plain/myers.js';
import { limitOf } from '../box.js';
import { copies, SHORT } from './copies.js';
import { shortDistance } from './distance.js';
import { solveCopies } from './search.js';

// A short cut for `diff` on short strings, bytes and `Int32Array`s, which goes from the arguments straight
// to the search. It builds no pair and skips the full checks, and so is 2 to 5 times as fast.

type Indexable = string | Uint8Array | Int32Array;

/** `shortDistance` is tried first, up to a slack of (n + m) / ELEMENTS_PER_SLACK, and at least LEAST_SLACK. */
const LEAST_SLACK = 3;
const ELEMENTS_PER_SLACK = 32;

/** The result of `diff`; or undefined if the short cut does not apply, which leaves all errors to the full checks. */
export function shortCall(
  a: unknown,
  aoff: number,
  n: number,
  b: unknown,
  boff: number,
  m: number,
  dmax: number,
  ses: unknown,
  buf: Int32Array | null | undefined,
): number | undefined {
  const { isInteger } = Number;
  if (!(isInteger(aoff) && isInteger(n) && isInteger(boff) && isInteger(m) && isInteger(dmax))) {
    return undefined;
  }
  if (aoff < 0 || n < 0 || boff < 0 || m < 0 || dmax < 0 || n + m > SHORT) return undefined;
  if (buf != null && typedArrayName(buf) !== 'Int32Array') return undefined;

  let wide = false;
  if (typeof a === 'string') {
    if (typeof b !== 'string' || aoff + n > a.length || boff + m > b.length) return undefined;
  } else {
    const name = typedArrayName(a);
    wide = name === 'Int32Array';
    if (!(wide || name === 'Uint8Array') || typedArrayName(b) !== name) return undefined;
    if (aoff + n > Math.min(typedArrayLength.call(a), MAX_ELEMENTS)) return undefined;
    if (boff + m > Math.min(typedArrayLength.call(b), MAX_ELEMENTS)) return undefined;
    // Whether they really overlap is for the full checks to say.
    const memory = buf?.buffer;
    if (memory && (typedArrayBuffer.call(a) === memory || typedArrayBuffer.call(b) === memory)) {
      return undefined;
    }
  }

  const script = isSesBuffer(ses) ? ses.script : null;
  if (ses != null && !script) return undefined;
  script?.restart(aoff, boff);
  return solveShort(wide, a as string, aoff, n, b as string, boff, m, dmax, script);
}

/**
 * As `solve`, for two checked ranges of one kind.
 *
 * @param wide whether the elements are 32-bit
 */
function solveShort(
  wide: boolean,
  a: Indexable,
  aoff: number,
  n: number,
  b: Indexable,
  boff: number,
  m: number,
  dmax: number,
  script: Script | null,
): number {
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
  // With the prefix gone, a single edit can only come first. Testing for that is twice as fast as a search.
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
