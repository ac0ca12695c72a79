import fc from 'fast-check';
import * as library from '../src/index.js';
import { awkwardFile, expectTiling, holds, marked, textOf } from './support/properties.js';

const { applyPatch, DIFF_DELETE, DIFF_INSERT, DIFF_MATCH, diffHunks, unifiedDiff } = library;
const { diffChars, diffLines, diffSequences, diffWords } = library;
const text = textOf([...'aAb  \n\n.🙋', 'tea', '\r\n'], 40);
const options = fc.record({
  readable: fc.boolean(),
  ignoreCase: fc.boolean(),
  ignoreWhitespace: fc.constantFrom(undefined, undefined, 'change', 'all'),
});
const minMatches = fc.integer({ min: 2, max: 5 });

test.each([
  [diffChars, 'mouse', 'sofas', { minMatch: 1 }, '[-m]{+s}o[-u]{+fa}s[-e]'],
  [diffChars, 'mouse', 'sofas', { minMatch: 2 }, '[-mouse]{+sofas}'],
  [diffChars, 'a🙋b', 'c🙋d', { minMatch: 2 }, '[-a🙋b]{+c🙋d}'],
  [diffSequences, 'a🙋b', 'c🙋d', { minMatch: 2 }, '[-a]{+c}🙋[-b]{+d}'],
  [diffSequences, '<a-b>', '<->', { minMatch: 9 }, '<[-a-b]{+-}>'],
  [diffWords, 'red fox', 'old dog', { minMatch: 2 }, '[-red fox]{+old dog}'],
  [diffWords, 'a or b', 'c or d', { minMatch: 3, readable: true }, '[-a]{+c} or [-b]{+d}'],
  [diffWords, 'a or b', 'c or d', { minMatch: 4, readable: true }, '[-a or b]{+c or d}'],
  [diffLines, 'a\n}\nb\n', 'c\n}\nd\n', { minMatch: 2 }, '[-a\n}\nb\n]{+c\n}\nd\n}'],
])('%p of %j and %j with %j', (run, a, b, chosen, expected) => {
  expect(marked(run(a, b, chosen))).toBe(expected);
});

test.each([diffSequences, diffLines, diffWords, diffChars])(
  '%p keeps the matches that are long or at an end, and no others',
  (run) => {
    const matches = (changes) => changes.filter(({ op }) => op === DIFF_MATCH);
    const check = (a, b, chosen, minMatch) => {
      const all = run(a, b, chosen);
      const merged = run(a, b, { ...chosen, minMatch });
      const stays = ({ count, value }, i) =>
        i === 0 || i === all.length - 1 || (count ?? value.length) >= minMatch;
      expectTiling(merged, a, b);
      expect(matches(merged)).toEqual(matches(all.filter(stays)));
      expect(merged.map(({ op }) => op).join('')).not.toMatch(/(.)\1|32/);
      for (const none of [0, 1]) expect(run(a, b, { ...chosen, minMatch: none })).toEqual(all);
    };
    holds([text, text, options, minMatches], check);
  },
);

test('a patch changes the lines that diffLines changes, and applies', () => {
  holds([awkwardFile, awkwardFile, fc.boolean(), minMatches], (a, b, readable, minMatch) => {
    const chosen = { readable, minMatch, context: minMatch % 3 };
    expect(Buffer.from(applyPatch(a, unifiedDiff(a, b, chosen)))).toEqual(b);

    const texts = [a, b].map((bytes) => bytes.toString('latin1'));
    const lines = diffHunks(...texts, chosen).flatMap((hunk) => hunk.lines);
    for (const wanted of [DIFF_DELETE, DIFF_INSERT]) {
      const joined = (list) =>
        list.map(({ op, text, value }) => (op === wanted ? (text ?? value) : '')).join('');
      expect(joined(lines)).toBe(joined(diffLines(...texts, chosen)));
    }
  });
});

test('changes of blank lines do not come to count by being joined', () => {
  const chosen = { minMatch: 2, ignoreBlankLines: true };
  expect(unifiedDiff('a\n', '\na\n\n', chosen)).toBe('');
  expect(unifiedDiff('a\n', '\na\nb\n', chosen)).toMatch(/@@\n-a\n\+\n\+a\n\+b\n$/);
});

test('dmax limits the true distance', () => {
  expect(diffChars('mouse', 'sofas', { minMatch: 2, dmax: 7 })).toHaveLength(2);
  expect(() => diffChars('mouse', 'sofas', { minMatch: 2, dmax: 6 })).toThrow('6 or more');
});

test.each([
  [-1, RangeError],
  [1.5, RangeError],
  [NaN, RangeError],
  ['2', TypeError],
])('%p is refused', (minMatch, type) => {
  for (const run of [diffSequences, diffLines, diffWords, diffChars, diffHunks, unifiedDiff]) {
    expect(() => run('', '', { minMatch })).toThrow(type);
    expect(() => run('', '', { minMatch })).toThrow(/^minMatch is .*: pass a whole number/);
  }
});
