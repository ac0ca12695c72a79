import { applyPatch, diffHunks, parsePatch, PatchError, unifiedDiff } from '../../src/index.js';
import { holds, textOf } from '../support/properties.js';
import { seeded } from '../support/random.js';

const HUNK = '@@ -1,2 +1,2 @@\n a\n-b\n+c\n';
const SIMPLE = `--- a/f\n+++ b/f\n${HUNK}`;
const outline = (text) =>
  parsePatch(text).map(({ labelA, labelB, hunks }) => [labelA, labelB, hunks.length]);

const MAIL = `From 5d1c0ffee Mon Sep 17 00:00:00 2001
Subject: [PATCH] Tidy up

--- this is prose
+++ and so is this

@@ -1,9 +1,9 @@ is what a header looks like
@@ -1,9 +1,9 @@
-and this is quoted
diff --git is how git starts a file
---
 f | 2 +-

diff --git a/f b/f
index 422c2b7..0f7bc76 100644
${SIMPLE}diff --git a/old name b/new b/name
similarity index 100%
rename from old name
rename to new b/name
diff --git a/run me b/run me
old mode 100644
new mode 100755
diff --git "a/caf\\303\\251" "b/caf\\303\\251"
new file mode 100644
index 0000000..e69de29
diff --git a/gone b/gone
deleted file mode 100644
index 7898192..0000000
--- a/gone
+++ /dev/null
@@ -1 +0,0 @@
-a
${'-- '}
2.39.5
`;

const RULE = '='.repeat(67);
const SUBVERSION = `Index: empty
${RULE}
Index: my file
${RULE}
--- my file\t(revision 1)
+++ my file\t(working copy)
${HUNK}
Property changes on: my file
${'_'.repeat(67)}
Modified: note
## -1 +1,2 ##
--- x
+++ y
+@@ -1 +1 @@
\\ No newline at end of property
Index: .
${RULE}
--- .\t(revision 1)
+++ .\t(working copy)

Property changes on: .
${'_'.repeat(67)}
Added: svn:ignore
## -0,0 +1 ##
+*.o
`;

test('a mail from git, with prose, files without hunks and a signature', () => {
  expect(outline(MAIL)).toEqual([
    ['a/f', 'b/f', 1],
    ['a/old name', 'b/new b/name', 0],
    ['a/run me', 'b/run me', 0],
    ['/dev/null', 'b/café', 0],
    ['a/gone', '/dev/null', 1],
  ]);
  const files = parsePatch(MAIL);
  expect(files[2].headers).toEqual([
    'diff --git a/run me b/run me',
    'old mode 100644',
    'new mode 100755',
  ]);
  expect([
    applyPatch('a\nb\n', files[0]),
    applyPatch('x', files[1]),
    applyPatch('a\n', files[4]),
  ]).toEqual(['a\nc\n', 'x', '']);
  expect(parsePatch(MAIL + MAIL)).toEqual([...files, ...files]);
});

test('Subversion, with properties that look like patches', () => {
  expect(outline(SUBVERSION)).toEqual([
    ['empty', 'empty', 0],
    ['my file', 'my file', 1],
    ['.', '.', 0],
  ]);
  expect(parsePatch(SUBVERSION)[2].headers).toContain('Added: svn:ignore');
});

test.each([
  ['a/two words\t', 'a/two words'],
  ['f\t2004-01-02 03:04:05.000000000 +0100', 'f'],
  ['two words  2004-01-02 03:04:05.000000000 +0100', 'two words'],
  ['a/f\tFri Jan 02 03:04:05 2004 +0000', 'a/f'],
  ['f Fri Jan  2 03:04:05 2004', 'f'],
  ['"a\\tb\\n\\"\\\\\\033\\303\\251\\351"\t2004-01-02', 'a\tb\n"\\\x1bé\udce9'],
  ['"unclosed', '"unclosed'],
])('the label in %j is %j', (field, label) => {
  expect(outline(`--- ${field}\n+++ b\n${HUNK}`)).toEqual([[label, 'b', 1]]);
});

test('what unifiedDiff writes is read back as the hunks of diffHunks, with any labels', () => {
  const text = textOf(
    ['a\n', 'b\n', '\n', '-- x\n', '++ y\n', '@@ -1 +1 @@\n', '\\ z\n', '\f\r\u2028', '\r\n'],
    14,
  );
  const label = textOf([...'a "\\\t\n\ré', ' 2004-01-02 03:04'], 5);
  const check = (a, b, labelA, labelB) => {
    const options = { context: a.length % 4, readable: b.length % 2 === 0 };
    const files = a === b ? [] : [{ labelA, labelB, hunks: diffHunks(a, b, options), headers: [] }];
    expect(parsePatch(unifiedDiff(a, b, { ...options, labelA, labelB }))).toEqual(files);
  };
  holds([text, text, label, label], check, 1500);
  expect(diffHunks('a\nb', 'a\n')).toEqual([
    {
      aStart: 0,
      aEnd: 2,
      bStart: 0,
      bEnd: 1,
      lines: [
        { op: 1, text: 'a\n' },
        { op: 2, text: 'b' },
      ],
    },
  ]);
});

describe('a patch that has been through an editor', () => {
  const [a, b] = ['a\n\n\tb\nc\nend', 'a\n\n\tb\nd\nfin'];
  const patch = unifiedDiff(a, b);
  const crlf = (text) => text.replaceAll('\n', '\r\n');

  test.each([
    ['stripped spaces', patch.replace(/^ (?=\s)/gm, '')],
    ['a BOM', `\ufeff${patch}`],
    ['CRLF', crlf(patch)],
    ['all three', crlf(`\ufeff${patch.replace(/^ (?=\s)/gm, '')}`)],
    ['no labels', patch.slice(patch.indexOf('@@'))],
    ['no last newline', patch.trimEnd()],
  ])('applies with %s', (_, saved) => {
    expect(applyPatch(a, saved)).toBe(b);
    expect(applyPatch(b, Buffer.from(saved), { reverse: true })).toBe(a);
  });

  test('applies to a CRLF file, whether the CRs were doubled or not', () => {
    const own = unifiedDiff(crlf(a), crlf(b));
    for (const saved of [own, crlf(own), crlf(patch)]) {
      expect(applyPatch(crlf(a), saved)).toBe(crlf(b));
    }
  });
});

test.each([
  ['just prose\n', 'the text holds no unified patch'],
  [
    SIMPLE.slice(0, -3),
    'line 6 of the patch: hunk 1 is cut short: 0 old and 1 new lines are missing',
  ],
  [SIMPLE.slice(0, -1), 'line 6 of the patch: hunk 1 is cut short: this line has no line end'],
  [`${SIMPLE}@@ -9`, 'line 7 of the patch: hunk 2 has a malformed header'],
  [`${SIMPLE}+d\n`, 'line 7 of the patch: hunk 1 has more lines than its header says'],
  [`${SIMPLE} d\n-e\n`, 'hunk 1 has more lines than its header says'],
  ['--- a\n+++ b\n@@@ -1 -1 +1 @@@\n', 'hunk 1 is from a combined diff'],
  [`${SIMPLE}stray\n${HUNK}`, 'line 8 of the patch: hunk 2 is cut off from its file'],
  [SIMPLE.replace(' a\n', ' a\n\\ No newline\n'), 'hunk 1 goes on after the last line of a file'],
  [SIMPLE.replace('-1,2', '-x,2'), 'hunk 1 has a malformed header'],
  [SIMPLE.replaceAll(',2', ',999999999999999'), 'hunk 1 is cut short: 999999999999997 old'],
  ['--- a\n+++ b\n@@\n', 'line 3 of the patch: hunk 1 is missing'],
  ['--- a\n+++ b\n', 'line 3 of the patch: hunk 1 is missing'],
  ['diff --git a/f b/f\nindex 1..2\n--- a/f\n', 'lines are cut short or damaged'],
])('%j is refused', (text, message) => {
  expect(() => parsePatch(text)).toThrow(PatchError);
  expect(() => parsePatch(text)).toThrow(message);
});

test('seeded damage gives a result or a PatchError, and nothing else', () => {
  const random = seeded(1);
  const pieces = [
    ...'-+ @\\\n\r"\t0129,',
    '@@ -',
    '--- ',
    '+++ ',
    '## ',
    'diff --git ',
    'Index: ',
    '99999999999',
    '\ufeff',
  ];
  const outcomes = { applied: 0, refused: 0 };
  for (let i = 0; i < 20_000; i++) {
    let text = [MAIL, SUBVERSION, SIMPLE, SIMPLE + HUNK][random(4)];
    for (let times = 1 + random(4); times > 0; times--) {
      const at = random(text.length + 1);
      text =
        text.slice(0, at) +
        (random(3) ? pieces[random(pieces.length)] : '') +
        text.slice(at + random(random(9) ? 3 : 200));
    }
    try {
      for (const file of parsePatch(text).slice(0, 2)) {
        applyPatch('a\nb\n', file, { fuzz: i % 3, reverse: i % 7 === 0 });
      }
      outcomes.applied++;
    } catch (error) {
      if (!(error instanceof PatchError)) {
        throw new Error(`${error} for ${JSON.stringify(text)}`, { cause: error });
      }
      outcomes.refused++;
    }
  }
  expect(Math.min(outcomes.applied, outcomes.refused)).toBeGreaterThan(2000);
});
