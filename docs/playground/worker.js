// Runs the built library off the page's thread, and sends back no more than a page can show at once.
import {
  DIFF_DELETE,
  DIFF_INSERT,
  DIFF_MATCH,
  diffChars,
  DiffLimitError,
  diffLines,
  diffWords,
  editGraphSvg,
} from '../../dist/esm/index.js';
import { countExcept, recordsOf, TEXT_UNITS } from '../../build/internals.js';

const DIFFS = { lines: diffLines, words: diffWords, chars: diffChars };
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

function compare({ a, b, mode, readable, dmax }) {
  const { split } = TEXT_UNITS[mode];
  const onProgress = (progress) => postMessage({ progress });
  const start = performance.now();
  const changes = DIFFS[mode](a, b, { readable, dmax, onProgress });
  const ms = performance.now() - start;

  const shown = changes.slice(0, MAX_CHANGES);
  const [n, m] = [DIFF_INSERT, DIFF_DELETE].map((op) => countExcept(changes, op));
  const drawable = Math.max(n, m) <= MAX_GRAPH_TOKENS;
  return {
    ms,
    distance: countExcept(changes, DIFF_MATCH),
    records: [...recordsOf(shown)],
    total: changes.length,
    pieces: shown.map(shorten),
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
