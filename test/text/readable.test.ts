import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { splitGraphemes } from '../../src/text/tokens/graphemes.js';
import { splitLines } from '../../src/text/tokens/lines.js';
import { isWhiteSpace, splitWords } from '../../src/text/tokens/words.js';
import {
  DIFF_DELETE,
  DIFF_INSERT,
  DIFF_MATCH,
  diffChars,
  diffLines,
  diffWords,
  editDistance,
  unifiedDiff,
} from '../../src/index.js';
import { ROOT } from '../support/calls.js';
import { scratchFolder, testWith } from '../support/processes.js';
import { expectTiling, holds, marked, textOf } from '../support/properties.js';
import { seeded } from '../support/random.js';
import { stepsOf } from '../support/steps.js';

const { write } = scratchFolder();
const readable = true;
const text = textOf([...'aAb  \t\n\n\r.\u0301中🙋', 'tea', '\r\n'], 40);
const options = fc.record({
  ignoreCase: fc.boolean(),
  stripTrailingCr: fc.boolean(),
  ignoreWhitespace: fc.constantFrom(undefined, undefined, 'change', 'all'),
});
const changed = (changes) => changes.filter(({ op }) => op !== DIFF_MATCH);
const edits = (changes) => changed(changes).reduce((sum, { count }) => sum + count, 0);
const solids = (source) =>
  splitWords(source, null)
    .toArray()
    .filter((token) => !isWhiteSpace(token));

test.each([diffLines, diffWords, diffChars])(
  '%p tiles both texts, with deletions first, under any options',
  (run) => {
    const check = (a, b, chosen) => {
      const changes = run(a, b, { ...chosen, readable });
      const plain = run(a, b, chosen);
      expectTiling(changes, a, b);
      expect(changes.map(({ op }) => op).join('')).not.toMatch(/(.)\1|32/);
      expect(changed(changes).length > 0).toBe(changed(plain).length > 0);
      if (run !== diffWords) expect(edits(changes)).toBe(edits(plain));
    };
    holds([text, text, options], check, 2000);
  },
);

test('words are minimal in words and marks, and the values rebuild both texts', () => {
  const check = (a, b) => {
    const changes = diffWords(a, b, { readable });
    const without = (skipped) =>
      changes.map(({ op, value }) => (op === skipped ? '' : value)).join('');
    expect([without(DIFF_INSERT), without(DIFF_DELETE)]).toEqual([a, b]);
    expect(changed(changes).flatMap(({ value }) => solids(value))).toHaveLength(
      editDistance(solids(a), solids(b)),
    );
  };
  holds([text, text], check, 2000);
});

test.each([
  [diffLines, 'v1\nf {\n}\n', 'v2\nf {\n}\ng {\n}\n', {}, '[-v1\n]{+v2\n}f {\n}\n{+g {\n}\n}'],
  [diffLines, 'a\n\nB\n', 'A\n\nb\n\nb\n', { ignoreCase: true }, 'a\n\nB\n{+\nb\n}'],
  [diffWords, 'tea with milk', 'I like tea', {}, '{+I like }tea[- with milk]'],
  [diffWords, 'a red fox ran', 'a very old dog ran', {}, 'a [-red fox]{+very old dog} ran'],
  [diffWords, 'a b\nc', 'a\nc', { ignoreWhitespace: 'all' }, 'a[- b]\nc'],
  [diffWords, 'a b\n  c d', 'a x\n  y d', {}, 'a [-b]{+x}\n  [-c]{+y} d'],
  [diffWords, 'a\n  b', 'a\n    b', {}, 'a\n  {+  }b'],
  [diffWords, 'a b', 'a\tb', {}, 'a[- ]{+\t}b'],
  [diffWords, 'a\r\nb', 'a\nb', {}, 'a[-\r\n]{+\n}b'],
  [diffWords, 'a b\r\nc', 'a\nc', { stripTrailingCr: true }, 'a[- b]\r\nc'],
  [diffWords, 'a\tb', 'a  b c', { ignoreWhitespace: 'change' }, 'a\tb{+ c}'],
  [diffWords, 'x\ny', 'x y x\ny', {}, 'x{+ y x}\ny'],
  [diffChars, 'the cat', 'the cow cat', {}, 'the {+cow }cat'],
  [diffChars, 'a b\na d\n', 'a b\na c\na d\n', {}, 'a b\n{+a c\n}a d\n'],
  [diffChars, '🙋 ab', '🙋 aé ab', {}, '🙋 {+aé }ab'],
])('%p of %j and %j with %j', (run, a, b, chosen, expected) => {
  expect(marked(run(a, b, { ...chosen, readable }))).toBe(expected);
});

test.each([
  [diffLines, splitLines],
  [diffWords, splitWords],
  [diffChars, splitGraphemes],
])('%p shows a block that is cut from real text, or pasted in, as one change', (run, split) => {
  const random = seeded(1);
  for (const path of ['LICENSE', 'docs/porting.md', 'src/graph/svg.ts']) {
    const whole = readFileSync(join(ROOT, path), 'utf8');
    const { bounds, length } = split(whole, null);
    for (let i = 0; i < 150; i++) {
      const first = random(length);
      const [start, end] = [first, Math.min(length, first + 1 + random(60))].map(
        (token) => bounds[token],
      );
      const cut = whole.slice(0, start) + whole.slice(end);
      // A cut that joins two words makes a new one.
      if (run === diffWords && /[\p{L}\d_']{2}/u.test(cut.slice(start - 1, start + 1))) continue;
      expect(changed(run(whole, cut, { readable })).map(({ op }) => op)).toEqual([DIFF_DELETE]);
      expect(changed(run(cut, whole, { readable })).map(({ op }) => op)).toEqual([DIFF_INSERT]);
    }
  }
});

function indentedCode(random, depth) {
  const indent = (random(9) ? '  ' : '\t').repeat(depth);
  return Array.from({ length: 1 + random(3) }, () => {
    const blanks = '\n'.repeat(random(40) ? random(3) >> 1 : 22);
    if (depth > 2 || random(3) === 0) return `${indent}call${random(2)}();\n${blanks}`;
    return `${indent}${['if', '// note\nif'][random(5) >> 2]} {\n${indentedCode(random, depth + 1)}${indent}}\n${blanks}`;
  }).join('');
}

testWith('git')('a sliding block is where git puts it', () => {
  const random = seeded(2);
  const ranges = (patch) => `${patch}`.match(/^@@ .*? @@/gm);
  for (let i = 0; i < 300; i++) {
    const lines = indentedCode(random, 0).split(/(?<=\n)/);
    const start = random(lines.length);
    const copied = lines.slice(start, start + 1 + random(12));
    const pair = [lines, lines.toSpliced(start, 0, ...copied)].map((list) => list.join(''));
    const [a, b] = i % 2 ? pair : pair.reverse();
    // With no context, git drops the common tail before it looks for the best place.
    const flags = ['--no-index', '--no-color', '--minimal', '--indent-heuristic', '-U1'];
    const { stdout } = spawnSync('git', ['diff', ...flags, write('a', a), write('b', b)]);
    expect(ranges(unifiedDiff(a, b, { readable, context: 1 }))).toEqual(ranges(stdout));
  }
});

test('the work on equal lines with changes among them is linear', () => {
  const [few, many] = [50_000, 200_000].map((count) => {
    const [a, b] = [`a\n${'x\n'.repeat(count)}b\n`, `c\n${'x\n'.repeat(1.5 * count)}d\n`];
    return stepsOf(() =>
      expect(diffLines(a, b, { readable, timeoutMs: 1e9 }).map(({ op }) => op)).toEqual([
        2, 3, 1, 2, 3,
      ]),
    );
  });
  expect(many).toBeLessThan(6 * few);
});

test('readable must be a boolean', () => {
  expect(() => diffLines('', '', { readable: 1 })).toThrow('readable is 1');
});
