import { spawnSync } from 'node:child_process';
import { truncateSync } from 'node:fs';
import { unifiedDiff } from '../../src/index.js';
import { COMMAND, commandLine } from '../support/command.js';
import { runNode, testWith } from '../support/processes.js';

const { folder, write, run } = commandLine();
const shell = (script) =>
  spawnSync('bash', ['--norc', '-c', `mba() { "$NODE" "$COMMAND" "$@"; }; ${script}`], {
    cwd: folder,
    encoding: 'utf8',
    timeout: 50_000,
    env: { PATH: process.env.PATH, NODE: process.execPath, COMMAND },
  });

beforeAll(() => shell(': >e; seq 5000 >n; mba --delta e n >d'));

testWith('bash').each(['--apply e d', 'e n', '--delta e n', '--words e n', '--bytes e n'])(
  'a short write is trouble: %s',
  (args) => {
    expect(shell(`ulimit -f 10; mba ${args} >out`)).toMatchObject({
      status: 2,
      stderr: 'mba-diff: standard output: file too large\n',
    });
  },
);

testWith('bash')('a note waits for room in a full pipe that does not block', () => {
  // Opening its stream sets the pipe not to block.
  write('fill.cjs', "process.stderr; require('fs').writeSync(2, Buffer.alloc(1 << 16));");
  const script = '"$NODE" --require ./fill.cjs "$COMMAND" missing n 2>&1 | (sleep 1; tr -d "\\0")';
  expect(shell(script).stdout).toBe('mba-diff: missing: no such file or directory\n');
});

testWith('bash')('one pipe under two names is one file', () => {
  expect(shell('cat n | mba - /dev/stdin')).toMatchObject({ status: 0, stdout: '', stderr: '' });
  expect(shell('mba <(echo a) <(echo b)').status).toBe(1);
});

testWith('bash')('two named pipes may be filled in turn', () => {
  const script = 'mkfifo p q; (seq 50000 >p; seq 50000 >q) & mba p q';
  expect(shell(script)).toMatchObject({ status: 0, stdout: '', stderr: '' });
});

testWith('bash').each([
  ['-q', 'cat big', 0, ''],
  ['-q', "cat big | tr '\\0' y", 1, 'Files p and q differ\n'],
  ['', 'echo x', 1, 'Binary files p and q differ; use --bytes to see how\n'],
  ['-q', 'true', 1, 'Files p and q differ\n'],
])('so may two that are too large to hold: %s, the second by %s', (flag, fill, status, stdout) => {
  truncateSync(write('big', ''), 200 * 2 ** 20);
  const script = `rm -f p q; mkfifo p q; (cat big >p; ${fill} >q) & mba ${flag} p q`;
  expect(shell(script)).toMatchObject({ status, stdout });
});

testWith('bash')('an endless pipe is not read ahead of one that has ended', () => {
  expect(shell('mba -q <(yes) <(true)').status).toBe(1);
  expect(shell('rm -f q; mkfifo q; true >q & mba -q <(yes) q').status).toBe(1);
});

testWith('bash')('--timeout ends an endless pipe while the other has no writer', () => {
  expect(shell('rm -f q; mkfifo q; mba -q --timeout 200 <(yes) q').status).toBe(2);
});

testWith('bash')('the wait for a pipe does not count towards --timeout', () => {
  expect(shell('mba --timeout 1s <(sleep 1.1; seq 5000) <(seq 0 5000)').status).toBe(1);
});

testWith('bash').each([
  ['equal', 'true', 0],
  ['different', 'echo >two/z', 1],
  ['in trouble', 'ln -s none one/z; ln -s none two/z', 2],
])('without a reader, the status is still true of folders that end %s', (_, ending, status) => {
  const folders = `rm -rf one two f; mkdir one two; touch {one,two}/{a,b}; ${ending}`;
  const unreadPipe = 'mkfifo f; exec 3<>f 4>f 3<&-';
  expect(shell(`${folders}; ${unreadPipe}; mba -rs one two >&4`).status).toBe(status);
});

test('a delta may be larger than the files that it was made of', () => {
  truncateSync(write('large', ''), 1001 * 2 ** 20);
  expect(run(['--apply', 'e', 'large']).stderr).toMatch('large is not a delta');
  expect(run(['--apply', 'large', 'd']).stderr).toMatch('limit of 1000 MiB');
});

test('large files give the whole patch, even where the flags of V8 are frozen', () => {
  const lines = (sign) =>
    Array.from({ length: 60_000 }, (_, i) => `${i % 2 ? i : sign * i}\n`).join('');
  write('large1', lines(1));
  write('large2', lines(-1));
  const args = ['--freeze-flags-after-init', COMMAND, 'large1', 'large2'];
  expect(runNode(args, { cwd: folder })).toMatchObject({
    status: 1,
    stdout: unifiedDiff(lines(1), lines(-1), {
      labelA: 'large1',
      labelB: 'large2',
      readable: true,
    }),
    stderr: '',
  });
});
