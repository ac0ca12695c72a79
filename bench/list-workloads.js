// Keyed rows, as a view would update them. Each contender returns the number of its steps.
import listDiff from 'list-diff2';
import udomdiff from 'udomdiff';
import { listUpdates } from '../dist/esm/index.js';
import { seeded } from './samples.js';

const ROWS = 10_000;
/** Ids start at 1, since list-diff2 takes 0 for no key. */
const rowsFrom = (first, length) => Array.from({ length }, (_, i) => ({ id: first + i }));

function shuffled(rows) {
  const random = seeded(rows.length);
  const result = [...rows];
  for (let i = rows.length - 1; i > 0; i--) {
    const j = random(i + 1);
    [result[i], result[j]] = [result[j], result[i]];
  }
  return result;
}

const CHANGES = {
  swap: (rows) => rows.with(1, rows[ROWS - 2]).with(ROWS - 2, rows[1]),
  reverse: (rows) => rows.toReversed(),
  shuffle: shuffled,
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

export const LIST_WORKLOADS = Object.entries(CHANGES).map(([name, change]) => ({
  name: `listUpdates: ${name}`,
  inexact: true,
  prepare() {
    const a = rowsFrom(1, ROWS);
    const b = change(a);
    const key = ({ id }) => id;
    return {
      contenders: {
        'mba-diff': () => listUpdates(a, b, { key }).length,
        udomdiff: () => udomdiffSteps(a, b),
        'list-diff2': () => listDiff(a, b, key).moves.length,
      },
    };
  },
}));
