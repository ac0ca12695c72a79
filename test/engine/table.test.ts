import { MAX_COPIED } from '../../src/engine/short/copies.js';
import { Table } from '../../src/engine/short/table.js';
import { diff, diffSequences, editDistance } from '../../src/index.js';
import { callDiff, callEngine } from '../support/calls.js';
import { editsIn, modelScript } from '../support/model.js';
import { runNode } from '../support/processes.js';
import { edited, randomList, randomPair, seeded } from '../support/random.js';

// rule.test.ts forces the table too, on its own pairs and around dmax.

let filled;
beforeEach(() => (filled = jest.spyOn(Table.prototype, 'fill')));
afterEach(() => jest.restoreAllMocks());

function expectModel(a, b, form = (list) => Int32Array.from(list)) {
  const [rawA, rawB] = [form(a), form(b)];
  const ses = modelScript(rawA, rawB);
  expect(callEngine(rawA, rawB, 'table')).toEqual({ d: editsIn(ses), ses });
  expect(callEngine(rawA, rawB, 'table', { scripted: false }).d).toBe(editsIn(ses));
}

const spread = (Type) => (list) => Type.from(list, (element) => Math.imul(element, 0x2545f491));

test.each([
  ['Latin letters', (list) => String.fromCharCode(...list.map((code) => code & 255))],
  ['other letters', (list) => String.fromCharCode(...spread(Uint16Array)(list))],
  ['a Buffer', (list) => Buffer.from(list)],
  ...[Int8Array, Uint8ClampedArray, Int16Array, Uint16Array, Int32Array, Uint32Array].map(
    (Type) => [Type.name, Type === Uint8ClampedArray ? (list) => Type.from(list) : spread(Type)],
  ),
])('the table gives the script that the rule names, on %s', (name, form) => {
  const random = seeded(name.length);
  for (let i = 0; i < 150; i++) expectModel(...randomPair(random, random(150)), form);
  expect(filled.mock.calls.length).toBeGreaterThan(150);
});

test('it does so at the edges of its strips, where many matches can slide', () => {
  const random = seeded(1);
  const sizes = [1, 2, 30, 31, 32, 61, 62, 63, 93, 94];
  for (const n of sizes) {
    for (const m of sizes) {
      const mostlyZero = (length) => randomList(random, length, 9).map((e) => (e > 2 ? 0 : e));
      expectModel(mostlyZero(n), mostlyZero(m));
      expectModel(randomList(random, n, 2), randomList(random, m, 2));
    }
  }
});

test.each([MAX_COPIED / 2, MAX_COPIED / 2 - 24, MAX_COPIED - 40])(
  'the largest box fits, with %i elements on one side',
  (n) => {
    const random = seeded(n);
    const [a, b] = [n, MAX_COPIED - n].map((length) =>
      spread(Int32Array)(randomList(random, length, 3)),
    );
    expect(callEngine(a, b, 'table')).toEqual(callEngine(a, b, 'wavefront'));
    expect(filled).toHaveBeenCalled();
  },
);

test('in long runs and periods, no match is slid over and over', () => {
  const random = seeded(4);
  const { lastMatch } = Table.prototype;
  let slid = 0;
  Table.prototype.lastMatch = function (column, row) {
    slid++;
    return lastMatch.call(this, column, row);
  };
  try {
    for (let i = 0; i < 200; i++) {
      const periods = [0, 1, 2].map(() => randomList(random, 1 + random(3), 3));
      const run = () => Array(random(150)).fill(periods[random(3)]).flat();
      const [a, b] = [0, 1].map(() => Uint8Array.from([run(), run(), run()].flat()));
      slid = 0;
      expect(callEngine(a, b, 'table')).toEqual(callEngine(a, b, 'wavefront'));
      expect(slid).toBeLessThan(20 * (a.length + b.length));
    }
  } finally {
    Table.prototype.lastMatch = lastMatch;
  }
});

test('it takes interned keys, and a rewritten block within long input', () => {
  const random = seeded(2);
  const [a, b] = [0, 1].map(() => randomList(random, 100, 26).map(String));
  expect(editDistance(a, b)).toBe(editsIn(modelScript(a, b)));
  expect(filled).toHaveBeenCalled();

  // The first calls of a process keep to the wavefront.
  callDiff(...[0, 1].map(() => Uint8Array.from(randomList(random, 5000, 26))));
  filled.mockClear();
  const long = randomList(random, 20_000, 26);
  const changed = edited(random, long, 5, 26).toSpliced(9000, 150, ...randomList(random, 150, 26));
  expect(callDiff(Uint8Array.from(long), Uint8Array.from(changed)).ses).toEqual(
    modelScript(long, changed),
  );
  expect(filled).toHaveBeenCalled();
});

test('a call from onProgress does not disturb the memory that calls share', () => {
  const random = seeded(3);
  const a = Uint8Array.from(randomList(random, 30_000, 26));
  const b = a.map((letter, i) => (i % 1000 < 200 ? random(26) : letter));
  const expected = diffSequences(a, b);
  let now = 0;
  jest.spyOn(performance, 'now').mockImplementation(() => (now += 1000));
  const onProgress = jest.fn(() => diff(a, 0, 120, b, 500, 120));
  expect(diffSequences(a, b, { onProgress })).toEqual(expected);
  expect(onProgress).toHaveBeenCalled();
});

test('under a megabyte is kept between calls, and loading takes none of that', () => {
  const program = `
    const held = () => (gc(), gc(), process.memoryUsage().arrayBuffers);
    const noise = (length) => require('crypto').createHash('shake256', { outputLength: length }).update(String(length)).digest().toString('hex');
    const texts = [50, 51, 850, 851, 850, 851].map(noise);
    const start = held();
    const { diffChars } = require('mba-diff');
    const loaded = held();
    for (let i = 0; i < 40; i++) diffChars(texts[i % 5], texts[i % 5 + 1]);
    console.log(JSON.stringify([loaded - start, held() - start]));`;
  const { stdout } = runNode(['--expose-gc', '--input-type=commonjs', '--eval', program]);
  const [atLoad, kept] = JSON.parse(stdout);
  expect(atLoad).toBeLessThan(20_000);
  expect(kept).toBeGreaterThan(500_000);
  expect(kept).toBeLessThan(1_000_000);
});
