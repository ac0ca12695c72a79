import type { Interned } from '../../base/intern.js';
import type { Limits } from '../../base/limits.js';
import { allocateBriefly } from '../../base/memory.js';
import { DIFF_MATCH } from '../../base/ops.js';
import { Script } from '../../base/script.js';
import { limitOf } from '../box.js';

/** Placing one element takes about this many steps. */
const ELEMENT_STEPS = 8;

/**
 * As `search`, in O(n log n) steps, if every key that the lists share occurs once in each; and otherwise null.
 * libmba's script is then a longest increasing subsequence: see the lemma in docs/how-it-works.md.
 */
export function solveDistinct(
  { a, b, idCount }: Interned,
  { dmax, meter }: Limits,
  script: Script | null,
): number | null {
  const n = a.length;
  const m = b.length;
  // For each id, its place in `b` plus 1: negative once an element of `a` has taken it.
  const places = allocateBriefly(idCount);
  for (let y = 0; y < m; y++) {
    if (b[y] !== 0 && places[b[y]] !== 0) return null;
    places[b[y]] = y + 1;
    meter?.spend(1);
  }

  // For each length, the chain of rising y that ends lowest: its last y and x.
  const lastY = allocateBriefly(n);
  const lastX = allocateBriefly(n + 1);
  // For the x of a match, the x of the match before it in its chain.
  const links = allocateBriefly(n);
  let lcs = 0;
  for (let x = 0, lengthBefore = 0; x < n; x++) {
    const place = places[a[x]];
    meter?.spend(ELEMENT_STEPS);
    if (place < 0) return null;
    if (place === 0) continue;
    places[a[x]] = -place;
    lengthBefore = countBelow(lastY, lcs, place - 1, lengthBefore);
    lastY[lengthBefore] = place - 1;
    lastX[lengthBefore + 1] = x;
    links[x] = lastX[lengthBefore];
    if (lengthBefore === lcs) lcs++;
    meter?.report(x / n);
  }

  const limit = limitOf(n, m, dmax);
  const distance = Math.min(n + m - 2 * lcs, limit);
  if (!script || distance === limit) return distance;
  for (let length = lcs; length > 1; length--) lastX[length - 1] = links[lastX[length]];
  let [doneX, doneY] = [0, 0];
  for (let length = 1; length <= lcs; length++) {
    const x = lastX[length];
    const y = -1 - places[a[x]];
    script.appendReplacement(x - doneX, y - doneY);
    script.append(DIFF_MATCH, 1);
    doneX = x + 1;
    doneY = y + 1;
    meter?.spend(ELEMENT_STEPS);
  }
  script.appendReplacement(n - doneX, m - doneY);
  return distance;
}

/** How many of the first `length` rising values are below `y`. The answer is often `guess`, or one more. */
export function countBelow(values: Int32Array, length: number, y: number, guess: number): number {
  let low = 0;
  let high = length;
  if (guess > 0 && values[guess - 1] >= y) high = guess - 1;
  else if (guess >= length || values[guess] >= y) return guess;
  else if (guess + 1 === length || values[guess + 1] >= y) return guess + 1;
  else low = guess + 2;
  while (low < high) {
    const middle = (low + high) >>> 1;
    // All ones if the value is below. A branch would be mispredicted half the time.
    const below = (values[middle] - y) >> 31;
    low += below & (middle + 1 - low);
    high = middle + (below & (high - middle));
  }
  return low;
}
