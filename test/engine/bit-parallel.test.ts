import { warmUp } from '../../src/engine/choice/choice.js';
import * as bounds from '../../src/engine/bit-parallel/bounds.js';
import { Corridor } from '../../src/engine/bit-parallel/corridor.js';
import * as kernels from '../../src/engine/bit-parallel/kernel.js';
import { Marks } from '../../src/engine/bit-parallel/marks.js';
import { callEngine } from '../support/calls.js';
import { editsIn, modelScript } from '../support/model.js';
import { edited, randomList, randomPair, seeded } from '../support/random.js';

const { Kernel } = kernels;

afterEach(() => jest.restoreAllMocks());

/** Runs of words that are nearly all 0s, nearly all 1s or mixed, in any order. */
function patchyWords(random, count, runLength) {
  let kind = random(3);
  return Int32Array.from({ length: count }, () => {
    if (!random(runLength)) kind = random(3);
    return [0, -1, random(2 ** 32)][kind] ^ (random(6) ? 0 : 1 << random(32));
  });
}

const numberOf = (words) => words.reduceRight((sum, word) => (sum << 32n) | BigInt(word >>> 0), 0n);

/** Checks the kernel on a random band against the recurrence on one long number. */
function checkBand(kernel, random, words, symbols) {
  // Some symbols are so rare that a mark looks far ahead. The last has no mask.
  const draw = () => random(1 + random(1 + random(symbols + 1)));
  const rows = Int32Array.from({ length: 32 * words - random(64) }, draw);
  const maskAt = Int32Array.from({ length: symbols + 1 }, (_, s) => (s < symbols ? s * words : -1));
  kernel.prepare({ words, rows, maskAt }, symbols * words, null);
  rows.forEach((s, y) => s < symbols && (kernel.masks[maskAt[s] + (y >> 5)] |= 1 << y));
  const masks = Array.from(maskAt, (at) => at >= 0 && numberOf(kernel.masks.slice(at, at + words)));
  for (let batch = 0; batch < 3; batch++) {
    const [top, bottom] = [random(5), words - random(5)];
    const inBand = (number) => BigInt.asUintN(32 * (bottom - top), number >> BigInt(32 * top));
    kernel.bits.set(patchyWords(random, words, words >> 2));
    let v = inBand(numberOf(kernel.bits));
    const count = 1 + random(kernel.tiling.columns);
    for (let column = 0; column < count; column++) {
      const symbol = random(3) ? draw() % symbols : random(symbols);
      kernel.setColumn(column, maskAt[symbol]);
      const u = v & inBand(masks[symbol]);
      v = BigInt.asUintN(32 * (bottom - top), (v + u) | (v ^ u));
    }
    kernel.addColumns(count, top, bottom);
    expect(inBand(numberOf(kernel.bits)).toString(16)).toBe(v.toString(16));
  }
}

/** Lets the marks be tried however little they pay. */
function allowMarks() {
  jest.spyOn(Marks.prototype, 'areAllowed', 'get').mockReturnValue(true);
}

test.each([
  [7, 4, 12, 40],
  [100, 4, 32, 80],
  [300, 16, 256, 400],
  [4096, 8, 64, 300],
])('marks give the recurrence on %i columns, with tiles of %i to %i words', (...sizes) => {
  const [columns, leastWords, mostWords, words] = sizes;
  allowMarks();
  const above = jest.spyOn(Marks.prototype, 'crossAbove');
  const below = jest.spyOn(Marks.prototype, 'crossBelow');
  const kernel = new Kernel({ columns, leastWords, mostWords, wordsForMarks: 0 });
  const random = seeded(columns);
  for (let i = 0; i < 40; i++) checkBand(kernel, random, words, [1, 2, 4, 30, 256][i % 5]);
  const crossed = above.mock.results.filter(({ value }, i) => value > above.mock.calls[i][0]);
  expect(crossed.length).toBeGreaterThan(40);
  expect(below.mock.calls.length).toBeGreaterThan(10);
});

test('where no mark may move, words without marks are still passed', () => {
  const empty = jest.spyOn(Marks.prototype, 'crossEmpty');
  const kernel = new Kernel({ columns: 6, leastWords: 4, mostWords: 12, wordsForMarks: Infinity });
  const random = seeded(5);
  for (let i = 0; i < 200; i++) checkBand(kernel, random, 40, [1, 2, 4][i % 3]);
  const passed = empty.mock.results.filter(({ value }, i) => value > empty.mock.calls[i][1]);
  expect(passed.length).toBeGreaterThan(100);
});

test.each([6, 70])('marks change no record, with %i columns at a time', (columns) => {
  allowMarks();
  const kernel = new Kernel({ columns, leastWords: 4, mostWords: 12, wordsForMarks: 8 });
  jest.spyOn(kernels, 'kernelFor').mockReturnValue(kernel);
  const random = seeded(columns);
  for (let i = 0; i < 90; i++) {
    const [a, b] = randomPair(random, 300 + random(700)).map((list) => Uint8Array.from(list));
    expect(callEngine(a, b, 'kernel').ses.join()).toBe(modelScript(a, b).join());
  }
});

/** The words of the band, those of them that the recurrence advances, and the time that the marks lose. */
function workOn(a, b) {
  const addColumns = jest.spyOn(Kernel.prototype, 'addColumns');
  const addTile = jest.spyOn(Kernel.prototype, 'addTile');
  const { cross } = Marks.prototype;
  let lost = 0;
  jest.spyOn(Marks.prototype, 'cross').mockImplementation(function (...lane) {
    const before = this.allowance;
    const reached = cross.apply(this, lane);
    lost += Math.max(0, before - this.allowance);
    return reached;
  });
  const { d } = callEngine(a, b, 'kernel', { scripted: false });
  expect(d).toBe(callEngine(a, b, 'bit-parallel', { scripted: false }).d);
  const sum = ({ mock }, words) => mock.calls.reduce((total, call) => total + words(...call), 0);
  return {
    inBand: sum(addColumns, (count, top, bottom) => count * (bottom - top)),
    computed: sum(addTile, (from, to, top, bottom) => (to - from) * (bottom - top)),
    lost,
  };
}

test('marks cross most of the band of two releases', () => {
  const random = seeded(1);
  const a = randomList(random, 60_000, 256);
  const b = [...edited(random, a, 500, 256), ...randomList(random, 40_000, 256)];
  const { inBand, computed } = workOn(Uint8Array.from(a), Uint8Array.from(b));
  expect(computed).toBeLessThan(inBand / 4);
});

test.each([8, 26, 256])('marks lose little time on unrelated sides of %i symbols', (symbols) => {
  const random = seeded(symbols);
  const [a, b] = [0, 1].map(() => Uint8Array.from(randomList(random, 60_000, symbols)));
  const { inBand, lost } = workOn(a, b);
  expect(lost).toBeGreaterThan(0);
  expect(lost).toBeLessThan(inBand / 16);
});

test('strips that are crossed by matches alone change no record', () => {
  const isOnlyWay = jest.spyOn(Corridor.prototype, 'isOnlyWay');
  const random = seeded(4);
  for (let i = 0; i < 200; i++) {
    const letters = [2, 4, 256][i % 3];
    // Runs and periods give the paths other ways than the diagonal.
    const a = Array.from({ length: 12 }, () =>
      Array(random(3) ? 1 : 1 + random(40))
        .fill(randomList(random, 1 + random(random(2) ? 3 : 90), letters))
        .flat(),
    ).flat();
    const sides = [a, edited(random, a, 1 + random(12), letters)].map((l) => Uint8Array.from(l));
    expect(callEngine(...sides, 'bit-parallel')).toEqual(callEngine(...sides, 'wavefront'));
  }
  expect(isOnlyWay.mock.results.filter(({ value }) => value).length).toBeGreaterThan(200);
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
    const { Band } = jest.requireActual('../../src/engine/bit-parallel/band.js');
    const step = jest.spyOn(Band.prototype, 'step');
    const copy = jest.requireActual('../support/calls.js');
    expect(copy.callEngine(a, b, 'bit-parallel')).toEqual({ d: editsIn(ses), ses });
    expect(step.mock.contexts[0].grid.masks).toHaveLength(120);
  });
  jest.dontMock('../../src/base/memory.js');
});
