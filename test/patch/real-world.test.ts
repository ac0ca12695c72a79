import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { applyPatch, parsePatch, PatchError, unifiedDiff } from '../../src/index.js';
import { scratchFolder, testWith } from '../support/processes.js';

const { folder, write } = scratchFolder();
const tool = (program, args, options) =>
  spawnSync(program, args, { cwd: folder, encoding: 'utf8', ...options });
const labelsOf = (text) => parsePatch(text).map(({ labelA, labelB }) => [labelA, labelB]);

const LABELS = '--- f\n+++ f\n';
const HUNK = '@@ -1 +1 @@\n-a\n+A\n';
const PATCH = LABELS + HUNK;

describe('a file that is created or deleted', () => {
  const creating = (date) => `--- f\t${date}\n+++ f\n@@ -0,0 +1 @@\n+a\n`;

  test.each([
    '1970-01-01 00:00:00.000000000 +0000',
    '1969-12-31 19:00:00 -0500',
    '1970-01-01 05:30:00 +05:30',
    '1969-12-31 23:15:30.000000000 -0044',
    '1970-01-01T00:00:00Z',
    '1970-01-01 01:00:00',
    'Wed Dec 31 16:00:00 1969',
    'Thu Jan 01 00:00:00 1970 +0000',
    '(nonexistent)',
    '(.../trunk)\t(nonexistent)',
    '(revision 0)',
  ])('is known by the date %j, unless it has lines', (date) => {
    expect(labelsOf(creating(date))).toEqual([['/dev/null', 'f']]);
    expect(labelsOf(`--- f\n+++ f\t${date}\n@@ -1 +0,0 @@\n-a\n`)).toEqual([['f', '/dev/null']]);
    expect(labelsOf(`--- f\t${date}\n+++ f\t${date}\n${HUNK}`)).toEqual([['f', 'f']]);
  });

  test.each([
    '1970-01-01 00:00:01 +0000',
    '1970-01-01 00:00:00 +0100',
    '1970-01-03 00:00:00',
    '(revision 10)',
  ])('is not one with the date %j', (date) => {
    expect(applyPatch('b\n', creating(date))).toBe('a\nb\n');
  });

  testWith('diff').each(['UTC0', 'EST5', 'IST-5:30'])(
    'by diff -N in the zone %s is not made twice',
    (TZ) => {
      for (const name of ['o', 'n']) mkdirSync(join(folder, name), { recursive: true });
      write('n/f', 'one\n');
      const { stdout } = tool('diff', ['-ruN', 'o', 'n'], { env: { ...process.env, TZ } });
      expect(applyPatch('', stdout)).toBe('one\n');
      expect(() => applyPatch('one\n', stdout)).toThrow('the patch creates a file');
      expect(() => applyPatch('one\ntwo\n', stdout, { reverse: true })).toThrow('deletes a file');
    },
  );
});

describe('names', () => {
  test.each([
    ['A/salt and pepper.png', 'B/salt and pepper.png'],
    ['this and that/x.png', 'other/x.png'],
    ['x and y', 'new/x and y'],
    ['/dev/null', 'b/x and y'],
    ['a/x and y', '/dev/null'],
    ['salt and pepper.png', 'oil.png'],
  ])('%j and %j are told apart in a binary notice', (a, b) => {
    for (const ending of ['', '; use --bytes to see how']) {
      expect(labelsOf(`Binary files ${a} and ${b} differ${ending}\n`)).toEqual([[a, b]]);
    }
  });

  test.each([
    ['old/my file', 'newer/my file', 'old mode 100644\nnew mode 100755'],
    ['the old/x y/x', 'new/x y/x', 'old mode 100644\nnew mode 100755'],
    ['a a', 'a a', 'old mode 100644\nnew mode 100755'],
    ['a/one two', 'b/three', 'old mode 100644\nnew mode 100755'],
    ['old/a b', 'the new/c d', 'rename from a b\nrename to c d'],
  ])('%j and %j are told apart after diff --git', (a, b, details) => {
    expect(labelsOf(`diff --git ${a} ${b}\n${details}\n`)).toEqual([[a, b]]);
  });

  test.each([
    ['Binary file x and y has changed\n', [['x and y', 'x and y']]],
    [`--- f\n${HUNK}`, [['f', 'f']]],
    [`+++ f\n${HUNK}`, [['f', 'f']]],
    [
      `--- f\n${HUNK}--- g\n${HUNK}`,
      [
        ['f', 'f'],
        ['g', 'g'],
      ],
    ],
    [`--- f\n+++ g\n\n${HUNK}`, [['f', 'g']]],
    [`diff --git a/f b/f\nindex 1..2\n--- a/f\n+++ b/f\n\n${HUNK}`, [['a/f', 'b/f']]],
    [
      `Binary files x and y differ\n${PATCH}`,
      [
        ['x', 'y'],
        ['f', 'f'],
      ],
    ],
  ])('are found in %j', (text, labels) => {
    expect(labelsOf(text)).toEqual(labels);
  });
});

describe('a message is no file', () => {
  const fromGit = `diff --git a/f b/f\nindex 1..2 100644\n${PATCH}`;

  test.each([
    'Binary files in the two builds differ in size.',
    'Binary files here and there differ in size.',
    'Index: a new chapter\n====',
    'GIT binary patch',
  ])('with %j', (prose) => {
    expect(applyPatch('a\n', `${prose}\n\n${PATCH}`)).toBe('A\n');
  });

  test.each([
    'Binary files x and y differ',
    `Index: a new chapter\n${'='.repeat(67)}`,
    'Index: x\n====\n--- x\n+++ y',
    `--- x\n${HUNK}`,
  ])('in a mail from git, even with %j', (prose) => {
    const mail = `Subject: [PATCH] Change f\n\n${prose}\n`;
    expect(applyPatch('a\n', `${mail}---\n\n${fromGit}`)).toBe('A\n');
    expect(applyPatch('a\n', mail + fromGit)).toBe('A\n');
  });
});

test('an empty file may have labels, but one whose content is cut off is refused', () => {
  const created = (index) =>
    `diff --git a/f b/f\nnew file mode 100644\n${index}--- /dev/null\n+++ b/f\n`;
  const deleted = 'diff --git a/g b/g\ndeleted file mode 100644\n--- a/g\n+++ /dev/null\n';
  expect(labelsOf(`${created('index 0000000..e69de29\n')}${deleted}-- \n2.39.5\n`)).toEqual([
    ['/dev/null', 'b/f'],
    ['a/g', '/dev/null'],
  ]);
  expect(applyPatch('', created(''))).toBe('');
  for (const cut of [created('index 0000000..7898192\n'), `${created('')}+a\n`]) {
    expect(() => parsePatch(cut)).toThrow('hunk 1 is missing');
  }
});

describe('what follows a hunk', () => {
  test.each([
    '\n-c\n+C\n',
    '\r\n-c\r\n+C\r\n',
    ' \n+1\n',
    '\n- c\n+ C\n',
    '-- c\n+- C\n',
    '-- \n+- C\n',
    '--c\n+-C\n',
    '--- c\n+++ C\n d\n',
    '\tb\n-c\n+C\n',
    ' b\n\n\tb\n+C\n',
  ])('is a change that the counts leave out: %j', (rest) => {
    expect(() => parsePatch(PATCH + rest)).toThrow('hunk 1 has more lines than its header says');
  });

  test.each([
    '-- \n2.39.5\n',
    '--\n2.39.5\n',
    '-- \n+------+\n| Ann |\n',
    '\n- made it faster\n  by far\n- and smaller\n\n-- \nAnn\n',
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
  ])('is prose: %j', (rest) => {
    expect(applyPatch('a\n\nb\n', PATCH + rest)).toBe('A\n\nb\n');
  });

  test.each([
    ['\n- c\n', 'a\n\n c\n'],
    ['\n+ c\n b\n', 'a\n\nb\n'],
    ['\n+C\n', 'a\n\nb\n'],
    ['\r\n-c\r\n', 'a\n\nc\n'],
    ['\n-c\n\\ No newline at end of file\n', 'a\n\nc'],
    ['\n-    c\n\n-- \nAnn\n', 'a\n\n    c\n'],
    ['-- c\n', 'a\n- c\n'],
    ['-- \n b\n-c\n+C\n', 'a\n- \nb\nc\n'],
    ['--\n b\n-c\n+C\n', 'a\n-\nb\nc\n'],
    ['--\n', 'a\n-\n'],
    ['----\n', 'a\n---\n'],
  ])('can be either, and the file decides: %j', (rest, base) => {
    expect(applyPatch('a\nb\n', PATCH + rest)).toBe('A\nb\n');
    expect(() => applyPatch(base, PATCH + rest)).toThrow('more lines than its header says');
  });

  test.each([
    ['\n+ C\n', 'A\n\n C\n'],
    ['\n-c\n', 'A\n\nb\n'],
    ['---\n c\n', 'A\nc\n'],
  ])('is decided by the file in reverse too: %j', (rest, base) => {
    const undo = (text) => applyPatch(text, PATCH + rest, { reverse: true });
    expect(undo('A\nb\n')).toBe('a\nb\n');
    expect(() => undo(base)).toThrow('more lines than its header says');
  });

  test('is a signature above plain text, whatever the file holds', () => {
    expect(applyPatch('a\n- \n', `${PATCH}-- \n2.39.5\n`)).toBe('A\n- \n');
  });
});

describe('a patch that has been trimmed', () => {
  const crlf = (text) => text.replaceAll('\n', '\r\n');

  test.each([
    ['a\nb\n', 'A\nb\n'],
    ['a\nb\n', 'a\n'],
    ['a\n\n', 'a\n'],
    ['a\nb', 'a\nB'],
    ['a\nb\n\n\n', 'A\nb\n\n\n'],
    ['z\na\n\n\n\nb\n', 'z\n\n\n\nb\n'],
  ])('makes of %j %j, also with CRLF', (a, b) => {
    const patch = unifiedDiff(a, b);
    expect(applyPatch(a, patch.trim())).toBe(b);
    expect(applyPatch(a, crlf(patch).trim())).toBe(b);
    expect(applyPatch(crlf(a), crlf(patch).trim())).toBe(crlf(b));
    expect(applyPatch(crlf(a), unifiedDiff(crlf(a), crlf(b)).trim())).toBe(crlf(b));
  });

  test('is refused with the remedy if its last line is to be added', () => {
    const deleting = unifiedDiff('a\nb\n', 'a\n').trim();
    expect(() => applyPatch('a\n', PATCH.trim())).toThrow('add a newline to the patch');
    expect(() => applyPatch('a\n', deleting, { reverse: true })).toThrow(
      'add a newline to the patch',
    );
  });

  testWith('patch').each([1, 3, 4])(
    'lacks %i blank lines, and fares as with GNU patch',
    (count) => {
      const base = `a\n${'\n'.repeat(count)}`;
      const input = `${LABELS}@@ -1,${count + 1} +1,${count + 1} @@\n-a\n+A\n`;
      const { status, stdout } = tool(
        'patch',
        ['--force', '--silent', '--output=-', write('base', base)],
        { input },
      );
      if (status === 0) expect(applyPatch(base, input)).toBe(stdout);
      else expect(() => applyPatch(base, input)).toThrow('is cut short');
    },
  );

  test('gives the whole result or none wherever its hunk is cut, even with fuzz', () => {
    const [a, b] = ['1\n2\n3\nold\n4\nlast\n', '1\n2\n3\nnew\n4\nfinal\n'];
    const patch = unifiedDiff(a, b);
    for (let length = 1; length < patch.length; length++) {
      expect(() => applyPatch(a, patch.slice(0, length), { fuzz: 3 })).toThrow(PatchError);
    }
  });
});

describe('a patch that is indented', () => {
  const [a, b] = ['a\n\n\tb\n  c\nend', 'a\n\n\tb\n  C\nfin'];
  const indented = (indentation) => unifiedDiff(a, b).replace(/^(?=.)/gm, indentation);

  test.each([' ', '    ', '\t', '  \t '])(
    'by %j applies, among prose or trimmed',
    (indentation) => {
      const patch = indented(indentation);
      expect(applyPatch(a, `Try this:\n\n${patch}\n- it is faster\n`)).toBe(b);
      expect(applyPatch(a, patch.replace(/ +$/gm, '').trim())).toBe(b);
      expect(labelsOf(patch + patch)).toEqual([
        ['a', 'b'],
        ['a', 'b'],
      ]);
    },
  );

  test('is a quotation beside one that is not, and is refused beside one that is less so', () => {
    expect(labelsOf(indented('    ') + PATCH)).toEqual([['f', 'f']]);
    expect(() => parsePatch(`${indented('  ')}and\n${indented('    ')}`)).toThrow(
      'is indented more',
    );
  });
});

test('a hunk may start at line 0', () => {
  expect(applyPatch('a\nb\nc\n', `${LABELS}@@ -0,3 +0,3 @@\n a\n-b\n+B\n c\n`)).toBe('a\nB\nc\n');
});

test('a last newline that only one side has is named', () => {
  expect(() => applyPatch('a', PATCH)).toThrow('the file has no last newline');
  expect(() => applyPatch('a\n', unifiedDiff('a', 'b'))).toThrow('the patch expects none');
  expect(() => applyPatch('z\na', PATCH)).toThrow(/line 2 .* the file has no last newline/);
  expect(() => applyPatch('z\na\n', unifiedDiff('a', 'b'))).toThrow('the patch expects none');
});

test.each([
  PATCH.replace(/.+/g, '\x1b[1m$&\x1b[m'),
  `Binary files x and y differ\n${PATCH.replace(/.+/g, '\x1b[1m$&\x1b[m')}`,
  PATCH.replace('-a', '\x1b[31m-a\x1b[m'),
])('colour codes are named in %j', (text) => {
  expect(() => parsePatch(text)).toThrow('it has colour codes, so write it with --color=never');
});

test.each([
  ['x\nb\nx \n', '@@ -3 +2,0 @@\n-x', 0],
  ['x\nb\nx', '@@ -3 +2,0 @@\n-x', 0],
  ['x\nb\nb\nb\nx \n', '@@ -4 +3,0 @@\n-x', 0],
  ['a\n\nb\n  \n', '@@ -4 +3,0 @@\n-', 0],
  ['}\nend\nmid\n}\nendif\n', '@@ -4,2 +4 @@\n }\n-end', 1],
  ['a\nb\nc\na\nb\nc \n', '@@ -4,3 +4,2 @@\n a\n-b\n c', 0],
])('a last line that may be cut does not move its hunk in %j', (base, hunk, fuzz) => {
  expect(() => applyPatch(base, LABELS + hunk, { fuzz })).toThrow('may belong elsewhere');
});

test('a trimmed patch applies at an offset', () => {
  const patch = unifiedDiff('a\nb\n}\n', 'a\nB\n}\n').trim();
  expect(applyPatch('x\ny\n};\na\nb\n}\n', patch)).toBe('x\ny\n};\na\nB\n}\n');
});

test('the hunks after one at line 0 land where GNU patch puts them', () => {
  const first = `${LABELS}@@ -0,1 +0,1 @@\n-a\n+A\n`;
  expect(applyPatch('a\nb\nc\nd\n', `${first}@@ -2,0 +2,1 @@\n+N\n`)).toBe('A\nb\nc\nN\nd\n');
  expect(applyPatch('A\nx\nx\nx\n', `${first}@@ -2 +2 @@\n-y\n+x\n`, { reverse: true })).toBe(
    'a\nx\ny\nx\n',
  );
});

test('the epoch tells nothing if both sides have it, or a later hunk has lines', () => {
  const old = '--- f\t1970-01-01 00:00:00 +0000\n';
  const both = old + old.replace('---', '+++');
  expect(applyPatch('x\n', `${both}@@ -0,0 +1 @@\n+a\n`)).toBe('a\nx\n');
  expect(applyPatch('x\ny\n', `${both}@@ -1 +0,0 @@\n-x\n`)).toBe('y\n');
  expect(applyPatch('x\n', `${old}+++ f\n@@ -0,0 +1 @@\n+a\n@@ -1 +2 @@\n-x\n+X\n`)).toBe('a\nX\n');
});

describe('a file without hunks', () => {
  const git = 'diff --git a/f b/f\n';
  const changed = `${git}index 1234567..89abcde 100644\n`;
  const modeChanged = `${git}old mode 100644\nnew mode 100755\n`;
  const body = ' a\n-b\n+B\n c\n';

  test.each([
    [`${changed}Binary files a/f and b/f differ \n`, 'binary patch'],
    [`${changed}Binary files a/f and b/f differ\r\r\n`, 'binary patch'],
    [`${changed}GIT binary patch \nliteral 1\n`, 'binary patch'],
    [`${changed}Binary files a/f and b/f\ndiffer\n`, 'binary notice is cut short'],
    [changed + body, 'lines are cut short or damaged'],
    [modeChanged + LABELS, 'hunk 1 is missing'],
    [modeChanged + LABELS + body, 'hunk 1 is missing'],
    [`Index: f\n${'='.repeat(67)}\n${LABELS}${body}`, 'hunk 1 is missing'],
  ])('is refused if it has lost its change: %j', (patch, message) => {
    expect(() => applyPatch('a\nb\nc\n', patch)).toThrow(message);
  });

  test.each([
    ['my file', `${'='.repeat(66)}\n`],
    ['my file', `${'='.repeat(78)}\n`],
    ['g', '====\n'],
    ['my file', '====\nCannot display: file marked as a binary type.\n'],
    ['g', 'Cannot display: file marked as a binary type.\n'],
  ])('is listed after Index: %s and %j', (name, rest) => {
    expect(labelsOf(`Index: ${name}\n${rest}Index: f\n${PATCH}`)).toEqual([
      [name, name],
      ['f', 'f'],
    ]);
  });

  test('is told from a sentence before a patch from git by its paths', () => {
    const count = (names) =>
      parsePatch(`Binary files ${names} differ\n\n${changed}${PATCH}`).length;
    expect(['for debug and release', 'a/x and b/x', 'x.png and y.png'].map(count)).toEqual([
      1, 2, 2,
    ]);
  });
});

test('a line left of an indented patch is no part of it', () => {
  const item = `- Apply this:\n\n${PATCH.replace(/^(?=.)/gm, '  ')}`;
  expect(applyPatch('a\n', `${item}- Rebuild\n+ Test\n`)).toBe('A\n');
  expect(() => applyPatch('a\n', item.replace('  +A', '+1 from me'))).toThrow('is cut short');
});
