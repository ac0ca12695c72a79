// Keyed rows, as a view would update them. Each contender returns the number of its steps.
import listDiff from 'list-diff2';
import udomdiff from 'udomdiff';
import { listUpdates } from '../dist/esm/index.js';
import { ORDERS } from './orders.js';
import { seeded } from './samples.js';

const ROWS = 10_000;
/** Ids start at 1, since list-diff2 takes 0 for no key. */
const rowsFrom = (first, length) => Array.from({ length }, (_, i) => ({ id: first + i }));

const CHANGES = {
  swap: (rows) => rows.with(1, rows[ROWS - 2]).with(ROWS - 2, rows[1]),
  reverse: (rows) => rows.toReversed(),
  shuffle: (rows) => ORDERS.shuffled(seeded(rows.length), rows),
  prepend: (rows) => [...rowsFrom(ROWS + 1, 100), ...rows],
  replace: () => rowsFrom(ROWS + 1, ROWS),
};

/** It works on a parent, which here only counts; a replacement is two steps. It also writes to `a`. */
function udomdiffSteps(a, b) {
  let steps = 0;
  const parent = {
    insertBefore: () => steps++,
    removeChild: () => steps++,
    replaceChild: () => (steps += 2),
  };
  udomdiff(parent, [...a], b, (node) => node, null);
  return steps;
}

/**
 * What UI frameworks do: a Map of the keys, and then a longest increasing subsequence of the old
 * places, whose rows stay. With distinct keys its steps are the fewest too. They have no positions.
 */
function mapAndLis(a, b, key) {
  const places = new Map();
  for (let i = 0; i < a.length; i++) places.set(key(a[i]), i);
  const sources = new Int32Array(b.length);
  const isKept = new Uint8Array(a.length);
  const previous = new Int32Array(b.length);
  const tails = [];
  for (let j = 0; j < b.length; j++) {
    const source = (sources[j] = places.get(key(b[j])) ?? -1);
    if (source < 0) continue;
    isKept[source] = 1;
    let low = 0;
    for (let high = tails.length; low < high;) {
      const middle = (low + high) >> 1;
      if (sources[tails[middle]] < source) low = middle + 1;
      else high = middle;
    }
    previous[j] = low > 0 ? tails[low - 1] : -1;
    tails[low] = j;
  }

  const steps = [];
  for (let i = 0; i < a.length; i++) if (!isKept[i]) steps.push({ op: 'del', elem: a[i] });
  for (let j = b.length - 1, staying = tails.at(-1); j >= 0; j--) {
    if (j === staying) staying = previous[j];
    else steps.push({ op: sources[j] < 0 ? 'ins' : 'move', elem: b[j], before: b[j + 1] });
  }
  return steps;
}

const workload = (name, change, makeRows = () => rowsFrom(1, ROWS)) => ({
  name: `listUpdates: ${name}`,
  inexact: true,
  prepare() {
    const a = makeRows();
    const b = change(a);
    const key = ({ id }) => id;
    return {
      contenders: {
        'mba-diff': () => listUpdates(a, b, { key }).length,
        'Map and LIS': () => mapAndLis(a, b, key).length,
        udomdiff: () => udomdiffSteps(a, b),
        'list-diff2': () => listDiff(a, b, key).moves.length,
      },
    };
  },
});

const namedRows = () => rowsFrom(1, ROWS).map(({ id }) => ({ id: `row-${id}` }));

export const LIST_WORKLOADS = [
  ...Object.entries(CHANGES).map(([name, change]) => workload(name, change)),
  ...['reverse', 'shuffle'].map((name) =>
    workload(`${name}, string keys`, CHANGES[name], namedRows),
  ),
];
