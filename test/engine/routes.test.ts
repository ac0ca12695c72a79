// The steps of `minimal: false`, with a tuning that short input reaches.
import { Meter } from '../../src/base/meter.js';
import { warmUp } from '../../src/engine/choice/choice.js';
import * as comparisons from '../../src/engine/comparison.js';
import { compareRaw, solve } from '../../src/engine/index.js';
import { quickLimit } from '../../src/engine/near-minimal/quick.js';
import * as straight from '../../src/engine/near-minimal/straight.js';
import { trustedMatches } from '../../src/engine/near-minimal/trust.js';
import { TUNING } from '../../src/engine/near-minimal/tuning.js';
import { followInWindows } from '../../src/engine/near-minimal/windows.js';
import { editDistance } from '../../src/index.js';
import {
  fourLetters,
  frayed,
  joined,
  nearMinimalEdits,
  SHAPES,
  shrunk,
} from '../support/near-minimal.js';
import { counting, ORDERS, withFrequent } from '../support/orders.js';
import { randomBytes, randomPair, seeded } from '../support/random.js';
import { stepsOf } from '../support/steps.js';

const TENTH = shrunk(10);
const TINY = shrunk(400);
const ints = (lists) => lists.map((list) => Int32Array.from(list));
const excessOf = ([a, b], tuning = TENTH) => nearMinimalEdits(a, b, tuning) / editDistance(a, b);
const workOf = ([a, b], tuning = TENTH, dmax = 0) =>
  stepsOf(() => nearMinimalEdits(a, b, tuning, dmax));

beforeAll(() => warmUp(Infinity));

test('the script is valid on any input, and dmax limits the true distance', () => {
  const random = seeded(1);
  const orders = Object.values(ORDERS);
  let longer = 0;
  for (let i = 0; i < 200; i++) {
    const keys = withFrequent(random, random(900), 0.3);
    const reordered = [keys, orders[random(orders.length)](random, keys)];
    const [a, b] = ints(i % 4 ? randomPair(random, random(900)) : reordered);
    const [distance, edits] = [editDistance(a, b), nearMinimalEdits(a, b, TINY)];
    if (edits > distance) longer++;
    expect(edits).toBeGreaterThanOrEqual(distance);
    expect(nearMinimalEdits(a, b, TINY, distance + 1)).toBe(edits);
    if (distance > 0) expect(nearMinimalEdits(a, b, TINY, 1 + random(distance))).toBeNull();
  }
  expect(longer).toBeGreaterThan(15);
});

test('the script is valid for seeded mixtures of shapes', () => {
  const random = seeded(3);
  const makers = Object.values(SHAPES);
  for (let i = 0; i < 8; i++) {
    const parts = [SHAPES.unrelated(random, 9000)];
    for (let count = 0; count < 4; count++) {
      const [same, pair] = [randomBytes(random, random(9000)), makers[random(5)](random, 4000)];
      parts.splice(random(parts.length + 1), 0, [same, same], random(2) ? pair : pair.reverse());
    }
    const [a, b] = [0, 1].map((side) => joined(...parts.map((pair) => pair[side])));
    expect(nearMinimalEdits(a, b, TENTH)).toBeGreaterThan(9000);
  }
});

test.each(Object.entries(SHAPES))('%s: the script is within 2%%', (_, make) => {
  expect(excessOf(make(seeded(2), 25_000))).toBeLessThanOrEqual(1.02);
});

test('input that the exact search takes quickly gets a minimal script', () => {
  const random = seeded(4);
  const a = fourLetters(random, 3000);
  const b = joined(fourLetters(random, 150), a.subarray(0, 1500), a.subarray(1650));
  const pair = [a, frayed(random, b, 5, 4)];
  const quickTime = 60_000;
  expect(excessOf(pair, { ...TINY, quickTime })).toBe(1);
  expect(excessOf(pair, TINY)).toBeGreaterThan(1);
});

test('long runs make every search step of the wavefront slow, so less is quick among them', () => {
  const limitFor = (bytes) => {
    const comparison = compareRaw(bytes, bytes, null);
    return quickLimit(comparison.pair, comparison, TENTH.quickTime);
  };
  const noise = randomBytes(seeded(1), 100_000);
  expect(limitFor(new Uint8Array(100_000))).toBeLessThan(limitFor(noise) / 10);
});

describe('reordered input', () => {
  test.each(Object.entries(ORDERS))(
    'with few match points gets a minimal script: %s',
    (order, reorder) => {
      for (const copies of [1, 4]) {
        const keys = counting(5000).map((i) => Math.floor(i / copies));
        expect(excessOf(ints([keys, reorder(seeded(1), keys)]), TINY)).toBe(1);
      }
    },
  );

  test('with more match points and many edits gets a longest chain', () => {
    const keys = counting(5000).map((i) => Math.floor(i / 20));
    const [a, b] = ints([keys, ORDERS.shuffled(seeded(1), keys)]);
    const distance = editDistance(a, b);
    const edits = [0, distance + 1, distance].map((dmax) => nearMinimalEdits(a, b, TINY, dmax));
    expect(edits).toEqual([distance, distance, null]);
  });

  test('with some dozen copies of each element and few edits takes linear work', () => {
    const [small, large] = [60_000, 240_000].map((size) => {
      const random = seeded(size);
      const a = counting(size).map((i) => i % (size / 30));
      return workOf(ints([a, a.map((key) => (random(10) ? key : random(size / 30)))]));
    });
    expect(large).toBeLessThan(5 * small);
  });

  test.each([0.05, 0.1, 0.3])('with a share of %d frequent follows the rare elements', (share) => {
    const keys = withFrequent(seeded(1), 20_000, share);
    const pair = ints([keys, ORDERS.regrouped(null, keys)]);
    expect(excessOf(pair, TENTH)).toBeLessThan(1.02);
  });
});

test('a block that has moved far among unrelated text is worth its detour', () => {
  const random = seeded(6);
  const [moved, before, after] = [4000, 20_000, 20_000].map((size) => randomBytes(random, size));
  const noise = (size) => randomBytes(random, size);
  const a = joined(before, moved, noise(26_000));
  const b = joined(noise(26_000), moved, after);
  expect(excessOf([a, b])).toBeLessThan(1.01);
});

test('where only boilerplate matches, the straight line beats the far copies of it', () => {
  const random = seeded(7);
  const a = randomBytes(random, 30_000);
  const b = a.map((byte, i) => (i % 3 ? byte : random(256)));
  b.set(a.subarray(12_000, 15_000), 14_000);
  expect(excessOf([a, b])).toBeLessThan(1.2);
});

// Along the guide alone, these have 1.72, 2.15, 1.49 and 1.48 times the minimum.
test.each([
  ['a long period', 3, 40, 200, (i) => i % 251],
  ['a short period', 2, 20, 300, (i) => i % 7],
  ['zeros', 3, 20, 300, () => 0],
  ['mostly zeros', 4, 40, 200, (i, random) => (random(100) ? 0 : random(256))],
])('in %s with edited blocks, the straight line beats far copies', (_, seed, count, size, at) => {
  const random = seeded(seed);
  const base = new Uint8Array(30_000).map((zero, i) => at(i, random));
  const pair = [base, base.slice()];
  for (const side of pair) {
    for (let i = 0; i < count; i++) side.set(randomBytes(random, size), random(side.length - size));
  }
  expect(excessOf(pair)).toBeLessThan(1.3);
});

test('the straight line is not followed where the sides are alike far from it', () => {
  const random = seeded(5);
  const a = randomBytes(random, 60_000);
  const b = joined(randomBytes(random, 5000), frayed(random, a.subarray(0, -5000), 100, 256));
  const straightRoute = jest.spyOn(straight, 'straightRoute');
  const straightEdits = jest.spyOn(straight, 'straightEdits');
  expect(excessOf([a, b])).toBeLessThan(1.02);
  expect([straightEdits.mock.calls.length, straightRoute.mock.calls.length]).toEqual([1, 0]);
  jest.restoreAllMocks();
});

test('a target deep in a long match is trusted whole, which keeps long runs out of the windows', () => {
  const random = seeded(8);
  const parts = counting(6).flatMap(() => {
    const same = new Uint8Array(40_000);
    return [SHAPES.unrelated(random, 1500), [same, same]];
  });
  const pair = [0, 1].map((side) => joined(...parts.map((part) => part[side])));
  expect(3 * workOf(pair)).toBeLessThan(workOf(pair, { ...TENTH, sureDepth: Infinity }));
});

describe('the windows stay small', () => {
  /** The area of the largest window along a route of single matches, each given as [x, y]. */
  function largestWindow(a, b, matches) {
    const points = [[0, 0], ...matches, [a.length, b.length]];
    const [x, y] = ints([0, 1].map((side) => points.map((point) => point[side])));
    const length = x.map((_, i) => (i > 0 && i <= matches.length ? 1 : 0));
    const partOf = jest.spyOn(comparisons, 'partOf');
    followInWindows(
      compareRaw(...ints([a, b]), null),
      { x, y, length, count: x.length },
      Infinity,
      TINY,
    );
    const areas = partOf.mock.calls.map(([, { n, m }]) => n * m);
    partOf.mockRestore();
    return Math.max(...areas);
  }

  test('after a single edit', () => {
    const keys = counting(3000);
    const matches = keys.map((i) => [i + 1, i]);
    expect(largestWindow([-1, ...keys], keys, matches)).toBeLessThan((2 * TINY.targetSpacing) ** 2);
  });

  test('where a long insertion follows a long deletion', () => {
    const [a, b] = [-1, -2].map((filler) => Array(5000).fill(filler));
    expect(largestWindow([...a, 0], [0, ...b], [[5000, 0]])).toBeLessThan(5000 * TINY.maxUnsplit);
  });
});

test('matches that all stay rivals take linear work', () => {
  const workFor = (count) => {
    // Each lies too far from all the others for any to outdo one.
    const [x, y, length] = ints(
      [(i) => 20 * i, (i) => 1000 * i, () => 10].map((at) => counting(count).map(at)),
    );
    const meter = new Meter(() => {});
    return stepsOf(() => trustedMatches({ x, y, length, count }, 0.5, TUNING, meter));
  };
  expect(workFor(3000)).toBeLessThan(3.5 * workFor(1000));
});

test('giving up at dmax takes at most twice the work of the exact search', () => {
  const pair = SHAPES.unrelated(seeded(9), 150_000);
  const meter = new Meter(() => {});
  for (const dmax of [1200, 12_000]) {
    const exact = stepsOf(() => solve(compareRaw(...pair, meter), { dmax, meter }));
    expect(workOf(pair, TENTH, dmax)).toBeLessThan(2 * exact);
  }
});
