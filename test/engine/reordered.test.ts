import { Meter } from '../../src/base/meter.js';
import { warmUp } from '../../src/engine/choice/choice.js';
import { HuntSzymanski } from '../../src/engine/hunt-szymanski/hunt-szymanski.js';
import * as library from '../../src/index.js';
import { callDiff, callEngine } from '../support/calls.js';
import { modelScript } from '../support/model.js';
import { counting, ORDERS, withFrequent } from '../support/orders.js';
import { edited, randomBytes, randomList, seeded } from '../support/random.js';
import { stepsOf } from '../support/steps.js';

const ints = (lists) => lists.map((list) => Int32Array.from(list));
const recordsBy = (method, pair) => callEngine(...pair, method).ses.join();
const workOf = (pair, scripted = true) =>
  stepsOf(() => callEngine(...pair, 'auto', { scripted, meter: new Meter(() => {}) }));

beforeAll(() => warmUp(Infinity));
afterEach(() => jest.restoreAllMocks());

describe('the Hunt–Szymanski method', () => {
  test.each(Object.entries(ORDERS))('follow the rule on short lists: %s', (_, reorder) => {
    const random = seeded(1);
    for (let i = 0; i < 250; i++) {
      const size = random(i % 10 ? 30 : 300);
      const a = i % 2 ? counting(size) : randomList(random, size, 1 + random(size));
      const b = edited(random, reorder(random, a), random(3), size);
      // Far apart, the elements have to be hashed.
      const spread = (list) => list.map((element) => Math.imul(element, i % 3 ? 1 : 0x9e3779b1));
      expect(recordsBy('hunt-szymanski', ints([a, b].map(spread)))).toBe(modelScript(a, b).join());
    }
  });

  test('takes the reordered parts of input that is otherwise alike, or has many match points', () => {
    const random = seeded(2);
    const taken = jest.spyOn(HuntSzymanski.prototype, 'onShortestPaths');
    for (const reorder of Object.values(ORDERS)) {
      const parts = [0, 1, 2].flatMap((part) => {
        const same = randomList(random, 4000, 50);
        const keys = counting(500).map((i) => 100 + 500 * part + i);
        return [
          [same, edited(random, same, random(3), 50)],
          [keys, reorder(random, keys)],
        ];
      });
      const pair = ints([0, 1].map((side) => parts.flatMap((part) => part[side])));
      const expected = recordsBy('wavefront', pair);
      for (const method of ['auto', 'proof']) expect(recordsBy(method, pair)).toBe(expected);
    }
    expect(taken).toHaveBeenCalled();
  });

  test('serve every kind of keyed input', () => {
    const { arrayIdx, diffLines, diffWords, keyCmp, listUpdates, strictCmp } = library;
    const taken = jest.spyOn(HuntSzymanski.prototype, 'onShortestPaths');
    // One key repeats, since distinct keys need no search.
    const a = counting(2000).map((i) => `key${i % 1999}`);
    const b = a.toReversed();
    for (const run of [
      () => callDiff(a, b, { idx: arrayIdx, cmp: strictCmp }),
      () => callDiff(a, b, { idx: arrayIdx, cmp: keyCmp(String) }),
      () => listUpdates(a, b),
      () => diffLines(a.join('\n'), b.join('\n')),
      () => diffWords(a.join(' '), b.join(' '), { ignoreWhitespace: 'all' }),
    ]) {
      taken.mockClear();
      run();
      expect(taken).toHaveBeenCalledTimes(1);
    }
  });

  test.each(Object.entries(ORDERS))('take near-linear work: %s', (_, reorder) => {
    const [small, large] = [10_000, 100_000].map((size) =>
      workOf(ints([counting(size), reorder(seeded(3), counting(size))])),
    );
    expect(large).toBeLessThan(15 * small);
  });
});

describe('the bit-parallel method, where ties are many', () => {
  const zeros = (size) => Array(size).fill(0);
  const reordered = (a, order) => [a, ORDERS[order](null, a)];
  const SHAPES = {
    'swapped halves of bytes': (random, size) =>
      reordered([...randomBytes(random, size)], 'the halves swapped'),
    'swapped halves with blank lines': (random, size) =>
      reordered(withFrequent(random, size, 0.1), 'the halves swapped'),
    'regrouped, with blank lines': (random, size) =>
      reordered(withFrequent(random, size, 0.1), 'regrouped'),
    'sorted bytes': (random, size) => {
      const a = randomBytes(random, size);
      return [a, a.toSorted()];
    },
    'zeros and random bytes': (random, size) => [zeros(0.9 * size), randomBytes(random, size)],
    'a header and zeros': (random, size) => [
      [...randomBytes(random, 500), ...zeros(size)],
      randomBytes(random, size),
    ],
    'two runs': (random, size) => reordered(zeros(size).fill(1, size / 2), 'the halves swapped'),
    'two periods': (random, size) => [7, 8].map((period) => counting(size).map((i) => i % period)),
  };

  test.each(Object.entries(SHAPES))('write the records of the wavefront: %s', (_, make) => {
    const [a, b] = make(seeded(4), 3000);
    // Each parity of the distance has its own direction.
    for (const pair of [ints([a, b]), ints([b, a]), ints([a.slice(1), b]), ints([b, a.slice(1)])]) {
      const expected = recordsBy('wavefront', pair);
      for (const method of ['bit-parallel', 'kernel']) {
        expect(recordsBy(method, pair)).toBe(expected);
      }
    }
  });

  test('cut a wide strip into several, and those again', () => {
    const random = seeded(5);
    const pair = ints([randomList(random, 2200, 4), randomList(random, 300_000, 2000)]);
    expect(recordsBy('bit-parallel', pair)).toBe(recordsBy('hunt-szymanski', pair));
  });

  test('take about the same work either way round', () => {
    const [a, b] = SHAPES['zeros and random bytes'](seeded(6), 100_000);
    const [one, other] = [ints([a, b]), ints([b, a])].map((pair) => workOf(pair, false));
    expect(Math.max(one, other)).toBeLessThan(3 * Math.min(one, other));
  });
});
