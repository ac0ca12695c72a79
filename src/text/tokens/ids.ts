// Interns tokens without making a string of any, 6 times as fast as a Map. It is `#token-ids` in `mba-diff`.

import type { Interned } from '../../base/intern.js';
import { allocate } from '../../base/memory.js';
import { Meter } from '../../base/meter.js';
import { compareRaw, type Comparison, countMatches } from '#engine';
import { hasherOf } from './hash.js';
import { tokenIds as idsByMap } from './key-ids.js';
import { TokenTable } from './table.js';
import { type Text, TOKEN_STEPS, Tokens } from './tokens.js';

/** The tokens of two texts as integers, which are equal where the tokens are. */
export function tokenIds<T extends Text>(
  a: Tokens<T>,
  b: Tokens<T>,
  meter: Meter | null,
  hasher = hasherOf,
): Interned {
  const table = new TokenTable(a, meter);
  // With a random start for the hash, no input can be chosen to collide. The ids do not depend on it.
  const salt = (Math.random() * 2 ** 30) | 0;
  const [aIds, bIds] = [allocate(a.length), allocate(b.length)];
  const [hashInA, hashInB] = [hasher(a.text, meter), hasher(b.text, meter)];
  const [withinA, across] = [compareRaw(a.text, a.text, meter), compareRaw(a.text, b.text, meter)];

  for (let i = 0; i < a.length && !table.clogged; i++) {
    const start = a.bounds[i];
    const end = a.bounds[i + 1];
    const hash = hashInA(start, end, salt);
    const twin = table.find(hash, withinA, start, end - start);
    if (twin < 0) table.add(hash, i);
    aIds[i] = twin < 0 ? table.size : aIds[twin];
    meter?.spend(TOKEN_STEPS);
  }
  // `i` is the token of `a` that is likely to face token `j` of `b`.
  for (let i = 0, j = 0; j < b.length && !table.clogged;) {
    const start = b.bounds[j];
    const end = b.bounds[j + 1];
    const twin = table.find(hashInB(start, end, salt), across, start, end - start);
    if (twin >= 0) bIds[j] = aIds[twin];
    // A new token is taken to replace the one that it faces.
    i = Math.min(a.length, (twin >= 0 ? twin : i) + 1);
    j++;
    // Comparing the texts in bulk is much quicker than looking up each token of an unchanged run.
    const count = countEqual(across, a, i, b, j);
    for (const runEnd = j + count; j < runEnd;) bIds[j++] = aIds[i++];
    meter?.spend(TOKEN_STEPS + count);
  }
  if (table.clogged) return idsByMap(a, b, meter);
  return { a: aIds, b: bIds, idCount: table.size + 1 };
}

/** The most units that are compared in bulk before the loop can poll. */
const MAX_BULK = 1_048_576;

/** How many tokens from `a[i]` and `b[j]` on are known to be equal. */
function countEqual(
  texts: Comparison,
  a: Tokens<Text>,
  i: number,
  b: Tokens<Text>,
  j: number,
): number {
  const x = a.bounds[i];
  const y = b.bounds[j];
  const run = countMatches(texts, x, y, Math.min(a.end - x, b.end - y, MAX_BULK));
  const most = Math.min(a.length - i, b.length - j);
  let count = 0;
  for (; count < most; count++) {
    const length = a.bounds[i + count + 1] - x;
    if (length > run || length !== b.bounds[j + count + 1] - y) break;
  }
  return count;
}
