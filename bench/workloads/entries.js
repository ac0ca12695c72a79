// The small jobs of a live program, on both entries.
import assert from 'node:assert/strict';
import * as main from '../../dist/esm/index.js';
import * as lite from '../../dist/esm/lite.js';
import { fastMyersDiff, jestBy, jestChanges } from '../baselines/contenders.js';
import { mapAndLis } from '../baselines/map-and-lis.js';
import { counting, ORDERS } from '../inputs/orders.js';
import { edited, randomArray, readText, seeded } from '../inputs/samples.js';
import { marginText, race, threeDigits } from '../measuring/timing.js';

export const ENTRIES = [main, lite];
const VOCABULARY = 2000;
/** A row is a batch of different pairs, with about so many elements a side in all. */
const BATCH_ELEMENTS = 3000;

const grouped = (count) => count.toLocaleString('en-US');
const batchOf = (length, makePair) =>
  Array.from({ length: Math.ceil(BATCH_ELEMENTS / length) }, makePair);

/** Each solver's microseconds a call, and the widest margin. All must find the same size. */
function raceOn(batch, solvers) {
  const runs = solvers.map((solve) => () => batch.reduce((sum, [a, b]) => sum + solve(a, b), 0));
  const times = race(runs.map((run) => ({ run })));
  assert.equal(new Set(times.map(({ result }) => result)).size, 1, 'the sizes differ');
  const margin = marginText(Math.max(...times.map((time) => time.margin ?? 0)));
  return { micros: times.map(({ ms }) => (1000 * ms) / batch.length), margin };
}

const against = (peer, ours) => [
  threeDigits(peer),
  ...ours.map((time) => (peer / time).toFixed(2)),
];

const editsIn = (changes) =>
  changes.reduce((sum, { op, value }) => sum + (op === 1 ? 0 : value.length), 0);
const plainCmp = (x, y) => (x === y ? 0 : 1);

function wordsRow([length, edits]) {
  const label = `${grouped(length)}, ${grouped(edits)}`;
  function cells() {
    const words = readText('word-list/words.txt').split('\n');
    const random = seeded(length + edits);
    const batch = batchOf(length, () => {
      const a = randomArray(random, length, VOCABULARY);
      return [a, edited(random, a, edits, VOCABULARY)].map((ids) =>
        Array.from(ids, (id) => words[100 * id]),
      );
    });
    const { micros, margin } = raceOn(batch, [
      (a, b) => editsIn(jestChanges(a, b)),
      fastMyersDiff,
      ...ENTRIES.map(
        ({ diffSequences }) =>
          (a, b) =>
            editsIn(diffSequences(a, b)),
      ),
      (a, b) => jestBy(a.length, b.length, (x, y) => plainCmp(a[x], b[y]) === 0),
      ...ENTRIES.map(({ arrayIdx, diff, SesBuffer }) => {
        const ses = new SesBuffer();
        return (a, b) => diff(a, 0, a.length, b, 0, b.length, arrayIdx, plainCmp, null, 0, ses);
      }),
    ]);
    const [jest, fast] = micros;
    return [
      label,
      ...against(Math.min(jest, fast), micros.slice(2, 4)),
      ...against(micros[4], micros.slice(5)),
      margin,
    ];
  }
  return { name: `words: ${label}`, cells };
}

export const WORDS_TABLE = {
  titles: [
    'words, edits',
    'faster peer, µs',
    '`diffSequences`',
    'in `lite`',
    "Jest's, µs",
    'plain `cmp`',
    'in `lite`',
    'margin',
  ],
  rows: [
    [10, 1],
    [10, 3],
    [30, 2],
    [30, 9],
    [100, 5],
    [100, 30],
    [300, 15],
    [300, 90],
    [1000, 10],
    [10_000, 30],
    [100_000, 100],
    [10_000, 3000],
  ].map(wordsRow),
};

const rowsOf = (ids) => Array.from(ids, (id) => ({ id }));
const key = ({ id }) => id;

const LIST_CHANGES = {
  /** One row goes, one comes and one moves. */
  'few edits'(random, rows) {
    const result = rows
      .toSpliced(random(rows.length), 1)
      .toSpliced(random(rows.length), 0, { id: -1 });
    result.splice(random(rows.length), 0, ...result.splice(random(rows.length), 1));
    return result;
  },
  reversed: ORDERS.reversed,
  shuffled: ORDERS.shuffled,
  'all new': (random, rows) => rowsOf(rows.map(({ id }) => rows.length + id)),
};

function listRow(length) {
  function cells() {
    const random = seeded(length);
    const a = rowsOf(counting(length));
    const races = Object.values(LIST_CHANGES).map((change) =>
      raceOn(
        batchOf(length, () => [a, change(random, a)]),
        [
          (old, wanted) => mapAndLis(old, wanted, key).length,
          ...ENTRIES.map(
            ({ listUpdates }) =>
              (old, wanted) =>
                listUpdates(old, wanted, { key }).length,
          ),
        ],
      ),
    );
    return [
      grouped(length),
      ...races.flatMap(({ micros: [base, ...ours] }) => against(base, ours)),
    ];
  }
  return { name: `live list: ${grouped(length)}`, cells };
}

export const LIVE_LIST_TABLE = {
  titles: [
    'rows',
    ...Object.keys(LIST_CHANGES).flatMap((change) => [`${change}: base, µs`, 'main', '`lite`']),
  ],
  rows: [20, 100, 500, 5000, 100_000].map(listRow),
};
