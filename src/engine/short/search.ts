import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH } from '../../base/ops.js';
import { type Box, FORWARD } from '../box.js';
import type { IntegerPair } from '../pairs/pair.js';
import { Script } from '../script.js';

// The rule and the wavefront once more, for short raw boxes: on a copy of the elements, with no
// object and no call in the loops. That is twice as fast as the general search on such boxes.

/** The most elements, on both sides together, that are copied. */
export const SHORT = 256;
/** Up to this many elements, a call takes no memory but the script's and the workspace. */
export const VERY_SHORT = 128;
/** With more slack than this, the choice of method is worth making. */
export const SHORT_SLACK = 24;

/** The scratch array of `script`, with room for tables and then, at its end, for `elements`. */
export function scratchFor(script: Script, elements: number): number[] {
  const size = 3 * elements + 8;
  if (script.scratch.length < size) script.scratch = new Array<number>(2 * size).fill(0);
  return script.scratch;
}

/** Writes a box whose distance is known. Returns −1 if the elements have changed since. */
export function writeShortBox(
  pair: IntegerPair,
  box: Box,
  distance: number,
  script: Script,
): number {
  const { n, m } = box;
  const s = scratchFor(script, n + m);
  const y = s.length - m;
  pair.read('a', box.x, FORWARD, s, y - n, y);
  pair.read('b', box.y, FORWARD, s, y, y + m);
  return search(s, script, y - n, n, y, m, distance);
}

function commonPrefix(s: number[], x: number, y: number, max: number): number {
  let length = 0;
  while (length < max && s[x + length] === s[y + length]) length++;
  return length;
}

function write(
  s: number[],
  script: Script,
  x: number,
  n: number,
  y: number,
  m: number,
  distance: number,
): void {
  if (distance === n + m) {
    script.append(DIFF_DELETE, n);
    script.append(DIFF_INSERT, m);
  } else if (distance === 1) {
    const shorter = Math.min(n, m);
    script.appendOneEdit(n, m, commonPrefix(s, x, y, shorter) === shorter);
  } else {
    search(s, script, x, n, y, m, distance);
  }
}

/** Writes a box whose distance is from 2 to `bound`, which has its parity, and returns that; or −1. */
export function search(
  s: number[],
  script: Script,
  x: number,
  n: number,
  y: number,
  m: number,
  bound: number,
): number {
  const delta = n - m;
  if (bound === Math.abs(delta)) return searchWithoutSlack(s, script, x, n, y, m);
  const odd = (delta & 1) === 1;
  const rounds = (bound + 1) >> 1;
  // Both tables are indexed by k, and both hold x as counted from the start of the box.
  const forward = rounds + 1;
  const backward = 3 * forward + 1 - delta;
  for (let d = 0; d <= rounds; d++) {
    s[forward - d - 1] = s[forward + d + 1] = -1;
    const forwardLast = Math.max(0 - d, delta - bound + d);
    for (let k = Math.min(d, delta + bound - d); k >= forwardLast; k -= 2) {
      const lead = s[forward + k - 1] + 1 - s[forward + k + 1];
      const start = s[forward + k + 1] + (lead & ~(lead >> 31));
      let end = start;
      while (end < n && end - k < m && s[x + end] === s[y + end - k]) end++;
      s[forward + k] = end;
      if (odd && k - delta < d && delta - k < d && end >= s[backward + k]) {
        return cut(s, script, x, n, y, m, 2 * d - 1, k, start, end);
      }
    }
    s[backward + delta - d - 1] = s[backward + delta + d + 1] = n + 1;
    const backwardLast = Math.max(delta - d, d - bound);
    for (let k = Math.min(delta + d, bound - d); k >= backwardLast; k -= 2) {
      const lead = s[backward + k + 1] - 1 - s[backward + k - 1];
      const end = s[backward + k - 1] + (lead & (lead >> 31));
      let start = end;
      while (start > 0 && start > k && s[x + start - 1] === s[y + start - k - 1]) start--;
      s[backward + k] = start;
      if (!odd && k <= d && 0 - k <= d && start <= s[forward + k]) {
        return cut(s, script, x, n, y, m, 2 * d, k, start, end);
      }
    }
  }
  return -1;
}

/** With no slack there is one state a cost, and no need of tables. */
function searchWithoutSlack(
  s: number[],
  script: Script,
  x: number,
  n: number,
  y: number,
  m: number,
): number {
  const distance = Math.abs(n - m);
  const half = (distance + 1) >> 1;
  const deletes = n > m ? 1 : 0;
  let k = 0;
  let start = 0;
  let forward = 0;
  for (let d = 0; ; d++, k += 2 * deletes - 1) {
    while (forward < n && forward - k < m && s[x + forward] === s[y + forward - k]) forward++;
    if (d === half) break;
    start = forward += deletes;
  }
  let end = n;
  let backward = n;
  for (let d = distance, j = n - m; ; d--, j -= 2 * deletes - 1) {
    while (backward > 0 && backward > j && s[x + backward - 1] === s[y + backward - j - 1]) {
      backward--;
    }
    if (d === half) break;
    end = backward -= deletes;
  }
  if (forward < backward) return -1;
  const odd = (distance & 1) === 1;
  return cut(s, script, x, n, y, m, distance, k, odd ? start : backward, odd ? forward : end);
}

/** Writes a box around its snake, which runs on diagonal k from `start` to `end`. */
function cut(
  s: number[],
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
  write(s, script, x, start, y, start - k, (distance + 1) >> 1);
  script.append(DIFF_MATCH, end - start);
  write(s, script, x + end, n - end, y + end - k, m - end + k, distance >> 1);
  return distance;
}
