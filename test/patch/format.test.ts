import { chmodSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { applyPatch, formatPatch, parsePatch, PatchError, unifiedDiff } from '../../src/index.js';
import { crlf, editedSource, toolsIn } from '../support/patches.js';
import { scratchFolder, testWith } from '../support/processes.js';
import { awkwardFile, holds, textOf } from '../support/properties.js';
import { seeded } from '../support/random.js';

const LABELS = { labelA: 'a/f', labelB: 'b/f' };
const PATCH = unifiedDiff('a\n', 'b\n', LABELS);
const [FILE] = parsePatch(PATCH);
const [HUNK] = FILE.hunks;

test.each(['labelA', 'labelB'])('/dev/null as %s of a side with lines is only a name', (side) => {
  const patch = unifiedDiff('a\n', 'b\n', { [side]: '/dev/null' });
  expect(formatPatch(parsePatch(patch))).toBe(patch);
});

test('what unifiedDiff wrote comes back byte for byte', () => {
  const label = textOf([...'a "\\\t\n\ré', ' 2004-01-02 03:04'], 5);
  const check = (a, b, labelA, labelB, context) => {
    const patch = unifiedDiff(a.toString(), b.toString(), { labelA, labelB, context });
    expect(formatPatch(parsePatch(patch))).toBe(patch);
    expect(Buffer.from(applyPatch(a, formatPatch(parsePatch(unifiedDiff(a, b)))))).toEqual(b);
  };
  holds([awkwardFile, awkwardFile, label, label, fc.nat(3)], check);
});

test('the heading after @@ is kept, and stays on its line', () => {
  const patch = '--- a\n+++ b\n@@ -1 +1 @@ int f(@@) {\n-a\n+A\n@@ -5 +5 @@\n-b\n+B\n';
  for (const text of [patch, crlf(patch)]) {
    const [file] = parsePatch(text);
    expect(file.hunks[0].heading).toBe('int f(@@) {');
    expect(file.hunks[1]).not.toHaveProperty('heading');
    expect(formatPatch(JSON.parse(JSON.stringify(file)))).toBe(text);
    expect(formatPatch(parsePatch(text, { recount: true }))).toBe(text);
  }
  expect(formatPatch(parsePatch(patch.replace('{', '{ \r\r')))).toBe(patch.replace('{', '{ '));
  const withHeading = (heading) => () => formatPatch({ ...FILE, hunks: [{ ...HUNK, heading }] });
  expect(withHeading('f\n+more')).toThrow('hunk 1 has a heading with a line end');
  expect(withHeading('f\r')).toThrow('hunk 1 has a heading with a line end');
  expect(withHeading(1)).toThrow('files.hunks[0].heading is 1');
});

test('the counts come from the lines, and the new positions from the hunks that are left', () => {
  const [file] = parsePatch(unifiedDiff('a\nb\nc\n', 'x\ny\na\nb\nC\n', { context: 0 }));
  file.hunks.shift();
  file.hunks[0].lines.push({ op: 3, text: 'D' });
  expect(formatPatch(file)).toBe(
    '--- a\n+++ b\n@@ -3 +3,2 @@\n-c\n+C\n+D\n\\ No newline at end of file\n',
  );
});

describe('git applies', () => {
  const [one, other] = [scratchFolder(), scratchFolder()];

  testWith('git')('any choice of hunks as we do', () => {
    const random = seeded(1);
    const { gitApply } = toolsIn(one.folder);
    for (let i = 0; i < 30; i++) {
      const [a, b] = editedSource(random).map((text) => (random(4) ? text : text.slice(0, -1)));
      const context = random(3);
      const [file] = parsePatch(unifiedDiff(a, `first\n${b}`, { ...LABELS, context }));
      file.hunks = file.hunks.filter((_, k, all) => k === all.length - 1 || random(2));
      const flags = context ? [] : ['--unidiff-zero'];
      expect(gitApply(a, formatPatch(file), ...flags)).toBe(applyPatch(a, file));
    }
  });

  testWith('git')('what it wrote for any kind of change, whole or in part', () => {
    const { folder, write } = other;
    const { git } = toolsIn(folder);
    const long = (word) => `${word}\n`.repeat(20);
    const tree = () => git('add', '--all') + git('write-tree').trim();
    const odd = ['two words', 'café', 'tab\there', 'quo"te d', 'new\nline', 'ends '];
    git('init', '--quiet');
    for (const name of [...odd, 'gone', 'run me', 'both']) write(name, long(name));
    write('old name', long('renamed'));
    write('edited', long('moved'));
    write('was empty', '');
    write('original', crlf(long('copied')));
    const before = tree();
    for (const name of ['gone', 'old name', 'edited', 'was empty']) rmSync(join(folder, name));
    for (const name of [...odd, 'both']) write(name, `${long(name)}no newline`);
    for (const name of ['run me', 'both']) chmodSync(join(folder, name), 0o755);
    mkdirSync(join(folder, 'sub'));
    write('sub/new näme', long('renamed'));
    write('edited too', `${long('moved')}more\n`);
    write('created', 'crlf\r\n');
    write('second', crlf(`${long('copied')}more\n`));
    const after = tree();
    const treeAfter = (files) => {
      git('read-tree', before);
      git('apply', '--cached', '--whitespace=nowarn', write('.git/patch', formatPatch(files)));
      return git('write-tree').trim();
    };

    const files = parsePatch(git('diff', '--find-copies-harder', before, after));
    expect(files.flatMap(({ headers }) => headers)).toContain('copy to second');
    expect(parsePatch(formatPatch(files))).toEqual(files);
    expect(treeAfter(files)).toBe(after);
    const bare = treeAfter(files.map((file) => ({ ...file, hunks: [] })));
    expect(git('diff', '-M', '--name-status', before, bare).match(/^\w/gm).join('')).toBe('MRMARD');
  });
});

test.each([
  ['CRLF throughout', crlf(unifiedDiff('a\nb', 'a\nc\n'))],
  ['CRLF in part', '--- a\r\n+++ b\r\n@@ -1 +1 @@\r\n-a\n+b\r\n'],
  ['a binary notice', `Binary files x and y differ\n\n${PATCH}`],
  ['a mode before bare labels', `diff --git a/g b/g\nold mode 100644\nnew mode 100755\n\n${PATCH}`],
  [
    'properties',
    `Index: f\n${'='.repeat(67)}\n${PATCH}\nProperty changes on: f\n___\nAdded: x\n## -0,0 +1 ##\n+y\n`,
  ],
])('a patch with %s comes back', (_, patch) => {
  expect(formatPatch(parsePatch(patch))).toBe(patch);
});

test('what changes nothing is left out', () => {
  const context = { ...HUNK, lines: [{ op: 1, text: 'a\n' }] };
  expect(formatPatch([{ ...FILE, hunks: [context] }, FILE, { ...FILE, hunks: [] }])).toBe(PATCH);
  expect(formatPatch([])).toBe('');
});

const withLines = (...lines) => ({
  hunks: [{ ...HUNK, lines: lines.map(([op, text]) => ({ op, text })) }],
});

test.each([
  [withLines([3, 'x\n+y\n']), 'hunk 1 has a line with a newline within it'],
  [withLines([3, '']), 'hunk 1 has a line without text'],
  [withLines([3, 'x'], [1, 'y\n']), 'hunk 1 goes on after a line without a newline'],
  [{ hunks: [{ ...HUNK, aStart: 5 }, HUNK] }, 'hunk 2 is out of order'],
  [{ hunks: [HUNK, HUNK] }, 'hunk 2 overlaps the hunk before it'],
  [{ hunks: [{ ...HUNK, aStart: 1e21 }] }, 'hunk 1 starts beyond'],
  [
    { labelA: '/dev/null', hunks: [{ ...HUNK, aEnd: 0 }] },
    'the file is marked as created, but a hunk has old lines',
  ],
  [{ labelB: '/dev/null', hunks: [{ ...HUNK, bEnd: 0 }] }, 'is marked as deleted'],
  [{ headers: ['diff --git a/f b/f', 'new file mode 100644'] }, 'is marked as created'],
  [
    { headers: ['diff --git a/f b/f', 'deleted file mode 100644'], ...withLines([1, 'a\n']) },
    'the file is marked as deleted, but a hunk leaves lines',
  ],
  [{ headers: ['diff a b\n--- x'] }, 'headers[0] has a newline in it'],
  [{ headers: ['--- x', '+++ y'] }, 'headers[0] would not be read back'],
  [{ headers: ['diff --git a/f b/f', 'old mode 1', 'diff --git a/g b/g'] }, 'headers[2] would not'],
  [{ headers: ['Property changes on: f', '@@ -1 +1 @@'] }, 'headers[1] would not'],
  [{ headers: ['Binary files a and b differ'] }, 'a binary file cannot have hunks'],
  [{ headers: ['diff --git a/f b/f', 'GIT binary patch'], hunks: [] }, 'git binary patch'],
])('%j cannot be written', (change, message) => {
  expect(() => formatPatch({ ...FILE, ...change })).toThrow(PatchError);
  expect(() => formatPatch({ ...FILE, ...change })).toThrow(message);
});

test.each([
  [PATCH, 'files is a string: pass a FilePatch'],
  [[FILE, null], 'files[1] is null'],
  [{ ...FILE, labelB: 1 }, 'files.labelB is 1'],
  [{ ...FILE, headers: [1] }, 'a line of files.headers is 1'],
  [{ ...FILE, hunks: [{ ...HUNK, aStart: -1 }] }, 'files.hunks[0].aStart is -1'],
  [{ ...FILE, ...withLines([4, 'x\n']) }, 'a line of files.hunks[0]'],
])('a bad argument is named: case %#', (files, message) => {
  expect(() => formatPatch(files)).toThrow(message);
});
