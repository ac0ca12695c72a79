import { parsePatch } from '../../src/index.js';
import { outcomeOf, refusalOf } from '../support/patches.js';

const PATCH = '--- f\n+++ f\n@@ -1 +1 @@\n-a\n+A\n';
const TOO_LOW = /hunk 1 has more lines than its header says; .* recount$/;
const reverse = { reverse: true };

test.each([
  '\n\n',
  ' b\n\n\tc\n',
  '-- \n2.39.5\n',
  '--\n b\n-c\n',
  '\n-- \n+------+\n',
  '\nThanks\n-b\n',
  '\\o/\n',
  '\n@@ starts a hunk\n',
  '\tquoted\n@@\n',
  '\tquoted\n@@ -1 +1 @@ is a header\nas you know\n',
])('%j is nothing, whatever the file holds', (rest) => {
  expect(parsePatch(PATCH + rest)).toEqual(parsePatch(PATCH));
  expect(outcomeOf('a\n- \nb\nc\n', PATCH + rest)).toBe('A\n- \nb\nc\n');
});

test('a tail without changes does not cut off the next hunk, and one with changes does', () => {
  const next = '@@ -3 +3 @@\n-c\n+C\n';
  expect(outcomeOf('a\nb\nc\n', `${PATCH} b\n\n${next}`)).toBe('A\nb\nC\n');
  expect(refusalOf('a\nb\nc\n', `${PATCH}\n+x\n${next}`)).toMatch(/cut off .* recount$/);
});

test.each(['+1\n', '-c', '- c\n', ' \n+1\n', ' b\n-c\n+C\n', '\tb\n-c\n+C\n', '+++ x\n'])(
  '%j shows when it is read that the counts are too low',
  (rest) => {
    expect(() => parsePatch(PATCH + rest)).toThrow(TOO_LOW);
  },
);

test.each([
  '\n- made it faster\n  by far\n- and smaller\n\n-- \nAnn\n',
  '\n- slower\n+ simpler\n',
  '\n-----\n+---+\n| x |\n',
  '\n+cc the list\n',
  '\n-- Ann\n',
  '-- >8 --\n',
  '---\n f | 2 +-\n',
  '\n--------------2.39.5--\n',
  '\n-John\n',
  '\n+1 from me\n',
  '\n+ added tests\n',
  '\n-O2 is needed\n',
  '\n-> see\n',
  '\n+49 170 1234\n',
  '\n+-----+\n',
  '\n-  two spaces\n',
  '\n-\nTo unsubscribe\n',
  '\n  Thanks,\n- Bob\n',
  '-- Bob\n',
])('%j is prose, since the file has no more of it than blank lines', (rest) => {
  expect(outcomeOf('a\n\nb\n', PATCH + rest)).toBe('A\n\nb\n');
  expect(outcomeOf('A\n\nb\n', PATCH + rest, reverse)).toBe('a\n\nb\n');
  expect(outcomeOf('a\n', PATCH + rest)).toBe('A\n');
});

test.each([
  ['\n-c\n+C\n', 'a\n\nc\nd\n'],
  ['\n- c\n', 'a\n\n c\n'],
  ['\n+ c\n b\n', 'a\n\nb\n'],
  ['\n b\n+C\n', 'a\n\nb\nd\n'],
  [' b\n\n\tb\n+C\n', 'a\nb\nd\n'],
  ['\n+C\n', 'a\n\n'],
  ['\n-\n', 'a\n\n\n'],
  ['\r\n-c\r\n', 'a\n\nc\n'],
  ['\n-c\n\\ No newline at end of file\n', 'a\n\nc'],
  ['\n-    c\n\n-- \nAnn\n', 'a\n\n    c\n'],
  ['-- c\n+- C\n', 'a\n- c\n'],
  ['--c\n+-C\n', 'a\n-c\n'],
  ['--- c\n+++ C\n d\n', 'a\n-- c\nd\n'],
  ['----\n', 'a\n---\n'],
])('%j is more of the hunk in %j', (rest, base) => {
  expect(outcomeOf('a\nz\n', PATCH + rest)).toBe('A\nz\n');
  expect(refusalOf(base, PATCH + rest)).toMatch(TOO_LOW);
});

test.each([
  ['\n+ C\n', 'A\n\n C\n'],
  ['\n-c\n', 'A\n\n'],
  ['---\n c\n', 'A\nc\n'],
])('%j is more of the hunk that is undone in %j', (rest, base) => {
  expect(outcomeOf('A\nz\n', PATCH + rest, reverse)).toBe('a\nz\n');
  expect(refusalOf(base, PATCH + rest, reverse)).toMatch(TOO_LOW);
});

test('prose after a hunk with context is passed over, also where the file ends', () => {
  const patch = '--- a/f\n+++ b/f\n@@ -1,3 +1,3 @@\n a\n-b\n+B\n c\n';
  expect(outcomeOf('a\nb\nc\n\nd\n', `${patch}\n+cc the list\n`)).toBe('a\nB\nc\n\nd\n');
  expect(outcomeOf('a\nB\nc\n\nd\n', `${patch}\n-sam\n`, reverse)).toBe('a\nb\nc\n\nd\n');
  for (const rest of ['\n- slower\n+ simpler\n', '\n-----\n+---+\n| x |\n']) {
    expect(outcomeOf('a\nb\nc\n', patch + rest)).toBe('a\nB\nc\n');
  }
});
