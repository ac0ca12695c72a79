import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { applyPatch, parsePatch, PatchError, unifiedDiff } from '../../src/index.js';
import { crlf, outcomeOf, refusalOf, toolsIn } from '../support/patches.js';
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

describe('a patch that has been trimmed', () => {
  test.each([
    ['a\nb\n', 'A\nb\n'],
    ['a\nb\n', 'a\n'],
    ['a\n\n', 'a\n'],
    ['a\nb', 'a\nB'],
    ['a\nb\n\n\n', 'A\nb\n\n\n'],
    ['z\na\n\n\n\nb\n', 'z\n\n\n\nb\n'],
  ])('makes of %j %j, also with CRLF', (a, b) => {
    const patch = unifiedDiff(a, b);
    expect(outcomeOf(a, patch.trim())).toBe(b);
    expect(outcomeOf(a, crlf(patch).trim())).toBe(b);
    expect(outcomeOf(crlf(a), crlf(patch).trim())).toBe(crlf(b));
    expect(outcomeOf(crlf(a), unifiedDiff(crlf(a), crlf(b)).trim())).toBe(crlf(b));
  });

  test('and given an LF has no mixed line ends', () => {
    const patch = `${LABELS}@@ -1,3 +1,3 @@\n a\r\n-b\r\n+B\r\n \r\n`.trim();
    const base = 'a\r\nb\r\n\r\n';
    expect(refusalOf(base, patch)).toMatch('add a newline to the patch, as CRLF');
    expect(refusalOf(base, `${patch}\n`)).toMatch('may have lost its CR: end it with CRLF');
    expect(outcomeOf(base, `${patch}\r\n`)).toBe('a\r\nB\r\n\r\n');
    for (const [a, b] of [
      ['a\nb\n', 'a\nB\n'],
      ['a\nb\n\n', 'a\nB\n\n'],
      ['a\nb', 'a\nB'],
    ]) {
      expect(outcomeOf(crlf(a), `${crlf(unifiedDiff(a, b)).trim()}\n`)).toBe(crlf(b));
    }
  });

  test.each([
    ['a\r\n', '@@ -1,0 +2 @@\r\n+b\n', 'a\r\nb\r\n'],
    ['a\n', '@@ -1,0 +2 @@\r\n+b\n', 'a\nb\n'],
    ['a\n', '@@ -0,0 +1 @@\r\n+x\n@@ -1,0 +3 @@\r\n+y\n', 'x\na\ny\n'],
    ['a\r\nb', '@@ -2 +2 @@\r\n-b\r\n\\ No newline\r\n+c\n', 'a\r\nc\r\n'],
    ['a\nb\r\nc\n', '@@ -1,3 +1,2 @@\r\n a\n-b\r\n c\n', 'a\nc\n'],
    ['a\r\nb\r\n', '@@ -1,2 +1 @@\r\n-a\r\r\n b\r\r', 'b\r\n'],
    ['a\r\nb\r\n', '@@ -1,2 +1 @@\r\n-a\r\r\n b\r', 'b\r\n'],
    ['a\nb\r\n', '@@ -1,2 +1 @@\n-a\n b\r', 'b\r\n'],
  ])('gets back only the CRs that it has lost: %j with %j', (base, hunk, result) => {
    expect(outcomeOf(base, hunk)).toBe(result);
  });

  test('is refused with the remedy if its last line is to be added', () => {
    const deleting = unifiedDiff('a\nb\n', 'a\n').trim();
    expect(() => applyPatch('a\n', PATCH.trim())).toThrow('add a newline to the patch');
    expect(refusalOf('a\n', deleting, { reverse: true })).toMatch('add a newline to the patch');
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
      expect(outcomeOf(a, patch.slice(0, length), { fuzz: 3 })).toBeInstanceOf(PatchError);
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
  expect(refusalOf(base, LABELS + hunk, { fuzz })).toMatch('may belong elsewhere');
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

  test.each(['old and new', 'a/x and b/x', 'x.png and y.png'])(
    'is listed for the binary files %s above a patch from git',
    (names) => {
      expect(labelsOf(`Binary files ${names} differ\n${changed}${PATCH}`)).toEqual([
        names.split(' and '),
        ['f', 'f'],
      ]);
    },
  );

  const created = `${git}new file mode 100644\nindex 0000000..e69de29\n`;

  test.each(['- add e\n', '+ e\n', 'Binary files are next\n', '@@ is odd\nto me\n', '```', '--'])(
    'may be followed by %j',
    (rest) => {
      expect(labelsOf(created + rest)).toEqual([['/dev/null', 'b/f']]);
      expect(labelsOf(modeChanged + rest)).toEqual([['a/f', 'b/f']]);
    },
  );

  test.each([`${changed}--`, `${changed}Bin`, `${git}old mode 100644\nnew m`])(
    'is refused if it ends within a header: %j',
    (patch) => {
      expect(() => parsePatch(patch)).toThrow('cut short');
    },
  );
});

describe('git log', () => {
  const repository = scratchFolder();

  testWith('git')('may have a subject that starts with a dash after an empty file', () => {
    const { git } = toolsIn(repository.folder);
    const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
    git('init', '--quiet');
    for (const name of ['e', 'f']) {
      repository.write(name, '');
      git('add', name);
      git(...author, 'commit', '--message', `- add ${name}`);
    }
    expect(labelsOf(git('log', '-2', '-p', '--format=%s'))).toEqual([
      ['/dev/null', 'b/f'],
      ['/dev/null', 'b/e'],
    ]);
  });
});

test('a line left of an indented patch is no part of it', () => {
  const item = `- Apply this:\n\n${PATCH.replace(/^(?=.)/gm, '  ')}`;
  expect(applyPatch('a\n', `${item}- Rebuild\n+ Test\n`)).toBe('A\n');
  expect(() => applyPatch('a\n', item.replace('  +A', '+1 from me'))).toThrow('is cut short');
});

test('a coloured hunk may be quoted beside a plain patch', () => {
  const quoted = 'It shows as\n\x1b[36m@@ -1 +1 @@\x1b[m\n';
  expect(outcomeOf('a\n', quoted + PATCH + quoted)).toBe('A\n');
});

test('a header from CVS is one file', () => {
  const headers = [
    'Index: src/f',
    '='.repeat(67),
    'RCS file: /cvs/src/f,v',
    'retrieving revision 1.1',
    'retrieving revision 1.2',
    'diff -u -r1.1 -r1.2',
  ];
  const labels = '--- src/f\t2 Jan 2004 03:04:05 -0000\t1.1\n+++ src/f\t3 Jan 2004\t1.2\n';
  const patch = `${headers.join('\n')}\n${labels}${HUNK}`;
  expect(parsePatch(patch)).toMatchObject([{ labelA: 'src/f', labelB: 'src/f', headers }]);
  expect(outcomeOf('a\n', patch)).toBe('A\n');
});

testWith('diff').each([
  ['-c', 'a context diff'],
  ['--normal', 'a normal diff'],
])('what diff %s writes is told to use -u, with any header', (flag, name) => {
  const { stdout } = tool('diff', [flag, write('old', 'a\n'), write('new', 'b\n')]);
  for (const header of ['', `Index: f\n${'='.repeat(67)}\n`, 'Binary files x and y differ\n']) {
    expect(() => parsePatch(header + stdout)).toThrow(`it is ${name}, so write it with diff -u`);
  }
});

test.each([
  ['a\r\n', '-a\r\n+b\r\n', 'b\r\n'],
  ['a\n', '-a\r\n+b\r\n', 'b\n'],
  ['a\r\n', '-a\r\r\n+b\r\r\n', 'b\r\n'],
  ['a\n', '-a\n+b\r\n', 'b\r\n'],
  ['a\n', '-a\r\n+b\n', 'b\n'],
  ['z\r\na\n', '-a\n+b\r\n', 'z\r\nb\r\n'],
  ['a\n', '-a\n+b\n', 'b\n'],
  ['z\na\r\n', '-a\r\n+b\r\n', 'z\nb\r\n'],
])('after labels in CRLF, %j decides whose CRs those of %j are', (base, lines, result) => {
  expect(outcomeOf(base, `--- a\r\n+++ b\r\n@@ -1 +1 @@\r\n${lines}`)).toBe(result);
});
