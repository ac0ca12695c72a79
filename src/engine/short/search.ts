import { DIFF_MATCH } from '../../base/ops.js';
import { Script } from '../../base/script.js';
import type { Box } from '../box.js';
import type { RawPair } from '../pairs/raw-pair.js';

// The rule and Myers' search once more, for short raw input: on a copy of the elements, with no
// object and no call in the loops. On ten elements that is four times as fast as the general search.

/** The most elements, on both sides together, that are copied. */
export const SHORT = 256;
/** Up to this many elements, a call takes no memory but the script's and the workspace. */
export const VERY_SHORT = 128;
/** With more slack than this, the choice of method is worth making. */
export const SHORT_SLACK = 24;

// No user's code runs during a short search, so all calls can share these.

/** The copies of the two sides. */
export const A = /* @__PURE__ */ new Int32Array(SHORT);
export const B = /* @__PURE__ */ new Int32Array(SHORT);
/** The forward table, and after it the backward one: 3 × SHORT is ample. */
const FURTHEST = /* @__PURE__ */ new Int32Array(768);

/** Copies a box, and then does as `searchShort`. */
export function writeShortBox(pair: RawPair, box: Box, bound: number, script: Script): number {
  pair.read('a', box.x, A, 0, box.n);
  pair.read('b', box.y, B, 0, box.m);
  return searchShort(script, 0, box.n, 0, box.m, bound);
}

function commonPrefix(x: number, y: number, max: number): number {
  let length = 0;
  while (length < max && A[x + length] === B[y + length]) length++;
  return length;
}

function write(script: Script, x: number, n: number, y: number, m: number, distance: number): void {
  if (distance === n + m) {
    script.appendReplacement(n, m);
  } else if (distance === 1) {
    const shorter = Math.min(n, m);
    script.appendOneEdit(n, m, commonPrefix(x, y, shorter) === shorter);
  } else {
    searchShort(script, x, n, y, m, distance);
  }
}

/**
 * Writes a box of the copies whose distance is 2 or more, and returns that, if it is at most `bound`,
 * which must have its parity. Otherwise it writes nothing, and returns more than `bound`.
 */
export function searchShort(
  script: Script,
  x: number,
  n: number,
  y: number,
  m: number,
  bound: number,
): number {
  const delta = n - m;
  const odd = (delta & 1) === 1;
  const rounds = (bound + 1) >> 1;
  // Both tables are indexed by k, and both hold x as counted from the start of the box.
  const forward = rounds + 1;
  const backward = 3 * forward + 1 - delta;
  for (let d = 0; d <= rounds; d++) {
    FURTHEST[forward - d - 1] = FURTHEST[forward + d + 1] = -1;
    const forwardLast = Math.max(0 - d, delta - bound + d);
    for (let k = Math.min(d, delta + bound - d); k >= forwardLast; k -= 2) {
      const lead = FURTHEST[forward + k - 1] + 1 - FURTHEST[forward + k + 1];
      const start = FURTHEST[forward + k + 1] + (lead & ~(lead >> 31));
      let end = start;
      while (end < n && end - k < m && A[x + end] === B[y + end - k]) end++;
      FURTHEST[forward + k] = end;
      if (odd && k - delta < d && delta - k < d && end >= FURTHEST[backward + k]) {
        return writeAround(script, x, n, y, m, 2 * d - 1, k, start, end);
      }
    }
    FURTHEST[backward + delta - d - 1] = FURTHEST[backward + delta + d + 1] = n + 1;
    const backwardLast = Math.max(delta - d, d - bound);
    for (let k = Math.min(delta + d, bound - d); k >= backwardLast; k -= 2) {
      const lead = FURTHEST[backward + k + 1] - 1 - FURTHEST[backward + k - 1];
      const end = FURTHEST[backward + k - 1] + (lead & (lead >> 31));
      let start = end;
      while (start > 0 && start > k && A[x + start - 1] === B[y + start - k - 1]) start--;
      FURTHEST[backward + k] = start;
      if (!odd && k <= d && 0 - k <= d && start <= FURTHEST[forward + k]) {
        return writeAround(script, x, n, y, m, 2 * d, k, start, end);
      }
    }
  }
  return bound + 1;
}

/** Writes a box around its snake, which runs on diagonal k from `start` to `end`. */
function writeAround(
  script: Script,
  x: number,
  n: number,
  y: number,
  m: number,
  distance: number,
  k: number,
  start: number,
  end: number,
): number {
  write(script, x, start, y, start - k, (distance + 1) >> 1);
  script.append(DIFF_MATCH, end - start);
  write(script, x + end, n - end, y + end - k, m - end + k, distance >> 1);
  return distance;
}
