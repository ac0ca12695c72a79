import fc from 'fast-check';
import { DIFF_DELETE, DIFF_INSERT, diffSequences, editDistance, lcs } from '../../src/index.js';
import { modelScript, plainDistance } from '../support/model.js';
import * as library from '../../src/index.js';
import { expectTiling, holds } from '../support/properties.js';

const object = {};
const awkward = fc.array(
  fc.constantFrom(NaN, undefined, null, 0, -0, '0', '', '__proto__', 'constructor', object, 1n),
  { maxLength: 40, size: 'max' },
);
const asMapKeys = (x, y) => new Map([[x, true]]).has(y);
const records = (changes) =>
  changes.flatMap(({ op, aStart, aEnd, bStart, bEnd }) =>
    op === DIFF_INSERT ? [op, bStart, bEnd - bStart] : [op, aStart, aEnd - aStart],
  );

test("elements are equal as Map keys are, and ties break as libmba's do", () => {
  holds([awkward, awkward], (a, b) => {
    const changes = diffSequences(a, b);
    expectTiling(changes, a, b);
    expect(records(changes)).toEqual(modelScript(a, b, asMapKeys));
    expect(diffSequences(a, b, { equals: asMapKeys })).toEqual(changes);
    const distance = plainDistance(a, b, asMapKeys);
    expect(editDistance(a, b)).toBe(distance);
    expect(lcs(a, b)).toHaveLength((a.length + b.length - distance) / 2);
  });
});

test('a value is a slice of the kind of its input', () => {
  const values = (a, b) => diffSequences(a, b).map(({ value }) => value);
  expect(values('abc', 'abd')).toEqual(['ab', 'c', 'd']);
  expect(values('ab', ['a', 'c'])).toEqual(['a', 'b', ['c']]);
  expect(values(Float64Array.of(NaN, 1.5), Float64Array.of(NaN))).toEqual([
    Float64Array.of(NaN),
    Float64Array.of(1.5),
  ]);
  expect(values(new Set([1, 2]), [1, 3].values())).toEqual([[1], [2], [3]]);
});

test('typed arrays of two kinds are compared by value', () => {
  expect(editDistance(Int8Array.of(-1, 5), Uint8Array.of(255, 5))).toBe(2);
});

test('a slice of a Buffer is a copy', () => {
  const a = Buffer.from('abc');
  const [{ value }] = diffSequences(a, Buffer.from('abc'));
  a.fill(0);
  expect(String(value)).toBe('abc');
});

test('key is called once an element, equals gets the keys, and lcs has the elements of a', () => {
  const a = [{ id: 1 }, { id: 2 }, { id: 5 }];
  const b = [{ id: 2 }, { id: 6 }];
  const key = jest.fn(({ id }) => id);
  expect(lcs(a, b, { key })[0]).toBe(a[1]);
  expect(lcs(a, b, { key, equals: (x, y) => y === x + 1 })).toEqual([a[0], a[2]]);
  expect(key).toHaveBeenCalledTimes(10);
  expect(editDistance('ab', 'AB', { key: (char) => char.toLowerCase() })).toBe(0);
});

test.each([255, 256, 257])('%i distinct elements keep apart', (count) => {
  const a = [...Array(count).keys()];
  expect(lcs(a, [-1, count - 1])).toEqual([count - 1]);
});

test('strings too long for V8 to hash are told apart by any one character', () => {
  const long = (at) => `${'x'.repeat(at)}y${'x'.repeat(40_000 - at)}`;
  const places = [0, 16_382, 16_383, 40_000];
  expect(lcs(places.map(long), [1, 16_383, 39_999, 40_000].map(long))).toEqual([
    long(16_383),
    long(40_000),
  ]);
});

test('long input overflows no stack', () => {
  const long = [...Array(500_000).keys()];
  expect(lcs(long, long)).toHaveLength(500_000);
  expect(diffSequences(long, []).map(({ op }) => op)).toEqual([DIFF_DELETE]);
});

test.each([
  [TypeError, 'a is null: pass an iterable', [null, []]],
  [TypeError, 'b is an Object', [[], { length: 0 }]],
  [TypeError, 'options is a function', [[], [], () => {}]],
  [TypeError, 'key is a string: pass a function', [[], [], { key: 'id' }]],
  [TypeError, 'equals is true', [[], [], { equals: true }]],
  [TypeError, 'equals returned 0: return true or false', [[1], [1], { equals: (x, y) => x - y }]],
  [TypeError, 'equals returned a Promise', [[1], [2], { equals: async () => false }]],
  [TypeError, 'onProgress is 1', [[], [], { onProgress: 1 }]],
  [TypeError, 'dmax is a string', [[], [], { dmax: '1' }]],
  [RangeError, 'dmax is -1', [[], [], { dmax: -1 }]],
  [RangeError, 'timeoutMs is NaN', [[], [], { timeoutMs: NaN }]],
  [RangeError, 'above the limit of 2147483647', [Array(2 ** 31 - 1), [1]]],
])('%p: %s', (type, message, args) => {
  for (const run of [diffSequences, editDistance, lcs]) {
    expect(() => run(...args)).toThrow(type);
    expect(() => run(...args)).toThrow(message);
  }
});

describe.each(['diffSequences', 'editDistance', 'lcs', 'diffItems', 'listUpdates'])(
  '%s',
  (name) => {
    const rows = Array.from({ length: 10_000 }, (_, i) => ({ id: `row ${i}` }));
    afterEach(() => jest.restoreAllMocks());

    test('does not intern 10,000 keys to find one swap', () => {
      const swapped = rows.with(1, rows[9998]).with(9998, rows[1]);
      const set = jest.spyOn(Map.prototype, 'set');
      library[name](rows, swapped, { key: ({ id }) => id });
      library[name](rows, swapped);
      expect(set.mock.calls.length).toBeLessThan(10);
    });

    test('calls key once for each element, whether it interns or not', () => {
      for (const other of [rows.slice(1), rows.toReversed()]) {
        let calls = 0;
        library[name](rows, other, { key: ({ id }) => (calls++, id) });
        expect(calls).toBe(rows.length + other.length);
      }
    });
  },
);

test('lists too long to keep their keys still call key once for each element', () => {
  const long = new Uint8Array(2 ** 22);
  let calls = 0;
  expect(library.editDistance(long, [1, 0], { key: (byte) => (calls++, byte) })).toBe(2 ** 22);
  expect(calls).toBe(2 ** 22 + 2);
});
