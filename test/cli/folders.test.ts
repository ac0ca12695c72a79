import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { globTest } from '../../src/cli/comparing/glob.js';
import { commandLine } from '../support/command.js';
import { testWith } from '../support/processes.js';

const { folder, write, run } = commandLine();
const tool = (program, args, options) =>
  spawnSync(program, args, {
    cwd: folder,
    encoding: 'latin1',
    env: { ...process.env, LC_ALL: 'C' },
    ...options,
  });

function plant(files) {
  for (const root of ['a', 'b']) {
    rmSync(join(folder, root), { recursive: true, force: true });
    mkdirSync(join(folder, root));
  }
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    write(path, content);
  }
}

const TREE = {
  'a/same': 'x\n',
  'b/same': 'x\n',
  'a/Z': '1\n',
  'b/Z': '2\n',
  'a/gone': 'x\n',
  'a/emptied': 'x\n',
  'b/emptied': '',
  'a/sub/two words': 'x\n',
  'b/sub/two words': 'y',
  'a/sub/x.o': '1\n',
  'b/sub/x.o': '2\n',
  'b/new/deep/é': 'x\n',
};

testWith('diff').each([
  '-q',
  '-qr',
  '-qrN',
  '-qr -x *.o -x [a-f]*',
  '-qr -x sub',
  '-qs',
  '-qN',
  '-qrNs',
])('%s lists what GNU diff lists, in its order', (flags) => {
  plant({ ...TREE, 'a/kind': '', 'b/kind/f': '' });
  write('a/kind', 'x');
  const args = [...flags.split(' '), 'a', 'b/'];
  const { status, stdout } = tool('diff', args);
  expect(run(args)).toEqual({ status, stdout, stderr: '' });
});

testWith('patch')('the output of -rN turns one tree into the other with patch -p1', () => {
  plant({ ...TREE, 'a/line\nbreak': '1\n', 'b/line\nbreak': '2\n' });
  writeFileSync(Buffer.concat([Buffer.from(join(folder, 'b/caf')), Buffer.of(0xe9)]), 'x\n');
  const { status, stdout } = run(['-rN', 'a', 'b']);
  expect([status, stdout]).toEqual([1, expect.stringMatching('^diff -u a/Z b/Z\n--- a/Z\n')]);
  expect(tool('patch', ['-p1', '--batch', '--directory=a'], { input: stdout }).status).toBe(0);
  expect(tool('diff', ['-r', 'a', 'b'])).toMatchObject({ status: 0, stdout: '' });
  expect(run(['-r', 'a', 'b'])).toEqual({ status: 0, stdout: '', stderr: '' });
});

test('a file is compared with its namesake in a folder, and with -N a missing one is empty', () => {
  plant(TREE);
  expect(run(['a/Z', 'b']).stdout).toBe('--- a/Z\n+++ b/Z\n@@ -1 +1 @@\n-1\n+2\n');
  expect(run(['--json', 'b', 'a/same']).status).toBe(0);
  expect(run(['a/gone', 'b']).stderr).toBe('mba-diff: b/gone: no such file or directory\n');
  expect(run(['-N', 'a/gone', 'b/gone']).stdout).toBe(
    '--- a/gone\n+++ /dev/null\n@@ -1 +0,0 @@\n-x\n',
  );
  expect(run(['-N', 'a/none', 'b/none']).status).toBe(2);
});

test('the other views name each file', () => {
  plant({ 'a/f': 'red fox\n', 'b/f': 'old fox\n', 'a/g': '\0', 'b/g': '\0\0' });
  expect(run(['--words', 'a', 'b']).stdout).toBe(
    'diff --words a/f b/f\n[-red-]{+old+} fox\nBinary files a/g and b/g differ; use --bytes to see how\n',
  );
});

testWith('diff')(
  'a loop ends, a special file is not read, and trouble with one name spares the rest',
  () => {
    plant({ 'a/z': '1\n', 'b/z': '2\n', 'b/broken': '' });
    for (const root of ['a', 'b']) {
      symlinkSync('.', join(folder, root, 'loop'));
      tool('mkfifo', [`${root}/pipe`]);
    }
    symlinkSync('nowhere', join(folder, 'a/broken'));
    expect(run(['-qr', 'a', 'b'], { timeout: 20_000 })).toEqual({
      status: 2,
      stdout: 'File a/pipe is a fifo while file b/pipe is a fifo\nFiles a/z and b/z differ\n',
      stderr:
        'mba-diff: a/broken: no such file or directory\n' +
        'mba-diff: a/loop: a link loops back to a folder above it\n',
    });
  },
);

testWith('diff')('two links to one special file or folder are equal', () => {
  plant({ 'shared/f': '' });
  tool('mkfifo', ['fifo']);
  for (const root of ['a', 'b']) {
    for (const name of ['fifo', 'shared']) symlinkSync(`../${name}`, join(folder, root, name));
  }
  for (const flag of ['-r', '-s']) {
    const { stdout } = tool('diff', [flag, 'a', 'b']);
    expect(run([flag, 'a', 'b'], { timeout: 20_000 })).toEqual({ status: 0, stdout, stderr: '' });
  }
});

test.each([
  ['*.o', ['x.o', '.o'], ['x.oo', 'xo']],
  ['a?c', ['abc', 'a🙋c'], ['ac']],
  ['[!a-c]*', ['d', 'Z1'], ['b', '']],
  ['[]x][[:digit:]]', [']1', 'x2'], ['y1']],
  ['[a\\]]', ['a', ']'], ['\\', 'a]']],
  ['[a\\-c]', ['a', '-', 'c'], ['b', '\\']],
  ['[\\!\\\\]', ['!', '\\'], ['a']],
  ['\\*[', ['*['], ['a[']],
  ['*a*a*a*a*a*a*a*a*a*a*b', [`${'a'.repeat(200)}b`], ['a'.repeat(200)]],
])('the pattern %s', (pattern, matching, others) => {
  expect([...matching, ...others].filter(globTest(pattern))).toEqual(matching);
});
