import { applyPatch, formatPatch, parsePatch, unifiedDiff } from '../../src/index.js';
import { editedSource, outcomeOf, refusalOf, toolsIn } from '../support/patches.js';
import { scratchFolder, testWith } from '../support/processes.js';
import { seeded } from '../support/random.js';

const { gitApply } = toolsIn(scratchFolder().folder);
const recount = { recount: true };
const LABELS = '--- a/f\n+++ b/f\n';
const WRONG = `${LABELS}@@ -1,9 +1,7 @@\n a\n-b\n+B\n c\n`;
const RIGHT = WRONG.replace(/,\d/g, ',3');

testWith('git')('wrong counts and stripped blank lines fare as with git apply --recount', () => {
  const random = seeded(1);
  for (let i = 0; i < 40; i++) {
    const [a, b] = editedSource(random);
    const patch = unifiedDiff(a, `${b}end\n`, {
      labelA: 'a/f',
      labelB: 'b/f',
      context: 1 + random(3),
    })
      .replace(/(?<=^@@.* [-+]\d+)(,\d+)?(?= )/gm, () => `,${20 + random(9)}`)
      .replace(/^ $/gm, '');
    expect(outcomeOf(a, patch, recount)).toBe(`${b}end\n`);
    expect(outcomeOf(`${b}end\n`, patch, { ...recount, reverse: true })).toBe(a);
    expect(gitApply(a, patch, '--recount')).toBe(`${b}end\n`);
  }
});

test.each(['', '-- \n2.39.5\n', '--\n2.39.5\n', '-- \n', '```\n', RIGHT, `diff -u a b\n${RIGHT}`])(
  'a hunk ends before %j',
  (rest) => {
    expect(parsePatch(WRONG + rest, recount)).toEqual(parsePatch(RIGHT + rest));
  },
);

test.each([
  ['a deleted dash', 'a\n-\nb\n', '@@ -1,7 +1,7 @@\n a\n--\n b\n', 'a\nb\n'],
  ['a deleted comment', '-- x\nb\n', '@@ -1 +1 @@\n--- x\n+++ y\n b\n', '++ y\nb\n'],
  ['a blank last line', 'a\nb\n\nc\n', '@@ -1 +1 @@\n a\n-b\n+B\n\n', 'a\nB\n\nc\n'],
  ['an empty line after it', 'a\nb\nc\n', '@@ -1 +1 @@\n-a\n+A\n b\n\nThanks\n', 'A\nb\nc\n'],
  ['both', 'a\nb\n\nc\n', '@@ -1 +1 @@\n a\n-b\n+B\n\n\n\n', 'a\nB\n\nc\n'],
  ['no last newline', 'a', '@@ -1,5 +1,5 @@\n-a\n\\ No newline\n+b\n\n', 'b\n'],
  ['no old lines', '', '@@ -0,1 +1,9 @@\n+a\n\n', 'a\n'],
  ['no old lines, and a count of one', 'a\nb\nc\n', '@@ -2 +2 @@\n+x\n', 'a\nx\nb\nc\n'],
  ['no old lines, and right positions', 'a\nb\nc\n', '@@ -2 +3 @@\n+x\n', 'a\nb\nx\nc\n'],
  ['a list after it', 'a\nb\n', '@@ -1,7 +1,7 @@\n-a\n+A\n b\n\nNotes:\n- one\n', 'A\nb\n'],
  ['no context', 'a\n\nb\n', '@@ -1,0 +2,9 @@\n+x\n\n', 'a\nx\n\nb\n'],
])('a hunk may have %s', (_, base, hunk, result) => {
  expect(outcomeOf(base, LABELS + hunk, recount)).toBe(result);
});

test('a parsed patch is recounted too, with its tail', () => {
  const [file] = parsePatch(`${RIGHT}\n-d\n\n`);
  file.hunks[0].lines.shift();
  expect(applyPatch('b\nc\n\nd\n', file, recount)).toBe('B\nc\n\n');
  expect(() => applyPatch('x\n', file, recount)).toThrow('line 3 of the patch: hunk 1');
});

test.each([
  [`${LABELS}@@ @@\n-a\n+b\n`, 'hunk 1 has a malformed header, without line numbers'],
  [`${WRONG}@@ def f():\n-a\n+b\n`, 'hunk 2 has a malformed header, without line numbers'],
  ['@@\n-a\n+b\n', 'its @@ header has no line numbers'],
  [`${LABELS}@@ -1 +1 @@\n a\n`, 'hunk 1 is cut short: it has no + or - line'],
  [`${LABELS}@@ -1 +1 @@\n-a\n+b`, 'this line has no line end'],
])('%j is still refused', (patch, message) => {
  expect(refusalOf('a\nb\nc\n', patch, recount)).toMatch(message);
});

test.each([
  ['@@ -1,6 +1,6 @@\n a\n-b\n+B\n c\nd\n-e\n+E\n f\n', 8],
  ['@@ -1 +1 @@\n a\n-b\n+B\n c\n...\n d\ne\n-f\n', 8],
  ['@@ -0,0 +1,3 @@\n+one long\nline\n+two\n+three\n', 5],
])('changes after a damaged line are not lost: %j', (hunk, line) => {
  expect(() => parsePatch(LABELS + hunk, recount)).toThrow(
    `line ${line} of the patch: hunk 1 has changes after this line`,
  );
});

test.each([`${RIGHT}\n`, `${RIGHT}\ncommit 1\n`, `${LABELS}@@ -1,2 +1,2 @@\n a\n-b\n+B\n\nBye\n`])(
  'right counts stay as they are before an empty line: %j',
  (patch) => {
    expect(formatPatch(parsePatch(patch, recount))).toBe(formatPatch(parsePatch(patch)));
  },
);

test('counts that are a little too high at the end are mended in a parsed patch too', () => {
  const patch = RIGHT.replaceAll(',3', ',4');
  expect(() => applyPatch('a\nb\nc\nd\n', patch)).toThrow(/use recount$/);
  expect(applyPatch('a\nb\nc\nd\n', parsePatch(patch)[0], recount)).toBe('a\nB\nc\nd\n');
});

test('counts that are too high name the option, which must be a boolean', () => {
  expect(() => parsePatch(WRONG)).toThrow(/is cut short: .* use recount$/);
  expect(() => parsePatch('', { recount: 1 })).toThrow('recount is 1');
  expect(() => applyPatch('', '', { recount: 1 })).toThrow('recount is 1');
});
