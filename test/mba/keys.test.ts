import assert from 'node:assert/strict';
import { compareByKeys } from '#engine';
import { KeyPair } from '../../src/plain/keys/key-pair.js';
import {
  arrayIdx,
  DIFF_DELETE,
  DIFF_INSERT,
  diff,
  errorMessage,
  keyCmp,
  SesBuffer,
  strictCmp,
  workspaceSize,
} from '../../src/index.js';
import { callDiff } from '../support/calls.js';
import { inMain, IS_LITE } from '../support/entry.js';
import { edited, randomList, randomPair, seeded } from '../support/random.js';

const ODD_KEYS = [NaN, 0, -0, undefined, null, '0', 0n, {}];
const oddly = (list) => list.map((value) => (value < ODD_KEYS.length ? ODD_KEYS[value] : value));
const asText = (list) => list.map((value) => `${value || ''}`.padEnd(value % 3 ? 0 : 20));
const asNumbers = (list) => list.map((value) => (value ? value / 4 : -0));
const likeMap = (x, y) => (x === y || Object.is(x, y) ? 0 : 1);
const likeStrict = (x, y) => (x === y ? 0 : 1);

let interned;
beforeEach(() => (interned = jest.spyOn(KeyPair.prototype, 'intern')));
afterEach(() => jest.restoreAllMocks());

/** Lists with other elements before the offsets, read through one scratch object a side. */
function guarded(random, a, b) {
  const [aoff, boff] = [random(5), random(5)];
  const side = (keys, offset) => ({ keys, offset, length: offset + keys.length, scratch: {} });
  const context = { field: 'id' };
  const idx = (list, i, given) => {
    if (given !== context || i < list.offset || i >= list.length) throw new Error(`idx got ${i}`);
    list.scratch.id = list.keys[i - list.offset];
    return list.scratch;
  };
  return [side(a, aoff), side(b, boff), { aoff, boff, idx, context }];
}

test('keyCmp and strictCmp give the records of plain callbacks, with dmax around D too', () => {
  const random = seeded(1);
  for (let i = 0; i < 400; i++) {
    const [a, b, options] = guarded(
      random,
      ...randomPair(random, random(i % 4 ? 60 : 1200)).map([oddly, asText, asNumbers][i % 3]),
    );
    const bare = (list, at, context) => options.idx(list, at, context).id;
    const key = (element, { field }) => element[field];
    for (const [known, plain] of [
      [{ cmp: keyCmp(key) }, { cmp: (x, y) => likeMap(x.id, y.id) }],
      [
        { idx: bare, cmp: strictCmp },
        { idx: bare, cmp: likeStrict },
      ],
    ]) {
      const expected = callDiff(a, b, { ...options, ...plain });
      for (const dmax of [0, expected.d - 1, expected.d, expected.d + 1].filter((d) => d >= 0)) {
        assert.deepEqual(
          callDiff(a, b, { ...options, ...known, dmax }),
          dmax === 0 || dmax > expected.d ? expected : { d: dmax, ses: [] },
        );
      }
    }
  }
  expect(interned).toHaveBeenCalled();
});

test('long lists of integers and other keys are interned as a Map would have it', () => {
  const random = seeded(7);
  const keys = [...ODD_KEYS, 1, '1', 1.5, -1, 2 ** 31 - 1, 2 ** 31, -(2 ** 31), 2 ** 32 + 1];
  const pick = () => (random(2) ? keys[random(keys.length)] : random(1500));
  const [a, b] = [0, 1].map(() => Array.from({ length: 1500 }, pick));
  const by = (cmp) => callDiff(a, b, { idx: arrayIdx, cmp });
  expect(by(keyCmp((key) => key))).toEqual(by(likeMap));
  expect(interned).toHaveBeenCalled();
});

test.each([
  ['short', 30],
  ['long', 700],
])('%s lists can be switched to interned keys after any number of edits', (_, size) => {
  const random = seeded(2);
  const wasInterned = new Set();
  for (let edits = 0; edits < 200; edits++) {
    const list = randomList(random, size, 40);
    const [a, b] = [list, edited(random, list, edits, 40)].map((side) => [
      'before',
      ...oddly(side),
    ]);
    const options = { aoff: 1, boff: 1, idx: arrayIdx };
    const expected = callDiff(a, b, { ...options, cmp: likeMap });
    interned.mockClear();
    assert.deepEqual(callDiff(a, b, { ...options, cmp: keyCmp((element) => element) }), expected);
    wasInterned.add(interned.mock.calls.length > 0);
  }
  expect(wasInterned).toEqual(new Set([false, true]));
});

test('nearly equal lists, and a small dmax on 10^9 elements, intern nothing', () => {
  const random = seeded(3);
  const cmp = keyCmp((element) => element);
  for (const size of [30, 300, 3000, 300_000]) {
    const a = randomList(random, size, 1e6);
    const b = edited(random, a, 8, 1e6);
    const expected = callDiff(a, b, { idx: arrayIdx, cmp: likeStrict });
    interned.mockClear();
    const actual = callDiff(a, b, { idx: arrayIdx, cmp });
    expect(interned).not.toHaveBeenCalled();
    expect(actual).toEqual(expected);
  }
  interned.mockClear();
  expect(diff(1, 0, 1e9, -1, 0, 1e9, (sign, i) => sign * (i + 1), cmp, null, 50)).toBe(50);
  expect(interned).not.toHaveBeenCalled();
});

test('short lists with many edits are interned as soon as the short search has failed', () => {
  const [a, b] = [1, 2].map((seed) => randomList(seeded(seed), 100, 1e6));
  const key = jest.fn((element) => element);
  expect(diff(a, 0, 100, b, 0, 100, arrayIdx, keyCmp(key))).toBe(200);
  // Two keys for each of the short search's 300 comparisons, and each key once more to intern it.
  expect(key.mock.calls.length).toBeLessThan(900);
});

test('lists whose keys could fill the heap are never interned', () => {
  const keying = { idx: (sign, i) => sign * (i + 1), key: null, context: null, strict: true };
  const stepsFor = (n) =>
    compareByKeys({ a: 1, aoff: 0, n, b: -1, boff: 0, m: 2 ** 24 }, keying).pair.maxSearchSteps;
  expect(stepsFor(2 ** 24)).toBeLessThan(2 ** 27);
  expect(stepsFor(2 ** 24 + 1)).toBe(Infinity);
});

test('strictCmp with a buf of workspaceSize interns nothing, and without it does', () => {
  const [a, b] = [1, 2].map((seed) => randomList(seeded(seed), 600, 50));
  const options = { idx: arrayIdx, cmp: strictCmp };
  const withBuf = callDiff(a, b, { ...options, buf: new Int32Array(workspaceSize(600, 600)) });
  expect(interned).not.toHaveBeenCalled();
  const without = callDiff(a, b, options);
  expect(interned).toHaveBeenCalled();
  expect(without).toEqual(withBuf);
});

test('a few edits give the records of plain callbacks, in runs and periods too', () => {
  const random = seeded(4);
  for (let i = 0; i < 1500; i++) {
    const letters = [1, 2, 4, 1000][i % 4];
    const period = randomList(random, 1 + random(i % 3 ? 400 : 4), letters);
    const list = Array.from({ length: random(400) }, (_, at) => period[at % period.length]);
    const lists = [0, 1].map(() => oddly(edited(random, list, random(12), letters + 1)));
    const [a, b, options] = guarded(random, ...lists);
    const expected = callDiff(a, b, { ...options, cmp: (x, y) => likeMap(x.id, y.id) });
    const cmp = keyCmp((element) => element.id);
    expect(callDiff(a, b, { ...options, cmp })).toEqual(expected);
    const { aoff, boff, idx, context } = options;
    const dmax = random(2 * expected.d);
    expect(diff(a, aoff, lists[0].length, b, boff, lists[1].length, idx, cmp, context, dmax)).toBe(
      Math.min(dmax || Infinity, expected.d),
    );
  }
});

test('with a few edits, long runs are compared once, or in lite once at each level', () => {
  const random = seeded(5);
  const a = randomList(random, 20_000, 1e6);
  const b = edited(random, a, 10, 1e6);
  const key = jest.fn((element) => element);
  expect(callDiff(a, b, { idx: arrayIdx, cmp: keyCmp(key) }).d).toBeGreaterThanOrEqual(10);
  expect(key.mock.calls.length).toBeLessThan((IS_LITE ? 5 : 1.5) * (a.length + b.length));
});

test.each([[100_000, 3000, 8], [10_000, 1000, 8], ...inMain([100_000, 150, 2])])(
  '%i elements with %i replaced in the middle take under %d keys each',
  (size, block, most) => {
    const a = Array.from({ length: size }, (_, i) => i + 1);
    const b = a.map((id, i) => (i >= size / 2 && i < size / 2 + block ? -id : id));
    let calls = 0;
    const cmp = keyCmp((id) => (calls++, id));
    expect(callDiff(a, b, { idx: arrayIdx, cmp }).d).toBe(2 * block);
    expect(calls / (2 * size)).toBeLessThan(most);
  },
);

test('a key that is not steady gives a script of the right lengths, or an error', () => {
  const random = seeded(6);
  const failures = new Set();
  for (let i = 0; i < 500; i++) {
    const [a, b, options] = guarded(random, ...randomPair(random, 30));
    const { d, ses } = callDiff(a, b, { ...options, cmp: keyCmp(() => random(2)) });
    const total = (skipped) =>
      ses.reduce((sum, len, at) => sum + (at % 3 === 2 && ses[at - 2] !== skipped ? len : 0), 0);
    if (d < 0) failures.add(errorMessage());
    else expect([total(DIFF_INSERT), total(DIFF_DELETE)]).toEqual([a.keys.length, b.keys.length]);
  }
  expect([...failures]).toEqual([expect.stringMatching('as equal and as unequal')]);
});

test.each([
  ['a few edits', 200, 6],
  ['the switch to interned keys', 700, 700],
])('a key may throw or call diff at any point, with %s', (_, size, edits) => {
  const a = randomList(seeded(1), size, 50);
  const b = edited(seeded(2), a, edits, 50);
  const ses = new SesBuffer();
  const buf = new Int32Array(500);
  const call = (key) => diff(a, 0, size, b, 0, b.length, arrayIdx, keyCmp(key), null, 0, ses, buf);
  let total = 0;
  const distance = call((element) => (total++, element));
  expect(interned.mock.calls.length > 0).toBe(size === 700);
  const records = [...ses];
  for (const at of [1, total >> 2, total >> 1, total - 100, total]) {
    const once =
      (action, calls = 0) =>
      (element) => (++calls === at && action(), element);
    expect(() => call(once(() => JSON.parse('{')))).toThrow(SyntaxError);
    expect(ses).toHaveLength(0);
    expect(call(once(() => call((element) => element % 7)))).toBe(distance);
    expect([...ses]).toEqual(records);
  }
});

test('keyCmp is an ordinary callback, and names a bad key', () => {
  const cmp = keyCmp((element, context) => element[context]);
  expect([cmp([NaN], [NaN], 0), cmp([0], [-0], 0), cmp([1], ['1'], 0)]).toEqual([0, 0, 1]);
  expect(() => keyCmp('id')).toThrow('key is a string: pass a function');
});
