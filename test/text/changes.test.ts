import fc from 'fast-check';
import {
  DIFF_DELETE,
  DIFF_INSERT,
  DIFF_MATCH,
  diffChars,
  diffLines,
  diffSequences,
  diffWords,
} from '../../src/index.js';
import { expectTiling, holds, marked, textOf } from '../support/properties.js';

const text = textOf([...'aAb \t\n\r.\u0301中🙋🙌', '\ud83d', '__proto__', '🇸🇪', '\r\n'], 40);
const options = fc.record({
  ignoreCase: fc.boolean(),
  stripTrailingCr: fc.boolean(),
  ignoreWhitespace: fc.constantFrom(undefined, 'change', 'all'),
});
const without = (changes, skipped) =>
  changes.map(({ op, value }) => (op === skipped ? '' : value)).join('');

describe.each([diffLines, diffWords, diffChars])('%p', (run) => {
  test('has values that rebuild both texts', () => {
    holds([text, text], (a, b) => {
      const changes = run(a, b);
      expect([without(changes, DIFF_INSERT), without(changes, DIFF_DELETE)]).toEqual([a, b]);
    });
  });

  test('tiles both texts under any options', () => {
    holds([text, text, options], (a, b, chosen) => expectTiling(run(a, b, chosen), a, b));
  });

  test('names a bad argument', () => {
    expect(() => run('', Buffer.alloc(0))).toThrow('b is a Uint8Array: pass a string');
    expect(() => run('', '', { ignoreWhitespace: true })).toThrow(TypeError);
    expect(() => run('', '', { ignoreWhitespace: 'some' })).toThrow(RangeError);
    expect(() => run('', '', { ignoreCase: 'yes' })).toThrow('ignoreCase is a string');
  });
});

test('the script is that of the tokens as a sequence', () => {
  const lines = (source) => source.match(/[^\n]*\n|[^\n]+/g) ?? [];
  const repetitive = textOf(['a', 'a\n', 'b\n', '\n'], 80);
  holds([repetitive, repetitive], (a, b) => {
    const expected = diffSequences(lines(a), lines(b)).map(({ op, value }) => [
      op,
      value.join(''),
      value.length,
    ]);
    expect(diffLines(a, b).map(({ op, value, count }) => [op, value, count])).toEqual(expected);
  });
});

test.each([
  [diffChars, 'ok 🙋', 'ok 🙌', {}, 'ok [-🙋]{+🙌}'],
  [diffChars, '🇸🇪', '🇸🇬', {}, '[-🇸🇪]{+🇸🇬}'],
  [diffChars, '👩‍👩‍👧', '👩‍👩‍👦', {}, '[-👩‍👩‍👧]{+👩‍👩‍👦}'],
  [diffChars, 'cafe', 'cafe\u0301', {}, 'caf[-e]{+e\u0301}'],
  [diffChars, 'a\ud83d', 'a\ud83e', {}, 'a[-\ud83d]{+\ud83e}'],
  [diffChars, 'a\r\n', 'a\n', {}, 'a[-\r\n]{+\n}'],
  [diffChars, 'a\r\n', 'A\n', { stripTrailingCr: true, ignoreCase: true }, 'a\r\n'],
  [diffChars, 'a  b', 'a\tb c', { ignoreWhitespace: 'change' }, 'a  b{+ c}'],
  [diffChars, ' a b', 'ab ', { ignoreWhitespace: 'all' }, ' a b'],
  [diffWords, 'the red fox', 'the reed fox', {}, 'the [-red]{+reed} fox'],
  [diffWords, '我们喜欢音乐', '我们喜欢电影', {}, '我们喜欢[-音乐]{+电影}'],
  [diffWords, 'f(x, y)', 'f( x,z )', { ignoreWhitespace: 'all' }, 'f(x, [-y]{+z })'],
  [diffWords, 'ΟΔΟΣ Straße', 'οδος STRASSE', { ignoreCase: true }, 'ΟΔΟΣ Straße'],
  [diffWords, 'sık', 'sik', { ignoreCase: true }, '[-sık]{+sik}'],
  [diffChars, 'ß', 'SS', { ignoreCase: true }, '[-ß]{+SS}'],
  [diffChars, 'ıİ', 'Ii', { ignoreCase: true }, '[-ıİ]{+Ii}'],
  [diffChars, 'İ', 'i\u0307', { ignoreCase: true }, 'İ'],
  [diffLines, 'a\nb', 'a\nb\n', {}, 'a\n[-b]{+b\n}'],
  [diffLines, 'a\r\nb\rc\n', 'a\nbc\n', { stripTrailingCr: true }, 'a\r\n[-b\rc\n]{+bc\n}'],
  [diffLines, 'a  b \nc\n', 'a\tb\n c\n', { ignoreWhitespace: 'change' }, 'a  b \n[-c\n]{+ c\n}'],
  [diffLines, 'a b\n', ' ab\n\n', { ignoreWhitespace: 'all' }, 'a b\n{+\n}'],
])('%p of %j and %j with %j', (run, a, b, chosen, expected) => {
  expect(marked(run(a, b, chosen))).toBe(expected);
});

test('a huge token is normalized like a small one', () => {
  const same = (run, a, b, chosen) => run(a, b, chosen).every(({ op }) => op === DIFF_MATCH);
  const spaces = ' '.repeat(50_000);
  expect(same(diffLines, `a${spaces}b${spaces}`, 'a b', { ignoreWhitespace: 'change' })).toBe(true);
  expect(same(diffLines, `a${spaces}b`, 'ab', { ignoreWhitespace: 'change' })).toBe(false);
  expect(
    same(diffLines, `x${'𐐀'.repeat(20_000)}`, `X${'𐐨'.repeat(20_000)}`, { ignoreCase: true }),
  ).toBe(true);
  expect(
    same(diffWords, ` ${'\r\n'.repeat(20_000)}`, ` ${'\n'.repeat(20_000)}`, {
      stripTrailingCr: true,
    }),
  ).toBe(true);
});

test('offsets are code units and counts are tokens', () => {
  expect(diffChars('🙋🇸🇪', '🙋')).toEqual([
    { op: DIFF_MATCH, aStart: 0, aEnd: 2, bStart: 0, bEnd: 2, value: '🙋', count: 1 },
    { op: DIFF_DELETE, aStart: 2, aEnd: 6, bStart: 2, bEnd: 2, value: '🇸🇪', count: 1 },
  ]);
  expect(diffWords(' a b', 'a b c', { ignoreWhitespace: 'all' }).map(({ count }) => count)).toEqual(
    [2, 1],
  );
});

test('one line against 13,000, and two unrelated files of 30,000', () => {
  const file = (count, word) =>
    Array.from({ length: count }, (_, i) => (i % 10 ? `${word} ${i}\n` : '\n')).join('');
  const edits = (changes) =>
    changes.reduce((sum, { op, count }) => sum + (op === DIFF_MATCH ? 0 : count), 0);
  expect(edits(diffLines('old 7001\n', file(13_000, 'old')))).toBe(12_999);
  expect(edits(diffLines(file(30_000, 'old'), file(30_000, 'new')))).toBe(54_000);
});
