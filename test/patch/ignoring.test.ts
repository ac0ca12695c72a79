import { applyPatch, diffHunks, parsePatch, unifiedDiff } from '../../src/index.js';
import { crlf, editedSource, outcomeOf, pick, refusalOf, toolsIn } from '../support/patches.js';
import { scratchFolder, testWith } from '../support/processes.js';
import { seeded } from '../support/random.js';
import { stepsOf } from '../support/steps.js';

const { gitApply, gnuDiff } = toolsIn(scratchFolder().folder);
const LABELS = { labelA: 'a/f', labelB: 'b/f' };

describe('ignoreWhitespace, when a patch is applied', () => {
  const change = { ignoreWhitespace: 'change' };
  const PATCH = unifiedDiff('a 1\nb 2\nc 3\n', 'a 1\nB  2\nc 3\n');

  testWith('git')('gives what git apply --ignore-whitespace gives', () => {
    const random = seeded(1);
    for (let i = 0; i < 30; i++) {
      const [a, b] = editedSource(random);
      const patch = unifiedDiff(a, `${b}end\n`, LABELS);
      const base = a.replace(/[ \t]+/g, () => pick(random, [' ', '\t', '   ']));
      expect(outcomeOf(base, patch, change)).toBe(gitApply(base, patch, '--ignore-whitespace'));
    }
  });

  test("keeps the file's context, and tells 'change' from 'all'", () => {
    expect(outcomeOf('z\na\t1 \nb   2\nc 3', PATCH, change)).toBe('z\na\t1 \nB  2\nc 3');
    expect(outcomeOf(' a1\nb2\nc 3\n', PATCH, { ignoreWhitespace: 'all' })).toBe(
      ' a1\nB  2\nc 3\n',
    );
    expect(refusalOf(' a1\nb2\nc 3\n', PATCH, change)).toMatch(/ignoreWhitespace: 'all'$/);
  });

  test("gives added lines the file's line end", () => {
    const random = seeded(2);
    for (let i = 0; i < 200; i++) {
      const [a, b] = editedSource(random).map((text) => `first\n${text}${random(4) ? '' : 'last'}`);
      const context = random(4);
      if (a === b) continue;
      expect(outcomeOf(crlf(a), unifiedDiff(a, b, { context }), change)).toBe(crlf(b));
      expect(outcomeOf(a, unifiedDiff(crlf(a), crlf(b), { context }), change)).toBe(b);
    }
    expect(outcomeOf('a 1\nb 2\r\nc 3\n', PATCH, change)).toBe('a 1\nB  2\r\nc 3\n');
    expect(outcomeOf('a\r\nb', unifiedDiff('a\nb\n', 'a\nb\nc\n'), change)).toBe('a\r\nb\r\nc\r\n');
  });

  test('leaves a hunk as it is if it matches exactly', () => {
    expect(outcomeOf('a \na\na \n', '@@ -2 +2 @@\n-a\n+a\r\n', change)).toBe('a \na\r\na \n');
  });

  test.each(['a 1\r\nb 2\r\nc 3\r\n', 'a 1\nb 2\r\nc 3\n', 'z\na  1\nb 2\nc 3\n'])(
    'is named where it would help: %j',
    (base) => {
      expect(refusalOf(base, PATCH)).toMatch(/; to ignore that, use ignoreWhitespace: 'change'$/);
    },
  );

  test('seeks in linear work, and takes only its two values', () => {
    const half = 'x\n'.repeat(2000);
    const patch = unifiedDiff(`${half}y\n${half}`, `${half}z\n${half}`, { context: Infinity });
    const apply = () => applyPatch('x \n'.repeat(20_000), patch, { ...change, timeoutMs: 1e9 });
    expect(stepsOf(() => expect(apply).toThrow('fits nowhere'))).toBeLessThan(400 * 20_000);
    expect(() => applyPatch('', '', { ignoreWhitespace: true })).toThrow("pass 'change' or 'all'");
  });
});

describe('ignoreBlankLines', () => {
  /** Lines that are all different keep the changes apart, so that there is only one shortest script. */
  function textsWithBlanks(random) {
    const texts = ['', ''];
    for (let i = 0; i < 12; i++) {
      const extra = pick(random, [
        '',
        '',
        '\n',
        '\n\n',
        ' \n',
        '\r\n',
        `only ${i}\n`,
        `\nonly ${i}\n`,
      ]);
      texts[random(2)] += extra;
      for (const side of [0, 1]) texts[side] += `one ${i}\n${i % 3 ? `two ${i}\n` : ''}end ${i}\n`;
    }
    return texts;
  }

  testWith('diff').each([
    [[], {}],
    [['-b'], { ignoreWhitespace: 'change' }],
    [['-w'], { ignoreWhitespace: 'all' }],
    [['--strip-trailing-cr'], { stripTrailingCr: true }],
  ])('gives the hunks of GNU diff -B with %j', (flags, ignoring) => {
    const random = seeded(1);
    for (let i = 0; i < 15; i++) {
      const [a, b] = textsWithBlanks(random);
      const options = { ...LABELS, ...ignoring, ignoreBlankLines: true, context: i % 5 };
      const patch = unifiedDiff(a, b, options);
      const fromGnu = gnuDiff(a, b, '-B', `-U${options.context}`, ...flags);
      // GNU diff also strips the CRs from what it writes.
      expect(options.stripTrailingCr ? patch.replaceAll('\r', '') : patch).toBe(fromGnu);
      expect(diffHunks(a, b, options)).toEqual(parsePatch(patch)[0]?.hunks ?? []);
    }
  });

  test('passes over blank lines after a last line that matches without its newline', () => {
    const options = { ignoreBlankLines: true, ignoreWhitespace: 'change' };
    expect(unifiedDiff('a', 'a\n\n', options)).toBe('');
    expect(applyPatch('a', unifiedDiff('a', 'a\n\nb\n', options))).toBe('a\n\nb\n');
  });

  test('works on bytes, and must be a boolean', () => {
    const [a, b] = ['a\nb\n', '\na\n\nb\n'].map((text) => Buffer.from(text));
    expect(unifiedDiff(a, b, { ignoreBlankLines: true })).toHaveLength(0);
    expect(() => diffHunks(a, b, { ignoreBlankLines: 1 })).toThrow('ignoreBlankLines is 1');
  });
});
