import { NO_INTS } from '../../src/base/memory.js';
import { Script } from '../../src/base/script.js';
import { warmUp } from '../../src/engine/choice/choice.js';
import * as bounds from '../../src/engine/columns/bounds.js';
import * as kernels from '../../src/engine/columns/kernel.js';
import { compareRaw } from '../../src/engine/index.js';
import { followRule } from '../../src/engine/rule.js';
import { callEngine } from '../support/calls.js';
import { editsIn, modelScript } from '../support/model.js';
import { edited, randomList, randomPair, seeded } from '../support/random.js';

const { Kernel } = kernels;

afterEach(() => jest.restoreAllMocks());

/** Runs of words that are all 0s, all 1s or mixed, in any order. */
function patchyWords(random, count) {
  let kind = random(3);
  return Int32Array.from({ length: count }, () => {
    if (!random(3)) kind = random(3);
    return [0, -1, random(2 ** 32)][kind];
  });
}

const numberOf = (words) => words.reduceRight((sum, word) => (sum << 32n) | BigInt(word >>> 0), 0n);

/** Checks the kernel on a random band against the recurrence on one long number. Returns the skipped words. */
function checkBand(kernel, random) {
  const [words, count] = [40, 1 + random(kernel.tiling.columns)];
  const [band, ...masks] = [0, 1, 2].map(() => patchyWords(random, words));
  kernel.prepare(words, masks.length * words, null);
  kernel.bits.set(band);
  masks.forEach((mask, i) => kernel.masks.set(mask, i * words));
  let v = numberOf(band);
  for (let column = 0; column < count; column++) {
    const symbol = random(4) ? 0 : 1;
    kernel.setColumn(column, symbol * words);
    const u = v & numberOf(masks[symbol]);
    v = (v + u) | (v ^ u);
  }

  const { addTile } = kernel;
  const tiles = [];
  kernel.addTile = (group, last, top, height) => {
    tiles.push([top / 4, top / 4 + height / 2]);
    addTile(group, last, top, height);
  };
  kernel.addColumns(count, 0, words);
  kernel.addTile = addTile;
  expect(numberOf(kernel.bits)).toBe(BigInt.asUintN(32 * words, v));
  return band.filter((_, word) => !tiles.some(([from, to]) => word >= from && word < to));
}

test.each([
  [4, 1, 1],
  [6, 4, 2],
  [24, 3, 1],
])(
  'flat tiles change no record, with %i columns, %i words and %i flat ones',
  (columns, leastWords, flatWords) => {
    const kernel = new Kernel({ columns, leastWords, flatWords, mostWords: 12 });
    const random = seeded(columns);
    // A record shows only the words on the shortest paths, so first each word is checked.
    const skipped = new Set();
    for (let i = 0; i < 300; i++) checkBand(kernel, random).forEach((word) => skipped.add(word));
    expect(skipped).toEqual(new Set([0, -1]));

    for (let i = 0; i < 60; i++) {
      const [a, b] = randomPair(random, 300 + random(700)).map((list) => Uint8Array.from(list));
      const comparison = compareRaw(a, b, null);
      jest.spyOn(kernels, 'kernelFor').mockReturnValue(kernel);
      const script = new Script();
      followRule(comparison, { dmax: 0, meter: null }, script, NO_INTS, 'kernel');
      expect(script.fields.subarray(0, script.size).join()).toBe(modelScript(a, b).join());
    }
  },
);

test('most of the band of two releases is flat, and is not computed', () => {
  const random = seeded(1);
  const a = Uint8Array.from(randomList(random, 60_000, 30));
  const b = Uint8Array.from([
    ...randomList(random, 100, 30),
    ...a.slice(0, -100),
    ...randomList(random, 30_000, 30),
  ]);
  const kernel = new Kernel();
  kernel.prepare(4000, 200_000, null);
  const { addTile } = kernel;
  let [inBand, computed, count] = [0, 0, 0];
  kernel.addTile = (...tile) => ((computed += (count * tile[3]) / 2), addTile(...tile));
  kernel.addColumns = (columns, top, bottom) => {
    inBand += (count = columns) * (bottom - top);
    Kernel.prototype.addColumns.call(kernel, columns, top, bottom);
  };
  const comparison = compareRaw(a, b, null);
  jest.spyOn(kernels, 'kernelFor').mockReturnValue(kernel);
  const distance = followRule(comparison, { dmax: 0, meter: null }, null, NO_INTS, 'kernel');
  expect(distance).toBe(callEngine(a, b, 'columns', { scripted: false }).d);
  expect(computed).toBeLessThan(inBand / 2);
});

test('a pass whose bound comes from the guide changes no record', () => {
  warmUp(Infinity);
  const passes = jest.spyOn(bounds, 'measureByPasses');
  const random = seeded(2);
  for (let i = 0; i < 24; i++) {
    const letters = [2, 4, 26][i % 3];
    const middle = randomList(random, 2500, letters);
    const [head, tail] = [0, 1].map(() => randomList(random, random(2) * 3000, 200));
    const changed = edited(random, middle, 1000, letters).toSpliced(random(2000), random(400));
    const sides = [middle, changed].map((list, side) =>
      Uint8Array.from([side, ...head, ...list, ...tail].slice(i & 1)),
    );
    const [a, b] = i & 2 ? sides : sides.reverse();
    const expected = callEngine(a, b, 'wavefront');
    expect(JSON.stringify(callEngine(a, b, 'proof'))).toBe(JSON.stringify(expected));
  }
  expect(passes.mock.calls.filter(([, { hasGuide }]) => hasGuide).length).toBeGreaterThan(10);
});

test('symbols whose masks would lie beyond the largest offset get lists', () => {
  const random = seeded(3);
  const [a, b] = [0, 1].map(() => Uint8Array.from(randomList(random, 320, 26)));
  const ses = modelScript(a, b);
  const memory = jest.requireActual('../../src/base/memory.js');
  jest.doMock('../../src/base/memory.js', () => ({ ...memory, MAX_ELEMENTS: 127 }));
  jest.isolateModules(() => {
    const { Band } = jest.requireActual('../../src/engine/columns/band.js');
    const step = jest.spyOn(Band.prototype, 'step');
    const copy = jest.requireActual('../support/calls.js');
    expect(copy.callEngine(a, b, 'columns')).toEqual({ d: editsIn(ses), ses });
    expect(step.mock.contexts[0].grid.masks).toHaveLength(120);
  });
  jest.dontMock('../../src/base/memory.js');
});
