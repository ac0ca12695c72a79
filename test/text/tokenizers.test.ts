import { Meter } from '../../src/base/meter.js';
import { splitGraphemes } from '../../src/text/tokens/graphemes.js';
import { splitLines } from '../../src/text/tokens/lines.js';
import { unitsAreClusters } from '../../src/text/tokens/standalone.js';
import { splitWords } from '../../src/text/tokens/words.js';
import { holds, textOf } from '../support/properties.js';

const tokens = (split, text) => split(text, null).toArray();
const segmenter = new Intl.Segmenter('en', { granularity: 'grapheme' });
const clusters = (text) => Array.from(segmenter.segment(text), ({ segment }) => segment);

const PIECES = [
  ...'a \r\n\u0301\u200d\ufe0f©中กำ่각각क्ष\u0600👩🏽🇸🇪',
  '\ud83d',
  '\ude4b',
  'plain stretch',
  '🇸🇪'.repeat(70),
  '\u0301'.repeat(300),
];

test('only \\n ends a line', () => {
  expect(tokens(splitLines, 'a\r\n\nb\rc\u2028d')).toEqual(['a\r\n', '\n', 'b\rc\u2028d']);
  expect(tokens(splitLines, '')).toEqual([]);
});

test('clusters are those of Intl.Segmenter on the whole text', () => {
  holds(
    [textOf(PIECES, 60)],
    (text) => expect(tokens(splitGraphemes, text)).toEqual(clusters(text)),
    600,
  );
});

test('no character that is taken for standalone joins another', () => {
  const plain = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code)).filter(
    (char) => unitsAreClusters(char, null),
  );
  expect(plain.length).toBeGreaterThan(30_000);
  expect(plain.filter((char) => clusters(`a${char}${char}가`).length !== 4)).toEqual([]);
});

test('words cover the text and cut no cluster', () => {
  holds([textOf(PIECES, 60)], (text) =>
    expect(tokens(splitWords, text).flatMap(clusters)).toEqual(clusters(text)),
  );
});

test.each([
  "Don't| |stop|,|  \t|naïve| |x_1|.|.|'",
  'Привет|,| |мир|!',
  '我们|喜欢|音乐|。',
  '今日|は|東京|へ|行く',
  'ฉัน|รัก|ภาษา|ไทย',
  'ok|👩‍👩‍👧|🇸🇪|🇯🇵|e\u0301te\u0301',
])('the words of %s', (expected) => {
  expect(tokens(splitWords, expected.replaceAll('|', '')).join('|')).toBe(expected);
});

test('words are found across the windows of a long run', () => {
  expect(new Set(tokens(splitWords, '我们喜欢音乐'.repeat(400)))).toEqual(
    new Set(['我们', '喜欢', '音乐']),
  );
});

test('the segmenter, whose time is quadratic, never sees a long text', () => {
  const segment = jest.spyOn(Intl.Segmenter.prototype, 'segment');
  splitWords('ฉันรักภาษาไทย🇸🇪🇯🇵'.repeat(500) + '音乐'.repeat(5000), null);
  expect(Math.max(...segment.mock.calls.map(([text]) => text.length))).toBeLessThan(300);
  segment.mockRestore();
});

test.each([
  'co\u00adoperate| |on\u2060ward\u200e|.',
  'don\u00ad’\u00adt',
  'one|\u200b|two',
  '\ufeff|word',
  'ກ'.repeat(600),
  `${'ກ'.repeat(5000)}| |a`,
])('neither a format character nor a window ends a word: %#', (expected) => {
  expect(tokens(splitWords, expected.replaceAll('|', '')).join('|')).toBe(expected);
});

test('a cluster longer than many windows is whole, whatever holds it together', () => {
  const marks = '\u0301\u0302'.repeat(500);
  const texts = [
    `👩${marks}\u200d👩x`,
    `a${marks}\u200d👩x`,
    `क्${marks}षx`,
    `क${marks}षx`,
    `${'👩\u200d'.repeat(500)}👩👩`,
    `${'\u1100'.repeat(900)}가x`,
    `${'\u0600'.repeat(510)}🇸🇪🇸🇪`,
  ];
  for (const text of texts) expect(tokens(splitGraphemes, text)).toEqual(clusters(text));
});

test('a huge cluster is polled all the way', () => {
  let polls = 0;
  splitGraphemes(`e${'\u0301'.repeat(500_000)}`, new Meter(() => polls++));
  expect(polls).toBeGreaterThan(100);
});

test('without Intl.Segmenter, marks, emoji, flags and Hangul stay whole', () => {
  const pieces = [...'a \r\n\u0301\u200d\ufe0f©中กำ่각각👩🏽🇸🇪\u00ad', '\ud83d', '🏴󠁧󠁢󠁳󠁣󠁴󠁿', '👩‍👩‍👧'];
  jest.replaceProperty(globalThis, 'Intl', {});
  holds(
    [textOf(pieces, 30)],
    (text) => expect(tokens(splitGraphemes, text)).toEqual(clusters(text)),
    1000,
  );
  expect(tokens(splitWords, 'hi 😀中文')).toEqual(['hi', ' ', '😀', '中', '文']);
  jest.restoreAllMocks();
});
