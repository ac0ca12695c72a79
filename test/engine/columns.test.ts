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

test.each([
  [4, 1, 1],
  [6, 4, 2],
  [24, 3, 1],
])(
  'flat tiles change no record, with %i columns, %i words and %i flat ones',
  (columns, leastWords, flatWords) => {
    const kernel = new Kernel({ columns, leastWords, flatWords, mostWords: 12 });
    const skipped = new Set();
    kernel.flatWord = (count) => {
      const flat = Kernel.prototype.flatWord.call(kernel, count);
      if (kernel.bits.includes(flat)) skipped.add(flat);
      return flat;
    };
    const random = seeded(columns);
    for (let i = 0; i < 60; i++) {
      const [a, b] = randomPair(random, 300 + random(700)).map((list) => Uint8Array.from(list));
      const comparison = compareRaw(a, b, null);
      jest.spyOn(kernels, 'kernelFor').mockReturnValue(kernel);
      const script = new Script();
      followRule(comparison, { dmax: 0, meter: null }, script, NO_INTS, 'kernel');
      expect(script.fields.subarray(0, script.size).join()).toBe(modelScript(a, b).join());
    }
    expect(skipped).toEqual(new Set([0, -1]));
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
