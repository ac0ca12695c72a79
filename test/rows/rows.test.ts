import assert from 'node:assert/strict';
import fc from 'fast-check';
import { DIFF_MATCH, DiffLimitError, diffLines, diffRows } from '../../src/index.js';
import { inMain, IS_LITE } from '../support/entry.js';
import { holds, textOf } from '../support/properties.js';
import { seeded } from '../support/random.js';
import { realLines, tally, withKnownEdits } from './known-edits.js';

const times = (length, make) => Array.from({ length }, (_, i) => make(i));

/** A line with each mark replaced by what `wrap` makes of it. */
const withMarks = ({ text, marks }, wrap) =>
  marks.reduceRight(
    (rest, { from, to }) => rest.slice(0, from) + wrap(text.slice(from, to)) + rest.slice(to),
    text,
  );

/** Each row as a string: its sides around a bar, with the marks in brackets and no last LF. */
function shown(a, b, options) {
  const side = (line) => (line ? withMarks(line, (text) => `[${text}]`).replace(/\n$/, '') : '');
  return diffRows(a, b, options).map((row) =>
    row.kind === 'folded' ? row.rows.length : `${row.kind[0]} ${side(row.a)}|${side(row.b)}`,
  );
}

test('rows are plain data', () => {
  expect(diffRows('tea\nmilk\nbun', 'tea\noat milk\n')).toEqual([
    {
      kind: 'same',
      a: { number: 1, text: 'tea\n', marks: [] },
      b: { number: 1, text: 'tea\n', marks: [] },
    },
    {
      kind: 'changed',
      a: { number: 2, text: 'milk\n', marks: [] },
      b: { number: 2, text: 'oat milk\n', marks: [{ from: 0, to: 4 }] },
    },
    { kind: 'deleted', a: { number: 3, text: 'bun', marks: [] }, b: null },
  ]);
  expect(diffRows('', '')).toEqual([]);
});

test.each([
  [
    'neighbouring words',
    'the red fox ran far\n',
    'the old dog ran far\n',
    {},
    ['c the [red fox] ran far|the [old dog] ran far'],
  ],
  [
    'unrelated lines',
    'one thing here\n',
    'quite another one\n',
    {},
    ['d one thing here|', 'i |quite another one'],
  ],
  [
    'shared punctuation',
    'draw(left, top);\n',
    'save(name, text);\n',
    {},
    ['d draw(left, top);|', 'i |save(name, text);'],
  ],
  [
    'the same words in another order',
    'a b c d e f g h\n',
    'h g f e d c b a\n',
    {},
    ['d a b c d e f g h|', 'i |h g f e d c b a'],
  ],
  [
    'a line added before an edited one',
    'x = f(1);\n',
    '// why\nx = f(2);\n',
    {},
    ['i |// why', 'c x = f([1]);|x = f([2]);'],
  ],
  ['line ends', 'a\n\nb', 'a\r\n\r\nb\n', {}, ['c a[\n]|a[\r\n]', 'c [\n]|[\r\n]', 'c b|b[\n]']],
  [
    'a wrapped block',
    'go();\nstop();\n',
    'if (x) {\n  go();\n  stop();\n}\n',
    {},
    ['i |if (x) {', 'c go();|[  ]go();', 'c stop();|[  ]stop();', 'i |}'],
  ],
  ['an indented copy', 'go();\n', '  go();\ngo();\n', {}, ['i |  go();', 's go();|go();']],
  [
    'ignored white space',
    'a  b\n x = 1;\n',
    'a b\n\tx = 2;\n',
    { ignoreWhitespace: 'change' },
    ['s a  b|a b', 'c  x = [1];|\tx = [2];'],
  ],
  [
    'a space that lines never ignore',
    'a b\n',
    'a\xa0b\n',
    { ignoreWhitespace: 'all' },
    ['c a[ ]b|a[\xa0]b'],
  ],
  [
    'ignored case',
    'A\nLET X BE 1\n',
    'a\nlet x be 2\n',
    { ignoreCase: true },
    ['s A|a', 'c LET X BE [1]|let x be [2]'],
  ],
  ['an ignored CR', 'x = 1\r\n', 'x = 2\n', { stripTrailingCr: true }, ['c x = [1]\r|x = [2]']],
  ['flags', 'go to 🇫🇷 now\n', 'go to 🇫🇮 now\n', {}, ['c go to [🇫🇷] now|go to [🇫🇮] now']],
])('%s', (_, a, b, options, expected) => {
  expect(shown(a, b, options)).toEqual(expected);
});

test('context folds what is further from every change', () => {
  const [a, b] = ['1 2 3 x 4 5 y 6 7 8 z 9 0', '1 2 3 4 5 6 7 8 9 0'].map((text) =>
    text.replaceAll(' ', '\n'),
  );
  const folds = (context) =>
    shown(a, b, { context })
      .map((row) => row[2] ?? `(${row})`)
      .join('');
  expect([0, 1, 2, 3, Infinity].map(folds)).toEqual([
    '(3)x(2)y(3)z(2)',
    '(2)3x45y6(1)8z9(1)',
    '(1)23x45y678z90',
    '123x45y678z90',
    '123x45y678z90',
  ]);
  expect(shown(a, a, { context: 3 })).toEqual([13]);
});

const PIECES = [
  'a',
  'A',
  'foo',
  ' ',
  '  ',
  '\t',
  '\n',
  '\n',
  '\r\n',
  '\r',
  '}',
  '\xa0',
  'e\u0301',
  '😀',
  '日本',
];
const anyOptions = fc.record({
  ignoreCase: fc.boolean(),
  stripTrailingCr: fc.boolean(),
  ignoreWhitespace: fc.constantFrom(undefined, undefined, 'change', 'all'),
  context: fc.constantFrom(undefined, 0, 1),
  minimal: fc.constantFrom(true, ...inMain(false)),
});

function checkRows(a, b, options) {
  const rows = diffRows(a, b, options).flatMap((row) => row.rows ?? row);
  for (const [side, text] of Object.entries({ a, b })) {
    const lines = rows.flatMap((row) => row[side] ?? []);
    assert.equal(lines.map((line) => line.text).join(''), text);
    assert.ok(lines.every(({ number }, i) => number === i + 1));
  }
  const areEqual = (x, y) =>
    diffLines(`.${x}`, `.${y}`, options).every(({ op }) => op === DIFF_MATCH);
  for (const { kind, a: old, b: now } of rows) {
    const marks = [old?.marks ?? [], now?.marks ?? []];
    assert.equal(marks.flat().length > 0, kind === 'changed');
    for (const list of marks) {
      assert.ok(list.every(({ from, to }, i) => from < to && from > (list[i - 1]?.to ?? -1)));
    }
    if (!old || !now) continue;
    assert.equal(areEqual(old.text, now.text), kind === 'same');
    // Taking a mark out can bring a lone CR before the line end.
    const lineEnd = options.stripTrailingCr ? /\r*\n/ : '\n';
    const rest = (line) => withMarks(line, () => '').replace(lineEnd, '\n');
    assert.ok(areEqual(rest(old), rest(now)), JSON.stringify([old, now]));
  }
}

test('each side joins to its text, and without its marks a row reads the same on both', () => {
  holds([textOf(PIECES, 30), textOf(PIECES, 30), anyOptions], checkRows, 2000);
  holds([textOf(PIECES, 2000), textOf(PIECES, 2000), anyOptions], checkRows, 30);
});

describe('real source with known edits', () => {
  const files = [
    'benchmark/benchmark.js',
    'eslint/lib/linter/linter.js',
    'typescript/lib/lib.es5.d.ts',
    'webpack/lib/Compilation.js',
    'yjs/src/types/YText.js',
  ].map(realLines);

  test('over 98% of the edited lines face their later self, and under 2% of the pairs are wrong', () => {
    const tallies = files.map((lines, i) => {
      const known = withKnownEdits(seeded(i), lines, files.at(i - 1));
      return tally(diffRows(lines.join(''), known.edited.join('')), lines, known);
    });
    const total = (name) => tallies.reduce((sum, counts) => sum + counts[name], 0);
    expect(total('edited')).toBeGreaterThan(1000);
    expect(total('found') / total('edited')).toBeGreaterThan(0.98);
    expect(total('wrong') / total('pairs')).toBeLessThan(0.02);
  });

  test('in a file that is indented as a whole, every line faces itself', () => {
    const text = files[0].join('');
    const rows = diffRows(text, text.replace(/^(?=.)/gm, '  '));
    expect(rows.filter(({ a, b }) => a?.number !== b?.number)).toEqual([]);
  });
});

describe('large input', () => {
  // The line diff of mba-diff/lite is quadratic where every line has changed.
  const count = IS_LITE ? 3000 : 30_000;
  const random = seeded(1);

  test.each([
    ['with names of their own', times(count, (i) => `const v${i} = 0 + f(${i});\n`)],
    ['of digits only', times(count, () => `0,${times(12, () => random(10))}\n`)],
  ])('lines %s that have all changed pair up, around a block that is dropped', (_, lines) => {
    const edited = lines.map((line) => line.replace(/\b0\b/, 'x'));
    edited.splice(1000, 500);
    const rows = diffRows(lines.join(''), edited.join(''));
    const expected = (x) => (x <= 1000 ? x : x > 1500 ? x - 500 : undefined);
    expect(rows.filter(({ a, b }) => !a || b?.number !== expected(a.number))).toEqual([]);
  });

  test('in a line of a megabyte, each of thousands of changed words is marked', () => {
    const words = times(200_000, () => `w${random(3000)}`);
    const edited = words.map((word, i) => (i % 40 === 0 ? 'new' : word));
    const [{ b }] = diffRows(words.join(' '), edited.join(' '));
    expect(b.marks.map(({ from, to }) => b.text.slice(from, to))).toEqual(times(5000, () => 'new'));
  });

  test('long lines of the same words in no common order are not paired', () => {
    const [a, b] = times(2, () => times(50_000, () => `w${random(3000)}`).join(' '));
    expect(diffRows(a, b).map(({ kind }) => kind)).toEqual(['deleted', 'inserted']);
  });

  test('the timeout holds after the lines are compared', () => {
    const [a, b] = times(2, () => times(100_000, () => random(3000)).join(' '));
    expect(() => diffRows(a, b, { timeoutMs: 20 })).toThrow(DiffLimitError);
  });
});

test('dmax counts lines, as for diffLines', () => {
  const [a, b] = ['a b c d e f g\n', 'a B c D e F g\n'];
  expect(() => diffRows(a, b, { dmax: 2 })).toThrow('the distance is 2 or more');
  expect(diffRows(a, b, { dmax: 3 })).toEqual(diffRows(a, b));
});

test.each([
  [[1, ''], 'a is 1: pass a string'],
  [['', '', null], 'options is null'],
  [['', '', { context: -1 }], 'context is -1: pass a whole number'],
  [['', '', { ignoreWhitespace: true }], "pass 'change' or 'all'"],
])('%j is refused', (args, message) => {
  expect(() => diffRows(...args)).toThrow(message);
});
