import fc from 'fast-check';
import {
  DIFF_MATCH,
  diffChars,
  diffLines,
  diffSequences,
  diffWords,
  mapPosition,
  mapRange,
  textEdits,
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
  for (const changes of [diffChars(a, b), diffSequences([...a], [...b]), textEdits(a, b)]) {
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

test('an empty list moves nothing', () => {
  expect(mapPosition([], 7)).toBe(7);
  expect(mapRange([], 2, 7)).toEqual({ from: 2, to: 7, edited: false });
});

test('edits that touch are one replacement, and one that does nothing is none', () => {
  const edits = [
    { from: 1, to: 2, insert: 'x' },
    { from: 2, to: 3, insert: 'yz' },
    { from: 4, to: 4, insert: '' },
  ];
  expect(places(edits, 5)).toEqual([0, 1, 1, 4, 5, 6]);
  expect(mapRange(edits, 3, 5)).toEqual({ from: 4, to: 6, edited: false });
  expect(() => mapPosition(edits.toReversed(), 0)).toThrow(
    'edits[1] starts at 2, but edits[0] ends at 4',
  );
});

test.each([
  ['a[bc]d', 'xabcd', 'xa[bc]d', false],
  ['a[bc]d', 'axbcyd', 'ax[bc]yd', false],
  ['a[bc]d', 'xbcy', 'x[bc]y', false],
  ['a[bc]d', 'abxcd', 'a[bxc]d', true],
  ['a[bc]d', 'acd', 'a[c]d', true],
  ['a[bc]d', 'axyzd', 'a[xyz]d', true],
  ['a[bc]d', 'xcd', 'x[c]d', true],
  ['a[bc]d', 'ad', null, true],
  ['a[bc]d', 'xyz', null, true],
  ['[ab]', '', null, true],
  ['a[]b', 'axb', 'a[]xb', false],
  ['a[]b', 'xy', '[]xy', true],
  ['ab[]', 'ax', 'ax[]', false],
])('the range %s in %j is %j', (marked, b, expected, edited) => {
  const rangeIn = (text) => ({ from: text.indexOf('['), to: text.indexOf(']') - 1 });
  const [a, { from, to }] = [marked.replace(/[[\]]/g, ''), rangeIn(marked)];
  for (const changes of [diffChars(a, b), textEdits(a, b)]) {
    expect(mapRange(changes, from, to)).toEqual(expected && { ...rangeIn(expected), edited });
  }
});

test('a comment on a deleted line is told from one on a line that has moved down', () => {
  const edits = textEdits('one\ntwo\nthree\n', 'zero\nzero\none\nthree\n', { by: 'lines' });
  expect(mapRange(edits, 4, 8)).toBeNull();
  expect(mapRange(edits, 8, 14)).toEqual({ from: 14, to: 20, edited: false });
});

test('edits map as their changes do, and a range that is not edited keeps its text', () => {
  const text = textOf([...'abc \n'], 10);
  holds(
    [text, text, fc.nat(), fc.nat()],
    (a, b, one, other) => {
      const [edits, changes] = [textEdits(a, b), diffChars(a, b, { readable: true })];
      const [from, to] = [one, other].map((n) => n % (a.length + 1)).sort((x, y) => x - y);
      expect(places(edits, a.length, 'after')).toEqual(places(changes, a.length, 'after'));
      const range = mapRange(edits, from, to);
      expect(range).toEqual(mapRange(changes, from, to));
      expect(range?.edited ?? true).toBe(edits.some((edit) => edit.from < to && edit.to > from));
      if (range && !range.edited) expect(b.slice(range.from, range.to)).toBe(a.slice(from, to));
    },
    2000,
  );
});

test.each([
  [2, 1, 'to is 1, which is before from at 2'],
  [-1, 1, 'from is -1'],
  [0, 3, 'to is 3, but a ends at 2'],
])('the range from %d to %d is refused', (from, to, message) => {
  const call = () => mapRange(diffChars('ab', 'b'), from, to);
  expect(call).toThrow(RangeError);
  expect(call).toThrow(message);
});
