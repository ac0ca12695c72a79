import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, openSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/calls.js';
import { COMMAND, commandLine } from '../support/command.js';
import { randomBytes, seeded } from '../support/random.js';

const { folder, write, run, compare } = commandLine();
const differing = (stdout) => ({ status: 1, stdout, stderr: '' });
const EQUAL = { status: 0, stdout: '', stderr: '' };
const HEADER = '--- old\n+++ new\n';
const numbered = (count) => Array.from({ length: count }, (_, i) => `line ${i + 1}\n`).join('');

test.each([
  ['', 'a\nb\n', 'a\nc\n', `${HEADER}@@ -1,2 +1,2 @@\n a\n-b\n+c\n`],
  ['-u -U0 --label x --label=y', 'a\nb\n', 'a\n', '--- x\n+++ y\n@@ -2 +1,0 @@\n-b\n'],
  ['-q', 'a', 'b', 'Files old and new differ\n'],
  ['-q --bytes', 'a', 'b', 'Files old and new differ\n'],
  ['', 'a\0', 'b\0', 'Binary files old and new differ; use --bytes to see how\n'],
  ['-a', '\0\n', '', `${HEADER}@@ -1 +0,0 @@\n-\0\n`],
  [
    '--color',
    '',
    'a\n',
    '\x1b[1m--- old\x1b[0m\n\x1b[1m+++ new\x1b[0m\n\x1b[36m@@ -0,0 +1 @@\x1b[0m\n\x1b[32m+a\x1b[0m\n',
  ],
  ['--words', 'the red fox\n', 'the reed fox\n', 'the [-red-]{+reed+} fox\n'],
  ['--words -w', 'x y\n', 'x y z\n', 'x y{+ z+}\n'],
  ['--words -w --no-readable', 'x y\n', 'x y z\n', 'x y {+z\n+}\n'],
  [
    '-U0',
    'v1\nf {\n}\n',
    'v2\nf {\n}\ng {\n}\n',
    `${HEADER}@@ -1 +1 @@\n-v1\n+v2\n@@ -3,0 +4,2 @@\n+g {\n+}\n`,
  ],
  [
    '-U0 --no-readable',
    'v1\nf {\n}\n',
    'v2\nf {\n}\ng {\n}\n',
    `${HEADER}@@ -1 +1 @@\n-v1\n+v2\n@@ -2,0 +3,2 @@\n+}\n+g {\n`,
  ],
  [
    '--json',
    'a\n',
    'b\na\na\n',
    '{"unit":"lines","distance":2,"records":[{"op":3,"off":0,"len":1},{"op":1,"off":0,"len":1},{"op":3,"off":2,"len":1}]}\n',
  ],
  ['--chars', 'red', 'reed', 're{+e+}d\n'],
  ['--chars --min-match 2', 'mouse', 'sofas', '[-mouse-]{+sofas+}\n'],
  ['--words --min-match=4', 'a or b\n', 'c or d\n', '[-a or b-]{+c or d+}\n'],
  ['--min-match 2', 'a\nb\n', 'b\nc\n', `${HEADER}@@ -1,2 +1,2 @@\n-a\n-b\n+b\n+c\n`],
  [
    '--words -U1',
    numbered(20),
    numbered(20).replace('line 5', 'row 5').replace(' 15', ' XV'),
    '@@ -4 +4 @@\nline 4\n[-line-]{+row+} 5\nline 6\n@@ -14 +14 @@\nline 14\nline [-15-]{+XV+}\nline 16\n',
  ],
  [
    '--json',
    'a\nb\n',
    'b\n',
    '{"unit":"lines","distance":1,"records":[{"op":2,"off":0,"len":1},{"op":1,"off":1,"len":1}]}\n',
  ],
  [
    '--json --bytes',
    '',
    'é',
    '{"unit":"bytes","distance":2,"records":[{"op":3,"off":0,"len":2}]}\n',
  ],
  [
    '--bytes',
    `${'x'.repeat(100)}\0`,
    `${'x'.repeat(100)}AB`,
    [
      `  00000000 00000000  ${'78 '.repeat(16)} |xxxxxxxxxxxxxxxx|`,
      '  ... 68 equal bytes ...',
      `  00000054 00000054  ${'78 '.repeat(16)} |xxxxxxxxxxxxxxxx|`,
      `- 00000064           ${'00'.padEnd(48)} |.|`,
      `+          00000064  ${'41 42'.padEnd(48)} |AB|\n`,
    ].join('\n'),
  ],
])('the output with the flags "%s"', (flags, a, b, stdout) => {
  expect(compare(a, b, ...flags.split(' ').filter(Boolean))).toEqual(differing(stdout));
});

test.each([
  ['-u', 'a\0', 'a\0'],
  ['--bytes', 'a', 'a'],
  ['-i', 'École\n', 'éCOLE\n'],
  ['-qi', 'A', 'a'],
  ['-b', 'a  b \n', 'a b\n'],
  ['-w', 'a b\n', 'ab\n'],
  ['--strip-trailing-cr', 'a\r\n', 'a\n'],
])('%s finds no difference between %j and %j', (flag, a, b) => {
  expect(compare(a, b, flag)).toEqual(EQUAL);
});

test.each([
  ['f\t(revision 1)', 'f\t(revision 1)'],
  ['my "f"\t(.../trunk)\t(working copy)', '"my \\"f\\""\t(.../trunk)\t(working copy)'],
  ['f\tdate\n+++ forged\r', 'f\tdate\\n+++ forged\\r'],
])('what follows the first tab of the label %j is its date', (label, header) => {
  expect(compare('', 'a\n', '-L', label).stdout).toBe(
    `--- ${header}\n+++ new\n@@ -0,0 +1 @@\n+a\n`,
  );
});

test('in colour the changed words stand out, unless the lines are rewritten', () => {
  const standingOut = (a, b) => {
    const { stdout } = compare(a, b, '--color');
    expect(stdout.split(/\p{Cc}\[[\d;]*m/u).join('')).toBe(compare(a, b).stdout);
    return [...stdout.matchAll(/\[3(\d);7m(\P{Cc}*)/gu)].map(
      ([, color, words]) => ' -+'[color] + words,
    );
  };
  expect(standingOut('the red fox ran\nfar away', 'new\nthe old dog ran\nfar and away')).toEqual([
    '-red fox',
    '+old dog',
    '+and ',
  ]);
  expect(standingOut('one thing here\n', 'quite another one\n')).toEqual([]);
  expect(standingOut(numbered(2000), numbered(2000).replaceAll('line', 'row'))).toEqual(
    ['-line', '+row'].flatMap((word) => Array(2000).fill(word)),
  );
  // The patch matches the braces, which does not keep the lines around them apart.
  expect(standingOut('}\nlet x = 1;\n', 'let x = 2;\n}\n')).toEqual(['+2', '-1']);
});

test.each([
  [[], '-a +b  bb'],
  [['--no-readable'], '-a  bb +b'],
  [['--no-readable', '--min-match=3'], '-abb +bbb'],
])('the rows of --bytes with %j', (flags, expected) => {
  const rows = compare('abb', 'bbb', '--bytes', ...flags).stdout.trimEnd();
  expect(rows.replace(/^(.).*\|(.*)\|$/gm, '$1$2').replaceAll('\n', ' ')).toBe(expected);
});

test('--min-match counts lines, so the same words stand out', () => {
  const shown = (...flags) => compare('a = b + c;\n', 'a = x + y;\n', '--color', ...flags).stdout;
  expect(shown('--min-match=9')).toBe(shown());
});

test('- is standard input', () => {
  write('old', 'a\n');
  expect(run(['old', '-'], { input: Buffer.from('a\nb\n') })).toEqual(
    differing('--- old\n+++ -\n@@ -1 +1,2 @@\n a\n+b\n'),
  );
  expect(run(['-', '-'], { input: Buffer.from('a\n') })).toEqual(EQUAL);
});

test('--graph draws lines, or the characters of a single line', () => {
  expect(compare('ABCABBA', 'CBABAC', '--graph').stdout).toMatch(/^<svg.*distance is 5/s);
  expect(compare('one\ntwo\n', 'two\n', '--graph').stdout).toMatch(/distance is 1.*>two</s);
});

test('--apply undoes --delta, and checks its base', () => {
  const { status, stdout } = compare('a\0b', Buffer.of(0, 0xff, 0x62), '--delta');
  expect(status).toBe(1);
  write('delta', Buffer.from(stdout, 'latin1'));
  expect(run(['--apply', 'old', 'delta'])).toEqual({ ...EQUAL, stdout: '\0\xffb' });
  expect(run(['--apply', 'new', 'delta'])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching('wrong base'),
  });
});

test('--version is that of the package, and the manual has every flag of --help', () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  expect(run(['--version'])).toEqual({ ...EQUAL, stdout: `mba-diff ${version}\n` });
  const manual = readFileSync(join(ROOT, 'docs/command.md'), 'utf8');
  const flags = run(['--help']).stdout.match(/--[a-z-]+/g);
  expect(flags.length).toBeGreaterThan(20);
  expect(flags.filter((flag) => !manual.includes(flag))).toEqual([]);
});

describe('trouble is one line and status 2', () => {
  beforeAll(() => {
    const random = seeded(1);
    for (const name of ['x', 'y']) write(name, randomBytes(random, 200_000));
    write('long', numbered(101));
    truncateSync(write('huge', ''), 2 ** 27 + 1);
  });

  test.each([
    ['missing x', 'missing: no such file or directory'],
    ['x \x1b[2J\n', '"\\033[2J\\n": no such file or directory'],
    ['--apply . x', '.: is a folder; give two files'],
    ['--json . .', '--json cannot take two folders: give two files'],
    ['. -', 'standard input has no name to look for in a folder'],
    ['-R x y', '--reverse needs --apply'],
    ['--apply long long', 'long is neither a unified patch nor a delta'],
    ['-a huge x', 'huge: is larger than the limit of 128 MiB for text; --bytes takes 1000 MiB'],
    ['x', 'two files are needed, not 1; see --help'],
    ['--color never x y', 'two files are needed, not 3; write --color=WHEN with ='],
    ['--nope x y', "Unknown option '--nope'; see --help"],
    ['-L -x x y', "Option '-L' argument is ambiguous; if that is its value, write --label=-x"],
    ['--words --bytes x y', '--words cannot be used with --bytes'],
    ['--json --graph x y', '--json cannot be used with --graph'],
    ['--delta -i x y', '--delta cannot be used with -i'],
    ...['-q', '--json', '--graph', '--delta', '--apply'].map((view) => [
      `${view} --min-match 2 x y`,
      `${view} cannot be used with --min-match`,
    ]),
    ['--min-match 1.5 x y', "--min-match takes a whole number, not '1.5'"],
    ['-U x x y', "-U takes a whole number, not 'x'"],
    ['--timeout=soon x y', "--timeout takes milliseconds, or seconds as in 5s, not 'soon'"],
    ['--color=red x y', "--color takes always, never or auto, not 'red'"],
    ['--json x y', 'Binary files x and y differ; use --bytes to see how'],
    [
      '--graph long long',
      'the sides have 101 and 101 elements, and an edit graph takes at most 100 a side',
    ],
    ['--apply x y', 'this is not a delta: it does not start with the bytes bd 1f'],
    ['--bytes --dmax 9 x y', 'gave up at --dmax: the distance is 9 or more'],
    [
      '--bytes --timeout 0.002s x y',
      'gave up at --timeout: the comparison takes more than 2 ms; --no-minimal is quicker',
    ],
  ])('%j', (args, message) => {
    expect(run(args.split(' '))).toEqual({
      status: 2,
      stdout: '',
      stderr: `mba-diff: ${message}\n`,
    });
  });

  (existsSync('/dev/full') ? test : test.skip)('a full disk', () => {
    const { status, stderr } = run(['-q', 'x', 'y'], {
      stdio: ['ignore', openSync('/dev/full', 'w'), 'pipe'],
    });
    expect([status, stderr]).toEqual([2, 'mba-diff: standard output: no space left on device\n']);
  });
});

test('large output is complete when piped, and a closed pipe ends it quietly', async () => {
  const text = numbered(200_000);
  const { stdout } = compare('', text);
  expect(stdout.endsWith(text.replace(/^(?=.)/gm, '+'))).toBe(true);

  const child = spawn(process.execPath, [COMMAND, '--bytes', 'old', 'new'], { cwd: folder });
  child.stdout.once('data', () => child.stdout.destroy());
  const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'close')]);
  expect([status, stderr]).toEqual([1, []]);
});

test('--no-minimal and its other names go with every view but the graph', () => {
  const [a, b] = ['one\ntwo\n', 'one\nthree\n'];
  for (const view of ['-u', '--words', '--chars', '--bytes', '--json', '-q', '--delta']) {
    expect(compare(a, b, view, '--no-minimal')).toEqual(compare(a, b, view));
  }
  for (const flag of ['-H', '--speed-large-files']) {
    expect(compare(a, b, flag)).toEqual(compare(a, b));
  }
  for (const flag of ['--graph', '--apply', '-d']) {
    expect(compare(a, b, flag, '--no-minimal').stderr).toMatch(
      `${flag} cannot be used with --no-minimal`,
    );
  }
});

test('--no-minimal settles for a longer script of large files, and a timeout names it', () => {
  const [a, b] = [1, 2].map((seed) => randomBytes(seeded(seed), 180_000));
  const distance = (...flags) =>
    JSON.parse(compare(a, b, '--bytes', '--json', ...flags).stdout).distance;
  const ratio = distance('-H') / distance();
  expect(ratio).toBeGreaterThan(1);
  expect(ratio).toBeLessThan(1.01);
  const message = (...flags) => compare(a, b, '--timeout=0', ...flags).stderr;
  expect(message('--bytes')).toMatch(/0 ms; --no-minimal is quicker\n$/);
  expect(message('--bytes', '-H')).toMatch(/0 ms\n$/);
  expect(message('--delta', '--minimal')).toMatch(/0 ms; it is quicker without --minimal\n$/);
});
