// Keyed rows, as a view would update them. Each contender returns the number of its steps.
import listDiff from 'list-diff2';
import udomdiff from 'udomdiff';
import { listUpdates } from '../../dist/esm/index.js';
import { mapAndLis } from '../baselines/map-and-lis.js';
import { ORDERS } from '../inputs/orders.js';
import { seeded } from '../inputs/samples.js';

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
