import assert from 'node:assert/strict';
import { intern } from '../../src/base/intern.js';
import { Meter } from '../../src/base/meter.js';
import { floorOf } from '../../src/engine/choice/floor.js';
import { compareIds, findScript, solve } from '../../src/engine/index.js';
import { diff } from '../../src/index.js';
import { callDiff, callEngine, METHODS } from '../support/calls.js';
import { editsIn, modelScript, plainDistance } from '../support/model.js';
import { counting } from '../support/orders.js';
import { edited, randomBytes, randomList, randomPair, seeded } from '../support/random.js';

/** The raw forms that can hold these elements. */
function forms(a, b) {
  const types = [Int32Array, Uint16Array];
  if ([...a, ...b].every((element) => element < 256)) types.push(Uint8Array);
  const text = (list) => list.map((code) => String.fromCharCode(code)).join('');
  return [...types.map((Type) => [Type.from(a), Type.from(b)]), [text(a), text(b)]];
}

/** This runs for thousands of pairs, where `expect` would take much of the time. */
function expectModel(a, b, [rawA, rawB]) {
  const ses = modelScript(a, b);
  const expected = JSON.stringify({ d: editsIn(ses), ses });
  for (const method of ['diff', ...METHODS]) {
    const actual = JSON.stringify(
      method === 'diff' ? callDiff(rawA, rawB) : callEngine(rawA, rawB, method),
    );
    if (actual !== expected) expect({ a, b, method, actual }).toEqual({ actual: expected });
  }
  assert.equal(editsIn(ses), plainDistance(a, b));
}

describe('every method gives the minimal script that the rule names', () => {
  test('on all pairs over two letters up to length 6', () => {
    const words = [''];
    for (const word of words) if (word.length < 6) words.push(`${word}a`, `${word}b`);
    expect(words).toHaveLength(127);
    for (const a of words) for (const b of words) expectModel(a, b, [a, b]);
  });

  test.each([
    ['short pairs', 2000, (random) => random(40)],
    [
      'pairs at word and checkpoint boundaries',
      400,
      (random) => 32 * (1 + random(8)) - 1 + random(3),
    ],
    ['pairs of hundreds', 150, (random) => 200 + random(600)],
    ['pairs of thousands', 14, (random) => 1500 + random(1500)],
  ])('on seeded %s', (_, count, size) => {
    const random = seeded(count);
    for (let i = 0; i < count; i++) {
      const [a, b] = randomPair(random, size(random));
      const choices = forms(a, b);
      expectModel(a, b, choices[random(choices.length)]);
    }
  });

  test('where trimming the suffix or dropping unmatched elements would change it', () => {
    expect(callDiff('a', 'baa').ses).toEqual([3, 0, 1, 1, 0, 1, 3, 2, 1]);
    expect(callDiff('cc', 'ac').ses).toEqual(modelScript('cc', 'ac'));
  });

  test('with long runs, which are remembered between levels', () => {
    const random = seeded(1);
    for (const alphabet of [1, 2, 256]) {
      const a = edited(random, randomList(random, 60_000, alphabet), 5, 256);
      const b = edited(random, a, 30, 256);
      const ses = modelScript(a, b);
      for (const [rawA, rawB] of forms(a, b)) expect(callDiff(rawA, rawB).ses).toEqual(ses);
    }
  });

  test('with runs that span whole tiles, and ties at their ends', () => {
    const random = seeded(6);
    for (let i = 0; i < 150; i++) {
      const letters = 2 + random(3);
      const a = [];
      while (a.length < 700) {
        const unit = randomList(random, 1 + random(3), letters);
        for (let count = random(2) ? 1 : random(50); count > 0; count--) a.push(...unit);
      }
      const b = edited(random, a, 1 + random(6), letters);
      expectModel(a, b, [Int32Array.from(a), Int32Array.from(b)]);
    }
  });

  test('with bands so tall that the trace back cuts its strips', () => {
    const random = seeded(2);
    const a = Int32Array.from(randomList(random, 14_000, 4));
    const b = Int32Array.from(randomList(random, 1_000, 4)).map((e, i) => (i % 9 ? e : 5));
    expect(callEngine(a, b, 'bit-parallel')).toEqual(callEngine(a, b, 'wavefront'));
    const [c, d] = [0, 1].map(() => Int32Array.from(randomList(random, 9_000, 500)));
    expect(callEngine(c, d, 'auto')).toEqual(callEngine(c, d, 'wavefront'));
  });
});

describe('with dmax around the distance', () => {
  const cases = [];
  beforeAll(() => {
    const random = seeded(3);
    for (let i = 0; i < 300; i++) {
      const [a, b] = randomPair(random, random(i % 10 ? 60 : 1200)).map((list) =>
        Int32Array.from(list),
      );
      const full = callEngine(a, b, 'wavefront');
      for (const dmax of [full.d - 1, full.d, full.d + 1, 1 + random(full.d)].filter(
        (d) => d > 0,
      )) {
        cases.push({ a, b, dmax, expected: dmax > full.d ? full : { d: dmax, ses: [] } });
      }
    }
  });

  test.each(METHODS)('%s stops at dmax, and is unchanged below it', (method) => {
    for (const { a, b, dmax, expected } of cases) {
      assert.deepEqual(callEngine(a, b, method, { dmax }), expected);
      assert.equal(callEngine(a, b, method, { dmax, scripted: false }).d, expected.d);
    }
  });
});

const idsOf = (lists) =>
  intern(...lists.map((list) => ({ length: list.length, keyAt: (i) => list[i] })), null);

test('the floor of interned input changes no record, and dmax still holds', () => {
  const random = seeded(7);
  for (let i = 0; i < 120; i++) {
    const ids = idsOf(randomPair(random, random(2500)));
    const full = callEngine(ids.a, ids.b, 'wavefront');
    const { fields, size } = findScript(compareIds(ids, null), { dmax: full.d + 1, meter: null });
    expect([...fields.subarray(0, size)]).toEqual(full.ses);
    const dmax = 1 + random(full.d + 1);
    expect(solve(compareIds(ids, null), { dmax, meter: null })).toBe(Math.min(dmax, full.d));
  }
});

test('the floor counts one of each two single elements that are out of order', () => {
  const keys = counting(1000);
  expect(floorOf(idsOf([keys, keys]), null)).toBe(0);
  expect(floorOf(idsOf([keys, keys.slice().reverse()]), null)).toBe(1000);
  const random = seeded(9);
  for (let i = 0; i < 200; i++) {
    const a = randomList(random, 300, [300, 3000][i % 2]);
    const b = edited(random, a, random(100), 3000);
    for (let swaps = random(100); swaps > 0; swaps--) {
      b.splice(random(290), 0, ...b.splice(random(290), 1));
    }
    expect(floorOf(idsOf([a, b]), null)).toBeLessThanOrEqual(plainDistance(a, b));
  }
});

test('the floor counts the elements that have no partner in any order', () => {
  const floor = (a, b) => floorOf(idsOf([a.repeat(200), b.repeat(200)]), null) / 200;
  expect(floor('123', '321')).toBe(0);
  expect(floor('1123', '01330')).toBe(5);
  expect(floor('', '00')).toBe(2);
});

test('the first calls of a process, which keep to the wavefront, write the same records', () => {
  const random = seeded(8);
  for (let i = 0; i < 12; i++) {
    const a = randomList(random, 8000, [2, 4, 256][i % 3]);
    const b = edited(random, a, 10 << (i % 4), 256);
    const [rawA, rawB] = forms(a, b)[i % 4];
    jest.isolateModules(() => {
      const { callDiff: firstCall } = jest.requireActual('../support/calls.js');
      expect(firstCall(rawA, rawB).ses).toEqual(modelScript(a, b));
      expect(jest.requireActual('../../src/engine/choice/choice.js').isWarm()).toBe(false);
    });
  }
});

test('diff stops at dmax on short input of every kind, with and without ses and buf', () => {
  const random = seeded(5);
  const buf = new Int32Array(300);
  for (let i = 0; i < 1500; i++) {
    const lists = randomPair(random, random(i % 3 ? 15 : 150));
    const choices = forms(...lists);
    const [a, b] = choices[random(choices.length)];
    const ses = modelScript(...lists);
    const d = editsIn(ses);
    for (const dmax of [0, Math.max(0, d - 1), d, d + 1, random(d)]) {
      const expected = dmax === 0 || dmax > d ? { d, ses } : { d: dmax, ses: [] };
      assert.deepEqual(callDiff(a, b, { dmax }), expected);
      const workspace = i % 2 ? buf.fill(random(99)) : null;
      assert.equal(
        diff(a, 0, a.length, b, 0, b.length, null, null, null, dmax, null, workspace),
        expected.d,
      );
    }
  }
});

test.each(METHODS)('%s polls during long work, and a throw stops it', (method) => {
  const random = seeded(4);
  let polls = 0;
  const meter = new Meter(() => {
    if (++polls === 20) throw new Error('stop');
  });
  const [a, b] = [0, 1].map(() => randomBytes(random, 50_000));
  expect(() => callEngine(a, b, method, { meter })).toThrow('stop');
});

test('3,000,000 bytes against 1, either way round', () => {
  const long = new Uint8Array(3_000_000);
  const one = Uint8Array.of(1);
  expect(callDiff(long, one)).toEqual({ d: 3_000_001, ses: [2, 0, 3_000_000, 3, 0, 1] });
  long[1_000_000] = 1;
  expect(callDiff(long, one).ses).toEqual([2, 0, 1e6, 1, 1e6, 1, 2, 1e6 + 1, 2e6 - 1]);
  expect(callDiff(one, long).ses).toEqual([3, 0, 1e6, 1, 0, 1, 3, 1e6 + 1, 2e6 - 1]);
});
