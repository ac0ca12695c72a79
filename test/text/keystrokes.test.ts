import fc from 'fast-check';
import * as library from '../../src/index.js';
import { commonEnds } from '../../src/text/ends.js';
import { splitGraphemes } from '../../src/text/tokens/graphemes.js';
import { wordEndsIn } from '../../src/text/tokens/segmenter.js';
import { splitWords } from '../../src/text/tokens/words.js';
import { expectTiling, holds, textOf } from '../support/properties.js';
import { findWrongCodePoints, findWrongPair } from './cluster-checks.cjs';

const { diffChars, diffSequences, diffWords } = library;

afterEach(() => jest.restoreAllMocks());

test('diffChars has the clusters of Intl.Segmenter, with an edit inside each kind of join', () => {
  expect(findWrongPair(library, 600)).toBeNull();
});

test('each code point from Latin to Hangul jamo joins as Intl.Segmenter says', () => {
  expect(findWrongCodePoints(library, 0, 0x1200)).toEqual([]);
});

describe.each([
  ['diffChars', diffChars, splitGraphemes],
  ['diffWords', diffWords, splitWords],
])('%s gives the script of all the tokens', (_, diffText, split) => {
  test.each([
    ['where a change can slide far', ['a', 'a ', 'a\r\n', 'a a a a ']],
    [
      'in mixed scripts',
      [..."a' \r\n\x85\u00ad\u0301\u0600\u200d👩", '音乐', 'ภาษา', 'a ', '\u{110bd} ', 'क्ष'],
    ],
  ])('%s', (_, pieces) => {
    const end = fc.tuple(textOf(pieces, 6), fc.nat(60), textOf(pieces, 40));
    const long = end.map(([unit, times, rest]) => unit.repeat(times) + rest);
    const edit = textOf(pieces, 5);
    let trimmed = 0;
    holds([long, edit, edit, long, fc.nat(4)], (head, deleted, inserted, tail, minMatch) => {
      const [a, b] = [head + deleted + tail, head + inserted + tail];
      const [aTokens, bTokens] = [a, b].map((text) => split(text, null).toArray());
      const expected = diffSequences(aTokens, bTokens, { minMatch });
      const changes = diffText(a, b, { minMatch });
      expectTiling(changes, a, b);
      expect(changes.map(({ op, value, count }) => [op, value, count])).toEqual(
        expected.map(({ op, value }) => [op, value.join(''), value.length]),
      );
      if (commonEnds(a, b, null).every((length) => length > 0)) trimmed++;
    });
    expect(trimmed).toBeGreaterThan(50);
  });
});

test('only the words near a keystroke are compared', () => {
  const half = 'यह एक किताब है।\r\n'.repeat(1000);
  const [head, tail] = commonEnds(half + half, `${half}क${half}`, null);
  expect(2 * half.length - head - tail).toBeLessThan(100);
});

test('the next keystroke asks the segmenter only about its own phrase', () => {
  const text = Array.from(
    { length: 300 },
    (_, i) => `${String.fromCharCode(0x4e00 + i)}喜欢音乐。\n`,
  ).join('');
  diffWords(text, text);
  const segment = jest.spyOn(Intl.Segmenter.prototype, 'segment');
  diffWords(text, `我${text}`);
  expect(segment.mock.calls).toEqual([['我一喜欢音乐']]);
});

test("the segmenter's answers are not kept without end", () => {
  wordEndsIn('音乐', null);
  for (let i = 0; i < 2100; i++) wordEndsIn(`${i}`.padEnd(250, 'a'), null);
  const segment = jest.spyOn(Intl.Segmenter.prototype, 'segment');
  wordEndsIn('音乐', null);
  expect(segment).toHaveBeenCalledTimes(1);
});

test('a text without white space is trimmed at its punctuation', () => {
  const half = JSON.stringify(Array.from({ length: 1000 }, (_, id) => ({ id })));
  const [head, tail] = commonEnds(half + half, `${half}x${half}`, null);
  expect(Math.min(head, tail)).toBeGreaterThan(half.length - 200);
});
