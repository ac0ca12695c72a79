import { intern, type Interned, type Keyed, narrowest } from '../../base/intern.js';
import { allocate } from '../../base/memory.js';
import { Meter } from '../../base/meter.js';
import { FORWARD, type Pair, rawComparison } from '../../engine/index.js';
import { hasherOf } from './hash.js';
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
  // Nobody can aim at a seed that they do not know. The ids do not depend on it.
  const seed = (Math.random() * 2 ** 30) | 0;

  const aIds = allocate(a.length);
  const hashA = hasher(a.text, meter);
  const withinA = rawComparison(a.text, a.text, { meter }).pair;
  let count = 0;
  for (let i = 0; i < a.length && !table.clogged; i++) {
    const start = a.bounds[i];
    const hash = hashA(start, a.bounds[i + 1], seed);
    const twin = table.find(hash, withinA, start, a.bounds[i + 1] - start);
    if (twin < 0) table.add(hash, i);
    aIds[i] = twin < 0 ? ++count : aIds[twin];
    meter?.spend(TOKEN_STEPS);
  }

  const bIds = allocate(b.length);
  const hashB = hasher(b.text, meter);
  const across = rawComparison(a.text, b.text, { meter }).pair;
  for (let j = 0; j < b.length && !table.clogged;) {
    const start = b.bounds[j];
    let i = table.find(hashB(start, b.bounds[j + 1], seed), across, start, b.bounds[j + 1] - start);
    // Comparing the texts in bulk is much quicker than looking up each token of an unchanged run.
    const equal = i < 0 ? 0 : 1 + countEqual(across, a, i + 1, b, j + 1);
    if (equal === 0) j++;
    for (const end = j + equal; j < end;) bIds[j++] = aIds[i++];
    meter?.spend(TOKEN_STEPS + equal);
  }
  return table.clogged ? keyIds(a, b, meter, (token) => token) : narrowest(aIds, bIds, count);
}

/** The most units that are compared in bulk before the loop can poll. */
const MAX_BULK = 1 << 20;

/** How many tokens from `a[i]` and `b[j]` on are known to be equal. */
function countEqual(pair: Pair, a: Tokens<Text>, i: number, b: Tokens<Text>, j: number): number {
  const x = a.bounds[i];
  const y = b.bounds[j];
  const run = pair.run(x, y, Math.min(a.end - x, b.end - y, MAX_BULK), FORWARD);
  const most = Math.min(a.length - i, b.length - j);
  let count = 0;
  for (; count < most; count++) {
    const length = a.bounds[i + count + 1] - x;
    if (length > run || length !== b.bounds[j + count + 1] - y) break;
  }
  return count;
}

/** The same through a Map, by a string that `keyOf` makes of each token. */
export function keyIds(
  a: Tokens<Text>,
  b: Tokens<Text>,
  meter: Meter | null,
  keyOf: (token: string) => string,
): Interned {
  const keyed = (tokens: Tokens<Text>): Keyed => ({
    length: tokens.length,
    keyAt(i) {
      const token = tokens.at(i);
      meter?.spend(token.length);
      const key = keyOf(token);
      // Numbers are quicker to look up.
      return key.length === 1 ? key.charCodeAt(0) : key;
    },
  });
  return intern(keyed(a), keyed(b), meter);
}
