// Compares two texts off the page's thread. An app would import from 'mba-diff/async' and 'mba-diff'.
import { diffChars, diffLines, diffRows, diffWords } from '../../dist/esm/async/index.js';
import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH, editGraphSvg } from '../../dist/esm/index.js';

const DIFFS = { lines: diffLines, words: diffWords, chars: diffChars };
const CONTEXT = 3;
export const MAX_GRAPH_TOKENS = 40;
/** The places that are tried for the start of one token. The first nearly always shows it. */
const MAX_TRIES = 32;

/** The distance, `dmax`, the records and the graph all go by one minimal script. */
export async function compare(a, b, mode, { readable, dmax, signal, onProgress }) {
  const diff = DIFFS[mode];
  const watched = { signal, onProgress };
  // Readable words take the white space between them along, so they are no minimal script.
  const joinsWords = readable && mode === 'words';
  const start = performance.now();
  const script = await diff(a, b, { ...watched, dmax, readable: readable && !joinsWords });
  const ms = performance.now() - start;

  const [n, m] = [DIFF_INSERT, DIFF_DELETE].map((op) => countExcept(script, op));
  const split = (text, count) =>
    Math.max(n, m) <= MAX_GRAPH_TOKENS && tokensOf(text, count, (x, y) => diff(x, y, { signal }));
  const [aTokens, bTokens] = [await split(a, n), await split(b, m)];
  return {
    ms,
    joinsWords,
    distance: countExcept(script, DIFF_MATCH),
    records: [...recordsOf(script)],
    rows: mode === 'lines' && (await diffRows(a, b, { ...watched, context: CONTEXT })),
    changes: joinsWords ? await diffWords(a, b, { ...watched, readable }) : script,
    svg: aTokens && bTokens && editGraphSvg(aTokens, bTokens),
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

/**
 * The `count` tokens of a short text, or null. Changes end between tokens, so each diff with a part of
 * the text shows where some tokens end.
 */
async function tokensOf(text, count, diff) {
  const ends = Object.assign([0], { [count]: text.length });
  for (let token = count - 1; token > 0; token--) {
    for (let at = ends[token + 1] - 1; ends[token] === undefined; at--) {
      if (at < ends[token + 1] - MAX_TRIES) return null;
      for (const part of [text.slice(0, at), text.slice(at)]) {
        let seen = 0;
        for (const change of await diff(text, part)) {
          if (change.op !== DIFF_INSERT) ends[(seen += change.count)] = change.aEnd;
        }
      }
    }
  }
  return ends.slice(1).map((end, i) => text.slice(ends[i], end));
}
