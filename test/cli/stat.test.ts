import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { commandLine } from '../support/command.js';
import { testWith } from '../support/processes.js';
import { seeded } from '../support/random.js';

const { folder, write, run, compare } = commandLine();

function put(path, content) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  write(path, content);
}
const lines = (word, length) => Array.from({ length }, (_, i) => `${word} ${i}\n`).join('');
const git = (...args) =>
  spawnSync('git', ['diff', '--no-index', '--no-renames', '--stat', ...args], {
    cwd: folder,
    env: { PATH: process.env.PATH },
    encoding: 'latin1',
  }).stdout;

test('it counts the lines of the patch', () => {
  expect(compare('a\nb\n', 'a\nB\nc\n', '--stat')).toEqual({
    status: 1,
    stdout: ' old => new | 3 ++-\n 1 file changed, 2 insertions(+), 1 deletion(-)\n',
    stderr: '',
  });
  expect(compare('a\nb\n', 'a\nB\nc\n', '--stat', '-i', '-Lx', '-Lx').stdout).toBe(
    ' x | 1 +\n 1 file changed, 1 insertion(+)\n',
  );
  expect(compare('a\n', 'b\n', '--stat', '--color').stdout).toContain(
    '2 \x1b[32m+\x1b[0m\x1b[31m-\x1b[0m\n',
  );
});

test.each([
  ['a\n', 'a\n', []],
  ['a\0', 'a\0', []],
  ['a b\n', 'ab\n', ['-w']],
  ['a\n', 'a\n\n', ['-B']],
])('%j and %j with %j give nothing', (a, b, flags) => {
  expect(compare(a, b, '--stat', ...flags)).toEqual({ status: 0, stdout: '', stderr: '' });
});

test.each(['--words', '--bytes', '--json', '-q', '-p'])('it is refused with %s', (flag) => {
  const { status, stderr } = compare('a', 'b', '--stat', flag);
  expect([status, stderr]).toEqual([2, expect.stringContaining('cannot be used with')]);
});

test('without -N, a lone file is named before the table', () => {
  put('p/x', '1\n');
  put('q/x', '');
  put('q/y', '1\n');
  expect(run(['--stat', 'p', 'q']).stdout).toBe(
    'Only in q: y\n {p => q}/x | 1 -\n 1 file changed, 1 deletion(-)\n',
  );
});

testWith('git').each([
  ['d/a', 'd/b'],
  ['d/e/f', 'd/g/f'],
  ['d/f', 'd/g/f'],
  ['g/f', 'f'],
  ['d/tab\t', 'd/b'],
])('%j and %j are named as by git', (a, b) => {
  put(a, 'old\n');
  put(b, 'new\n');
  expect(run(['--stat', a, b]).stdout).toBe(git(a, b));
});

testWith('git')("the table of random folders is git's", () => {
  const random = seeded(3);
  for (let round = 0; round < 40; round++) {
    const roots = [`r${round}/old`, `r${round}/new`];
    for (const root of roots) put(`${root}/same`, 'same\n');
    for (let file = random(5); file >= 0; file--) {
      const name = `${file}${'-folder/a'.repeat(random(3) ** 3)}${'n'.repeat(random(5) ** 3)}`;
      const content = (side) =>
        random(9) ? lines(side, 1 + random(3 ** random(8))) : side + '\0'.repeat(1 + random(2000));
      const lacking = random(6);
      roots.forEach((root, side) => side === lacking || put(`${root}/${name}`, content(root)));
    }
    expect(run(['-rN', '--stat', ...roots]).stdout).toBe(git(...roots));
  }
});
