// `minimal: false` takes linear work and memory, whatever lies before, after or between the changes.
import { buildSync } from 'esbuild';
import * as memory from '../../src/base/memory.js';
import { Meter } from '../../src/base/meter.js';
import { warmUp } from '../../src/engine/choice/choice.js';
import { compareRaw, findScript } from '../../src/engine/index.js';
import { diffLines, diffSequences, editDistance } from '../../src/index.js';
import { ROOT } from '../support/calls.js';
import { editsOf, nearMinimalEdits, shrunk } from '../support/near-minimal.js';
import { counting, ORDERS } from '../support/orders.js';
import { randomList, seeded } from '../support/random.js';
import { stepsOf } from '../support/steps.js';

/** The sweep's shapes are in an ES module, which Jest cannot load as it is. */
function sweepShapes() {
  const entryPoints = [`${ROOT}/bench/inputs/shapes.js`];
  const options = { bundle: true, platform: 'node', write: false, logLevel: 'error' };
  const [{ text }] = buildSync({ entryPoints, ...options }).outputFiles;
  const loaded = { exports: {} };
  new Function('module', 'require', text)(loaded, require);
  return { ...loaded.exports.SHAPES, ...loaded.exports.TIED_SHAPES };
}

const SHAPES = sweepShapes();
const TUNING = shrunk(100);
const SIZES = [3000, 18_000];
/** Quadratic cost would rise sixfold. Linear cost may rise a little, when another route is taken. */
const MAX_RISE = 2;

const zeros = (length) => Array(length).fill(0);
const twice = (list) => [list, list];
const joined = (pairs) => [0, 1].map((i) => Int32Array.from(pairs.flatMap((pair) => [...pair[i]])));

/** What may lie before, between and after the shapes. */
const RUNS = {
  nothing: () => twice([]),
  'equal zeros': (random, size) => twice(zeros(size >> 2)),
  'unequal zeros': (random, size) => [zeros(size >> 1), zeros(size >> 2)],
  'equal bytes': (random, size) => twice(randomList(random, size >> 2, 256)),
  'many equal zeros': (random, size) => twice(zeros(2 * size)),
  'a deletion': (random, size) => [randomList(random, size, 256), []],
  'an insertion': (random, size) => [[], randomList(random, size, 256)],
};

/** The name of a seeded mixture, and a function that makes the mixture at any size. */
function mixture(seed) {
  const random = seeded(seed);
  const oneOf = (list) => list[random(list.length)];
  const run = () => oneOf(Object.entries(RUNS));
  const shape = () => {
    const [name, alphabet] = [oneOf(Object.keys(SHAPES)), oneOf([4, 256, 2 ** 30, 2 ** 30])];
    const make = (random, size) =>
      SHAPES[name](random, Int32Array.from(randomList(random, size, alphabet)), alphabet);
    return [`${name} of ${alphabet}`, make];
  };
  const parts = [run(), ...counting(2 + random(2)).flatMap(() => [shape(), run()])];
  const make = (size) => joined(parts.map(([, part], i) => part(seeded(seed + i), size)));
  return [parts.map(([name]) => name).join(' + '), make];
}

const sixCopies = (random, size) => {
  const keys = counting(size).map((i) => 256 + Math.floor(i / 6));
  return [0, 1].map(() => ORDERS.shuffled(random, keys));
};
const regrouped = (random, size) => {
  const keys = counting(size).map((i) => 256 + i);
  return [keys, ORDERS.regrouped(random, keys)];
};

/** The steps that `search` counts and the integers that it allocates, for each element. */
function costOf(search, [a, b]) {
  const { allocate } = memory;
  let ints = 0;
  memory.allocate = (length) => ((ints += length), allocate(length));
  try {
    const steps = stepsOf(() => search(a, b));
    return { work: steps / (a.length + b.length), memory: ints / (a.length + b.length) };
  } finally {
    memory.allocate = allocate;
  }
}

/** By how many times the costs of an element rise with the size. */
function riseOf(search, make) {
  const [small, large] = SIZES.map((size) => costOf(search, make(size)));
  return { work: large.work / small.work, memory: large.memory / small.memory };
}

describe('the cost of an element stays level', () => {
  // The kernel does not count all its steps, and the JavaScript loop does.
  const { WebAssembly } = globalThis;
  beforeAll(() => {
    warmUp(Infinity);
    globalThis.WebAssembly = undefined;
  });
  afterAll(() => void (globalThis.WebAssembly = WebAssembly));

  const withShortEnd = [
    'six copies + an end that is too short to trim',
    (size) => joined([sixCopies(seeded(1), size), twice(zeros(size >> 2))]),
  ];
  test.each([...counting(24).map(mixture), withShortEnd])('%s', (_, make) => {
    const rise = riseOf((a, b) => nearMinimalEdits(a, b, TUNING), make);
    expect(rise.work).toBeLessThan(MAX_RISE);
    expect(rise.memory).toBeLessThan(MAX_RISE);
  });

  test('but not for the exact search', () => {
    const meter = new Meter(() => {});
    const exact = (a, b) => findScript(compareRaw(a, b, meter), { dmax: 0, meter });
    expect(riseOf(exact, mixture(4)[1]).work).toBeGreaterThan(MAX_RISE);
  });
});

test.each([
  ['six copies, then zeros', (random) => [sixCopies(random, 210_000), twice(zeros(68_000))]],
  [
    'regrouped, then bytes',
    (random) => [regrouped(random, 200_000), twice(randomList(random, 40_000, 256))],
  ],
])('at full size, a common end brings no match points: %s', (_, parts) => {
  const pair = joined(parts(seeded(1)));
  const distance = editDistance(...pair);
  const asLines = (list) => `${list.join('\n')}\n`;
  const options = { minimal: false, timeoutMs: 1e9 };
  for (const search of [
    (a, b) => diffSequences(a, b, options),
    (a, b) => diffLines(asLines(a), asLines(b), { ...options, dmax: distance + 1 }),
  ]) {
    const cost = costOf((a, b) => expect(editsOf(search(a, b))).toBe(distance), pair);
    expect(cost.memory).toBeLessThan(50);
  }
});
