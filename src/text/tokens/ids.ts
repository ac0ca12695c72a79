import { intern, type Interned, type Keyed } from '../../base/intern.js';
import { allocate } from '../../base/memory.js';
import { Meter } from '../../base/meter.js';
import { compareRaw, type Comparison, countMatches } from '../../engine/index.js';
import { type Hasher, hasherOf } from './hash.js';
import { TokenTable } from './table.js';
import { type Text, TOKEN_STEPS, Tokens } from './tokens.js';

/** The tokens for one call of the loop. V8 compiles a loop only once if its calls are short. */
const TOKENS_PER_CALL = 64;

/** One text on its way to ids. */
interface Side {
  readonly tokens: Tokens<Text>;
  readonly ids: Int32Array;
  readonly hash: Hasher;
  readonly seed: number;
  /** Compares the first text with this one. */
  readonly texts: Comparison;
}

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
  const sideOf = (tokens: Tokens<T>): Side => ({
    tokens,
    ids: allocate(tokens.length),
    hash: hasher(tokens.text, meter),
    seed,
    texts: compareRaw(a.text, tokens.text, meter),
  });
  const [first, second] = [sideOf(a), sideOf(b)];

  for (let i = 0; i < a.length && !table.clogged; i += TOKENS_PER_CALL) {
    fileTokens(table, first, i, Math.min(a.length, i + TOKENS_PER_CALL));
    meter?.spend(TOKENS_PER_CALL * TOKEN_STEPS);
  }
  // `i` is the token of `a` that is likely to face token `j` of `b`.
  for (let i = 0, j = 0; j < b.length && !table.clogged;) {
    const twin = lookUp(table, second, j);
    if (twin >= 0) second.ids[j] = first.ids[twin];
    // A new token is taken to replace the one that it faces.
    i = Math.min(a.length, (twin >= 0 ? twin : i) + 1);
    j++;
    // Comparing the texts in bulk is much quicker than looking up each token of an unchanged run.
    const count = countEqual(second.texts, a, i, b, j);
    for (const end = j + count; j < end;) second.ids[j++] = first.ids[i++];
    meter?.spend(TOKEN_STEPS + count);
  }
  if (table.clogged) return keyIds(a, b, meter, (token) => token);
  return { a: first.ids, b: second.ids, limit: table.size + 1 };
}

/** Numbers the tokens of the first text from `from` up to `to`. */
function fileTokens(table: TokenTable, side: Side, from: number, to: number): void {
  const { ids, hash, seed, texts } = side;
  const { bounds } = side.tokens;
  for (let i = from; i < to && !table.clogged; i++) {
    const hashed = hash(bounds[i], bounds[i + 1], seed);
    const twin = table.find(hashed, texts, bounds[i], bounds[i + 1] - bounds[i]);
    if (twin < 0) table.add(hashed, i);
    ids[i] = twin < 0 ? table.size : ids[twin];
  }
}

/** The first token of the first text that equals token `j` of `side`, or −1. */
function lookUp(table: TokenTable, { tokens, hash, seed, texts }: Side, j: number): number {
  const start = tokens.bounds[j];
  const end = tokens.bounds[j + 1];
  return table.find(hash(start, end, seed), texts, start, end - start);
}

/** The most units that are compared in bulk before the loop can poll. */
const MAX_BULK = 1 << 20;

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
