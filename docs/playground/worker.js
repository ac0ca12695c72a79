// Runs the built library off the page's thread, and sends back no more than a page can show at once.
import {
  DIFF_INSERT,
  DIFF_MATCH,
  diffChars,
  diffLines,
  DiffLimitError,
  diffWords,
  editGraphSvg,
} from '../../dist/esm/index.js';
import { splitGraphemes } from '../../dist/esm/text/graphemes.js';
import { splitLines } from '../../dist/esm/text/lines.js';
import { splitWords } from '../../dist/esm/text/words.js';

const MODES = {
  lines: { diff: diffLines, split: splitLines },
  words: { diff: diffWords, split: splitWords },
  chars: { diff: diffChars, split: splitGraphemes },
};
const MAX_CHANGES = 1000;
/** Of a longer change, this many code units are shown at each end. */
const ENDS = 200;
const MAX_GRAPH_TOKENS = 40;

function shorten({ op, value }) {
  if (value.length <= 3 * ENDS) return { op, head: value };
  const head = value.slice(0, ENDS).replace(/\p{Cs}$/u, '');
  const tail = value.slice(-ENDS).replace(/^\p{Cs}/u, '');
  return { op, head, omitted: value.length - head.length - tail.length, tail };
}

function compare({ a, b, mode, dmax }) {
  const { diff, split } = MODES[mode];
  const start = performance.now();
  const changes = diff(a, b, { dmax, onProgress: (progress) => postMessage({ progress }) });
  const ms = performance.now() - start;

  const records = [];
  let [n, m, distance] = [0, 0, 0];
  for (const { op, count } of changes) {
    if (records.length < MAX_CHANGES) {
      records.push({ op, off: op === DIFF_INSERT ? m : n, len: count });
    }
    if (op !== DIFF_INSERT) n += count;
    if (op === DIFF_INSERT || op === DIFF_MATCH) m += count;
    if (op !== DIFF_MATCH) distance += count;
  }
  const drawable = Math.max(n, m) <= MAX_GRAPH_TOKENS;
  return {
    ms,
    distance,
    records,
    total: changes.length,
    pieces: changes.slice(0, MAX_CHANGES).map(shorten),
    svg: drawable && editGraphSvg(split(a, null).toArray(), split(b, null).toArray()),
    maxGraphTokens: MAX_GRAPH_TOKENS,
  };
}

addEventListener('message', ({ data }) => {
  try {
    postMessage({ result: compare(data) });
  } catch (error) {
    const stopped = error instanceof DiffLimitError;
    postMessage({
      failure: stopped
        ? `Stopped at dmax: the distance is ${data.dmax} or more.`
        : `${error.message}.`,
    });
  }
});
