import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { diffLines, unifiedDiff } from '../../src/index.js';
import { scratchFolder, testWith } from '../support/processes.js';
import { awkwardFile, holds, textOf } from '../support/properties.js';

const { folder, write } = scratchFolder();

const NAMES = [
  'f',
  'two words',
  ' edges ',
  'tab\there',
  'line\nbreak',
  'q"uo\\te',
  'é中',
  'esc\x1b\x85',
];

const JUDGES = {
  patch: () => ['-p1', '--binary', '--fuzz=0', '--batch', '--no-backup-if-mismatch'],
  git: (context) => [
    '-c',
    'core.autocrlf=false',
    'apply',
    '--whitespace=nowarn',
    ...(context ? [] : ['--unidiff-zero']),
  ],
};

function applied(tool, name, a, b, options) {
  const path = write(name, a);
  const input = unifiedDiff(a, b, { ...options, labelA: `a/${name}`, labelB: `b/${name}` });
  if (input.length > 0) {
    const { status, stderr, stdout } = spawnSync(tool, JUDGES[tool](options.context), {
      cwd: folder,
      input,
    });
    expect([status, `${stderr}`]).toEqual([0, '']);
    expect(`${stdout}`).not.toMatch('Hunk');
  }
  return readFileSync(path);
}

describe.each(Object.keys(JUDGES))('%s', (tool) => {
  testWith(tool)('turns a into b, byte for byte', () => {
    const check = (a, b, context, name, readable) =>
      expect(applied(tool, name, a, b, { context, readable })).toEqual(b);
    holds(
      [awkwardFile, awkwardFile, fc.nat(3), fc.constantFrom(...NAMES), fc.boolean()],
      check,
      250,
    );
  });

  testWith(tool)('accepts a patch that ignores white space', () => {
    const spaced = textOf(['a', ' ', '\n', 'a\n', 'b\n'], 6).map((text) => Buffer.from(text));
    const check = (a, b, readable) => {
      const options = { ignoreWhitespace: 'all', context: 1, readable };
      expect(unifiedDiff(applied(tool, 'f', a, b, options), b, options)).toHaveLength(0);
    };
    holds([spaced, spaced, fc.boolean()], check, 200);
  });
});

testWith('diff')('as many lines differ as for GNU diff --minimal, under -b, -w and -i', () => {
  const text = textOf([...'aA \t\r', '\n', '\n'], 12);
  const flags = fc.constantFrom(
    ['-b', { ignoreWhitespace: 'change' }],
    ['-w', { ignoreWhitespace: 'all' }],
    ['-i', { ignoreCase: true }],
  );
  holds([text, text, flags], (a, b, [flag, options]) => {
    const { stdout } = spawnSync('diff', ['--minimal', flag, write('a', a), write('b', b)]);
    const edits = diffLines(a, b, options).reduce(
      (sum, { op, count }) => sum + (op === 1 ? 0 : count),
      0,
    );
    expect(edits).toBe(`${stdout}`.split('\n').filter((line) => /^[<>]/.test(line)).length);
  });
});

test.each([
  ['same\n', 'same\n', {}, ''],
  ['', 'a\n', {}, '--- a\n+++ b\n@@ -0,0 +1 @@\n+a\n'],
  ['a\nb\n', '', {}, '--- a\n+++ b\n@@ -1,2 +0,0 @@\n-a\n-b\n'],
  ['a\nz', 'b\nz', {}, '--- a\n+++ b\n@@ -1,2 +1,2 @@\n-a\n+b\n z\n\\ No newline at end of file\n'],
  ['a\nb\n', 'a\nx\nb\n', { context: 0 }, '--- a\n+++ b\n@@ -1,0 +2 @@\n+x\n'],
  ['x\n1\n2\nx\n', '1\n2\n', { context: 1 }, '--- a\n+++ b\n@@ -1,4 +1,2 @@\n-x\n 1\n 2\n-x\n'],
  [
    'x\n1\n2\n3\nx\n',
    '1\n2\n3\n',
    { context: 1 },
    '--- a\n+++ b\n@@ -1,2 +1 @@\n-x\n 1\n@@ -4,2 +3 @@\n 3\n-x\n',
  ],
  [
    '',
    '\n',
    { labelA: 'my file', labelB: 'x\n+++ y' },
    '--- my file\t\n+++ "x\\n+++ y"\n@@ -0,0 +1 @@\n+\n',
  ],
])('the patch from %j to %j with %j', (a, b, options, expected) => {
  expect(unifiedDiff(a, b, options)).toBe(expected);
  expect(unifiedDiff(Buffer.from(a), Buffer.from(b), options)).toEqual(
    Uint8Array.from(Buffer.from(expected)),
  );
});

test('ignoreCase on bytes understands UTF-8, and keeps other encodings apart', () => {
  const differ = (a, b, encoding) =>
    unifiedDiff(Buffer.from(a, encoding), Buffer.from(b, encoding), { ignoreCase: true }).length >
    0;
  expect([
    differ('É', 'é', 'utf8'),
    differ('Aé', 'aé', 'latin1'),
    differ('é', 'è', 'latin1'),
  ]).toEqual([false, false, true]);
});

test('300,000 changed lines overflow no stack', () => {
  expect(unifiedDiff('', 'x\n'.repeat(300_000))).toHaveLength(900_033);
});

test('bad arguments are named', () => {
  expect(() => unifiedDiff('', Buffer.alloc(0))).toThrow('b is a Uint8Array: pass a string');
  expect(() => unifiedDiff(Buffer.alloc(0), '')).toThrow('b is a string: pass bytes');
  expect(() => unifiedDiff([], [])).toThrow('a is an Array');
  expect(() => unifiedDiff('', '', { context: -1 })).toThrow('context is -1');
  expect(() => unifiedDiff('', '', { labelB: 2 })).toThrow('labelB is 2');
  expect(() => unifiedDiff(new ArrayBuffer(2 ** 29), new ArrayBuffer(1))).toThrow(
    'above the limit',
  );
});

test('a context of Infinity is the whole file', () => {
  const same = 'same\n'.repeat(9);
  expect(unifiedDiff(`${same}a\n${same}`, same + same, { context: Infinity })).toBe(
    `--- a\n+++ b\n@@ -1,19 +1,18 @@\n${' same\n'.repeat(9)}-a\n${' same\n'.repeat(9)}`,
  );
});
