// Ten to a few thousand elements, by each way to call the library. These rows have a table of their
// own. Each is a batch of different pairs, or the processor would learn one pair's branches by heart.
import assert from 'node:assert/strict';
import { arrayIdx, diff, DIFF_MATCH, diffSequences, editDistance } from '../../dist/esm/index.js';
import {
  bitParallelDistance,
  bitParallelScript,
  withInterning,
} from '../baselines/bit-parallel.js';
import { fastMyersDiff, jest, ours } from '../baselines/contenders.js';
import { edited, randomArray, seeded } from '../inputs/samples.js';
import { marginText, race, threeDigits } from '../measuring/timing.js';

const SIZES = [10, 30, 100, 300, 1000, 3000];
/** The elements of all the first sides in a batch. */
const BATCH_ELEMENTS = 6000;
const LETTERS = 26;
const BYTE_VALUES = 256;
const WORDS = Array.from({ length: LETTERS }, (_, letter) => `word ${letter}`);

const withEdits = (share) => (random, a) => edited(random, a, Math.ceil(share * a.length), LETTERS);
/** How each kind of row makes `b`. */
const CHANGES = {
  few: withEdits(0.05),
  many: withEdits(0.4),
  unrelated: (random, a) => randomArray(random, a.length, LETTERS),
};

/** The same pairs as `bytes`, and as `lists` of strings. */
function batchOf(size, change) {
  const random = seeded(size);
  const bytes = Array.from({ length: BATCH_ELEMENTS / size }, () => {
    const a = randomArray(random, size, LETTERS);
    return [a, change(random, a)];
  });
  const toWords = (side) => Array.from(side, (letter) => WORDS[letter]);
  return { bytes, lists: bytes.map((pair) => pair.map(toWords)) };
}

const plainCmp = (x, y) => (x === y ? 0 : 1);

function distanceOfRuns(a, b, runs) {
  let common = 0;
  for (let i = 0; i < runs.length; i += 3) common += runs[i];
  return a.length + b.length - 2 * common;
}

const distanceOfChanges = (changes) =>
  changes.reduce((sum, { op, value }) => (op === DIFF_MATCH ? sum : sum + value.length), 0);

/** For each form of the batch, the functions that take a pair and return its distance. */
const CONTENDERS = {
  bytes: {
    script: ours,
    distance: (a, b) => diff(a, 0, a.length, b, 0, b.length),
    baseScript: (a, b) => distanceOfRuns(a, b, bitParallelScript(a, b, BYTE_VALUES)),
    baseDistance: (a, b) => bitParallelDistance(a, b, BYTE_VALUES),
    jest,
    fastMyersDiff,
  },
  lists: {
    cmpScript: (a, b) => ours(a, b, arrayIdx, plainCmp),
    cmpDistance: (a, b) => diff(a, 0, a.length, b, 0, b.length, arrayIdx, plainCmp),
    diffSequences: (a, b) => distanceOfChanges(diffSequences(a, b)),
    editDistance,
    baseScript: (a, b) => distanceOfRuns(a, b, withInterning(bitParallelScript, a, b)),
    baseDistance: (a, b) => withInterning(bitParallelDistance, a, b),
    jest,
    fastMyersDiff,
  },
};

/** Each way to call the library: its time, and the ratios to a baseline and to the faster peer. */
const COLUMNS = [
  { title: 'raw', form: 'bytes', key: 'script', base: 'baseScript', peer: true },
  { title: 'distance', form: 'bytes', key: 'distance', base: 'baseDistance' },
  { title: '`cmp`', form: 'lists', key: 'cmpScript', peer: true },
  { title: 'distance', form: 'lists', key: 'cmpDistance' },
  { title: '`diffSequences`', form: 'lists', key: 'diffSequences', base: 'baseScript', peer: true },
  { title: '`editDistance`', form: 'lists', key: 'editDistance', base: 'baseDistance' },
];

const ENTRIES = Object.entries(CONTENDERS).flatMap(([form, contenders]) =>
  Object.entries(contenders).map(([key, solve]) => ({ form, key, solve })),
);

const WORKLOADS = SIZES.flatMap((size) =>
  Object.entries(CHANGES).map(([kind, change]) => {
    const label = `${threeDigits(size)} ${kind}`;
    return { name: `everyday ${label}`, label, prepare: () => batchOf(size, change) };
  }),
);

/** Throws unless the baseline's runs are in order, and are common to both sides. */
function verifyRuns(a, b, runs) {
  let [aEnd, bEnd] = [0, 0];
  for (let i = 0; i < runs.length; i += 3) {
    const [length, x, y] = runs.slice(i, i + 3);
    assert.ok(x >= aEnd && y >= bEnd, "the baseline's runs are out of order");
    [aEnd, bEnd] = [x + length, y + length];
    assert.deepEqual(a.subarray(x, aEnd), b.subarray(y, bEnd));
  }
}

/** Throws unless every contender finds Jest's distance for every pair. */
function verify({ name, prepare }) {
  const batch = prepare();
  const expected = batch.bytes.map(([a, b]) => jest(a, b));
  for (const { form, key, solve } of ENTRIES) {
    const found = batch[form].map(([a, b]) => solve(a, b));
    assert.deepEqual(found, expected, `${key} found another distance on ${name}, as ${form}`);
  }
  for (const [a, b] of batch.bytes) verifyRuns(a, b, bitParallelScript(a, b, BYTE_VALUES));
}

function totalDistance(pairs, solve) {
  let total = 0;
  for (const pair of pairs) total += solve(pair[0], pair[1]);
  return total;
}

const twoDigits = (value) => threeDigits(Number(value.toPrecision(2)));

function cellsOf({ name, label, prepare }) {
  const batch = prepare();
  const times = race(
    ENTRIES.map(({ form, solve }) => ({ run: () => totalDistance(batch[form], solve) })),
  );
  const micros = { bytes: {}, lists: {} };
  ENTRIES.forEach(({ form, key }, i) => {
    assert.equal(times[i].result, times[0].result, `${key} found another distance on ${name}`);
    micros[form][key] = (1000 * times[i].ms) / batch[form].length;
  });
  const figures = COLUMNS.flatMap(({ form, key, base, peer }) => {
    const time = micros[form];
    const rivals = [base && time[base], peer && Math.min(time.jest, time.fastMyersDiff)];
    return [time[key], ...rivals.filter(Boolean).map((rival) => rival / time[key])];
  });
  const widestMargin = Math.max(...times.map(({ margin }) => margin ?? 0));
  return [label, ...figures.map(twoDigits), marginText(widestMargin)];
}

const titles = COLUMNS.flatMap(({ title, base, peer }) =>
  [`${title}, µs`, base && 'base', peer && 'peer'].filter(Boolean),
);

export const EVERYDAY_TABLE = {
  titles: ['elements, edits', ...titles, 'margin'],
  rows: WORKLOADS.map((workload) => ({
    name: workload.name,
    cells: () => cellsOf(workload),
    verify: () => verify(workload),
  })),
};
