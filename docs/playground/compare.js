// Compares two texts off the page's thread, and keeps no more than a page can show at once.
// An app would import from 'mba-diff/async' and 'mba-diff'.
import { diffChars, diffLines, diffWords } from '../../dist/esm/async/index.js';
import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH, editGraphSvg } from '../../dist/esm/index.js';

const DIFFS = { lines: diffLines, words: diffWords, chars: diffChars };
const MAX_CHANGES = 1000;
/** Of a longer change, this many code units are shown at each end. */
const ENDS = 200;
export const MAX_GRAPH_TOKENS = 40;

export async function compare(a, b, mode, options) {
  const diff = DIFFS[mode];
  const start = performance.now();
  const changes = await diff(a, b, options);
  const ms = performance.now() - start;

  const shown = changes.slice(0, MAX_CHANGES);
  const [n, m] = [DIFF_INSERT, DIFF_DELETE].map((op) => countExcept(changes, op));
  const drawable = Math.max(n, m) <= MAX_GRAPH_TOKENS;
  const split = (text) => tokensOf(text, diff, options.signal);
  return {
    ms,
    distance: countExcept(changes, DIFF_MATCH),
    records: [...recordsOf(shown)],
    total: changes.length,
    pieces: shown.map(shorten),
    svg: drawable && editGraphSvg(await split(a), await split(b)),
  };
}

/** Leaving out the matches gives the distance; the insertions, the length of `a`; and so on. */
function countExcept(changes, skipped) {
  let sum = 0;
  for (const { op, count } of changes) if (op !== skipped) sum += count;
  return sum;
}

/** The changes as C's records, whose offsets count the same tokens. */
function* recordsOf(changes) {
  let [x, y] = [0, 0];
  for (const { op, count } of changes) {
    yield { op, off: op === DIFF_INSERT ? y : x, len: count };
    if (op !== DIFF_INSERT) x += count;
    if (op !== DIFF_DELETE) y += count;
  }
}

function shorten({ op, value }) {
  if (value.length <= 3 * ENDS) return { op, head: value };
  const head = value.slice(0, ENDS).replace(/\p{Cs}$/u, '');
  const tail = value.slice(-ENDS).replace(/^\p{Cs}/u, '');
  return { op, head, omitted: value.length - head.length - tail.length, tail };
}

/**
 * The tokens of a short text, as `diff` cuts them. Changes end between tokens, so a diff with the text
 * less its last code unit cuts it in pieces, unless it is one token.
 */
async function tokensOf(text, diff, signal) {
  const changes = await diff(text, text.slice(0, -1), { signal });
  const pieces = changes.filter(({ op }) => op !== DIFF_INSERT);
  const tokens = [];
  for (const { value, count } of pieces) {
    const isWhole = count === 1 || pieces.length === 1;
    tokens.push(...(isWhole ? [value] : await tokensOf(value, diff, signal)));
  }
  return tokens;
}
