import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { commandLine } from '../support/command.js';
import { testWith } from '../support/processes.js';

const { folder, write, run, compare } = commandLine();
const gnuDiff = (...args) =>
  spawnSync('diff', args, {
    cwd: folder,
    encoding: 'latin1',
    env: { ...process.env, LC_ALL: 'C' },
  });

testWith('diff').each(['-up', '-pU0', '-pU1'])(
  '%s names the functions that GNU diff names',
  (flag) => {
    const heads = [
      '#if',
      'int main(int count, char **arguments)   \t{',
      ' x',
      '$y \r',
      '_z',
      'é',
      'goto:',
    ];
    const source = (word) =>
      heads
        .map(
          (head, i) =>
            `${head}\n${[...'abcdefgh'].map((char) => ` ${char === 'e' ? word : char}${i}\n`).join('')}`,
        )
        .join('');
    const { stdout } = compare(source('old'), source('new'), flag);
    expect(stdout).toBe(gnuDiff(flag, '-Lold', '-Lnew', 'old', 'new').stdout);
  },
);

test('-p cuts no character in two, and adds no colour', () => {
  const head = 'x'.repeat(39);
  expect(compare(`${head}é\n1\n`, `${head}é\n2\n`, '-pU0', '--color').stdout).toContain(
    `@@\x1b[0m ${head}\n`,
  );
});

testWith('diff').each(['-rBu', '-rBU0', '-rBwu', '-rBq', '-rBbqs'])(
  '%s passes over blank lines as GNU diff does',
  (flag) => {
    const files = { blank: 'a\n\nb\n', spaces: 'a\n \nb\n', word: '\na\nb\nc\n' };
    for (const side of ['v1', 'v2']) mkdirSync(join(folder, side), { recursive: true });
    for (const [name, text] of Object.entries(files)) {
      write(`v1/${name}`, 'a\nb\n');
      write(`v2/${name}`, text);
    }
    const shown = ({ status, stdout }) => [status, stdout.replace(/^diff .*\n|\t.*/gm, '')];
    for (const paths of [
      ['v1', 'v2'],
      ['v1/blank', 'v2/blank'],
    ]) {
      expect(shown(run([flag, ...paths]))).toEqual(shown(gnuDiff(flag, ...paths)));
    }
  },
);

test.each(['--words', '--chars', '--bytes', '--json', '--graph', '--delta', '--apply'])(
  '-B is refused with %s',
  (flag) => {
    expect(compare('a', 'b', '-B', flag).stderr).toMatch(`${flag} cannot be used with -B`);
  },
);

test('-s reports files that are equal, or count as equal', () => {
  const identical = { status: 0, stdout: 'Files old and new are identical\n', stderr: '' };
  expect(compare('a\0', 'a\0', '-s')).toEqual(identical);
  expect(compare('a', 'A', '-si')).toEqual(identical);
  expect(compare('a', 'b', '-s')).toEqual(compare('a', 'b'));
  expect(run(['-s', '--json', 'old', 'new']).stderr).toMatch('--json cannot be used with -s');
});

test.each([
  ['-rc', "GNU diff's -c is not offered; the output is a unified patch"],
  ['--context=5', "GNU diff's --context is not offered"],
  ['-y', '-y is not offered; --words'],
  ['-I ^#', '-I is not offered\n'],
  ['--horizon-lines=3', '--horizon-lines is not offered\n'],
  ['--old-line-format=%L', '--old-line-format is not offered\n'],
  ['-Z', '-Z is not offered; -b'],
  ['-E', '-E is not offered; -b'],
  ['-X list', '-X is not offered; give each pattern with -x'],
  ['-ru10', '-u10 is not offered; write -U10'],
  ['--apply -p1', '-p1 is not offered; --apply opens no path'],
  ['-F ^def', "-F is patch's"],
])('%s is refused with advice', (flags, message) => {
  expect(compare('a', 'b', ...flags.split(' '))).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
