import fc from 'fast-check';
import {
  DIFF_MATCH,
  diffChars,
  diffLines,
  diffSequences,
  diffWords,
  mapPosition,
} from '../../src/index.js';
import { IS_LITE } from '../support/entry.js';
import { holds, textOf } from '../support/properties.js';

const places = (changes, length, side?) =>
  Array.from({ length: length + 1 }, (_, position) => mapPosition(changes, position, side));

test.each([
  ['', '', [0], [0]],
  ['', 'xy', [0], [2]],
  ['ab', '', [0, 0, 0], [0, 0, 0]],
  ['ab', 'ab', [0, 1, 2], [0, 1, 2]],
  ['ab', 'xaybz', [0, 2, 4], [1, 3, 5]],
  ['abcd', 'ad', [0, 1, 1, 1, 2], [0, 1, 1, 1, 2]],
  ['abcd', 'axyzd', [0, 1, 1, 4, 5], [0, 1, 4, 4, 5]],
  ['ab', 'xyz', [0, 0, 3], [0, 3, 3]],
])('the places of %j in %j', (a, b, before, after) => {
  for (const changes of [diffChars(a, b), diffSequences([...a], [...b])]) {
    expect(places(changes, a.length)).toEqual(before);
    expect(places(changes, a.length, 'before')).toEqual(before);
    expect(places(changes, a.length, 'after')).toEqual(after);
  }
});

test('in a match whose sides differ in length, the ends go to the ends', () => {
  const options = { ignoreWhitespace: 'change' } as const;
  expect(places(diffWords('a   b', 'a b', options), 5)).toEqual([0, 1, 2, 3, 3, 3]);
  expect(places(diffWords('a b', 'a   b', options), 3)).toEqual([0, 1, 2, 5]);
});

test('under any options, places never fall, stay in b, and follow the text that is kept', () => {
  const text = textOf([...'abAß  \n😀', 'SS', '\r\n']);
  const anyOptions = fc.record(
    {
      ignoreCase: fc.boolean(),
      ignoreWhitespace: fc.constantFrom('change', 'all'),
      stripTrailingCr: fc.boolean(),
      readable: fc.boolean(),
      minimal: IS_LITE ? fc.constant(true) : fc.boolean(),
      minMatch: fc.nat(3),
    },
    { requiredKeys: [] },
  );
  const anyDiff = fc.constantFrom(diffChars, diffWords, diffLines);
  holds(
    [text, text, anyDiff, anyOptions],
    (a, b, diffText, options) => {
      const changes = diffText(a, b, options);
      const [before, after] = ['before', 'after'].map((side) => places(changes, a.length, side));
      for (const list of [before, after]) {
        expect([0, ...list, b.length]).toEqual([0, ...list, b.length].sort((x, y) => x - y));
      }
      expect(before.every((place, i) => place <= after[i])).toBe(true);
      for (const { op, aStart, aEnd, bStart, bEnd, value } of changes) {
        if (op !== DIFF_MATCH || value !== b.slice(bStart, bEnd)) continue;
        expect(b.slice(after[aStart], before[aEnd])).toBe(value);
      }
    },
    2000,
  );
});

test('only a few of many changes are read', () => {
  const changes = diffChars('ab'.repeat(1000), 'ac'.repeat(1000));
  let reads = 0;
  const counted = new Proxy(changes, {
    get(target, key) {
      if (key !== 'length') reads++;
      return target[key];
    },
  });
  expect(mapPosition(counted, 1501)).toBe(1501);
  expect(reads).toBeLessThan(30);
});

test.each([
  [[-1], RangeError, 'position is -1: pass a whole number, 0 or more'],
  [[0.5], RangeError, 'position is 0.5'],
  [[NaN], RangeError, 'position is NaN'],
  [[3], RangeError, 'position is 3, but a ends at 2'],
  [['1'], TypeError, 'position is a string'],
  [[], TypeError, 'position is undefined'],
  [[1, 'left'], RangeError, `side is "left": pass 'before' or 'after'`],
  [[1, -1], TypeError, "side is -1: pass 'before' or 'after'"],
])('the arguments %j are refused', (rest, type, message) => {
  const call = () => mapPosition(diffChars('ab', 'b'), ...rest);
  expect(call).toThrow(type);
  expect(call).toThrow(message);
});

test.each([[null], ['ab'], [[null]], [[{ op: DIFF_MATCH, off: 0, len: 1 }]]])(
  '%j is no list of changes',
  (changes) => {
    expect(() => mapPosition(changes, 0)).toThrow(/^changes is .*: pass the changes of a diff$/);
  },
);
