import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { applyPatch, parsePatch, PatchError, unifiedDiff } from '../../src/index.js';
import { commandLine } from '../support/command.js';
import { outcomeOf, refusalOf, toolsIn } from '../support/patches.js';
import { stepsOf } from '../support/steps.js';
import { testWith } from '../support/processes.js';
import { awkwardFile, holds } from '../support/properties.js';
import { edited, randomList, seeded } from '../support/random.js';

const { folder, write, run } = commandLine();
const tool = (program, ...args) => spawnSync(program, args, { cwd: folder }).stdout;

const git = (...args) => tool('git', '-c', 'core.autocrlf=false', ...args);
const { commit } = toolsIn(folder);

function formatPatch(a, b, context) {
  if (a.equals(b)) return '';
  commit(a, b, 'Change f\n\n- a list\n+ of sorts');
  return git('format-patch', '--stdout', `-U${context}`, '-1', 'change');
}

describe.each([
  ['diff -U', 'diff', 80, (a, b, n) => tool('diff', `-U${n}`, write('a', a), write('b', b))],
  [
    'git diff',
    'git',
    80,
    (a, b, n) => git('diff', '--no-index', '--no-color', `-U${n}`, write('a', a), write('b', b)),
  ],
  ['git format-patch', 'git', 15, formatPatch],
  [
    'unifiedDiff',
    'diff',
    1500,
    (a, b, context) => unifiedDiff(a, b, { context, readable: context > 1 }),
  ],
])('what %s writes', (_, judge, runs, makePatch) => {
  testWith(judge)('applies and reverses exactly', () => {
    const check = (a, b, context) => {
      const patch = makePatch(a, b, context);
      expect(Buffer.from(applyPatch(a, patch))).toEqual(b);
      expect(Buffer.from(applyPatch(b, parsePatch(patch)[0] ?? '', { reverse: true }))).toEqual(a);
    };
    holds([awkwardFile, awkwardFile, fc.nat(3)], check, runs);
  });
});

testWith('patch')('on a base that has changed, what GNU patch applies gives the same here', () => {
  const random = seeded(1);
  const cases = Array.from({ length: 500 }, (_, i) => {
    const alphabet = [2, 4, 30][random(3)];
    const lines = randomList(random, random(30), alphabet);
    const [a, b, base] = [0, 1 + random(5), random(4)].map((edits) =>
      edited(random, lines, edits, alphabet)
        .map((line) => `${line}\n`)
        .join(''),
    );
    const context = random(4);
    // GNU patch ties a hunk with less context after it to the end, even if it fits at its stated line.
    const padding = 'end\n'.repeat(context);
    const name = `drifted-${i}`;
    const input = unifiedDiff(a + padding, b + padding, { context, labelA: name, labelB: name });
    return { input, base: base + padding, path: write(name, base + padding), fuzz: random(4) };
  }).filter(({ input }) => input !== '');
  for (let fuzz = 0; fuzz < 4; fuzz++) {
    const input = cases.flatMap((one) => (one.fuzz === fuzz ? one.input : [])).join('');
    const flags = ['--force', '--silent', '--no-backup-if-mismatch', `--fuzz=${fuzz}`];
    expect(spawnSync('patch', flags, { cwd: folder, input }).status).toBeLessThan(2);
  }

  const outcomes = new Set();
  for (const { input, base, path, fuzz } of cases) {
    const outcome = outcomeOf(base, input, { fuzz });
    const isRejected = existsSync(`${path}.rej`);
    if (!isRejected) expect(outcome).toBe(readFileSync(path, 'utf8'));
    // GNU patch does not look above the hunk before, as git does.
    else if (parsePatch(input)[0].hunks.length === 1) expect(outcome).toBeInstanceOf(PatchError);
    outcomes.add(isRejected);
  }
  expect([...outcomes].sort()).toEqual([false, true]);
});

const PATCH = unifiedDiff('a\nb\nc\n', 'a\nB\nc\n');
const CREATING = unifiedDiff('', 'a\n', { labelA: '/dev/null' });

test.each([
  [
    'a\nx\nc\n',
    PATCH,
    {},
    'line 3 of the patch: hunk 1 fits nowhere: at its stated place, line 2 of the file differs',
  ],
  ['a \nb\nc\n', PATCH, {}, 'line 1 of the file differs in white space'],
  [Buffer.from('é\n', 'latin1'), unifiedDiff('é\n', ''), {}, 'differs in its encoding'],
  ['a\nb\r\nc\n', PATCH, {}, 'line 2 of the file differs in its end: one has CRLF'],
  ['a\rb\rc\r', PATCH, {}, 'the lines of the file end in CR alone'],
  ['a\n', PATCH, {}, 'the file has only 1 line'],
  ['a\nB\nc\n', PATCH, {}, 'hunk 1 is already applied'],
  ['a\nb\nc\n', PATCH, { reverse: true }, 'hunk 1 is not applied, or already reversed'],
  ['a\r\nb\r\nc\r\n', PATCH, {}, 'the file has CRLF line ends, and the patch LF'],
  ['a\n', unifiedDiff('a\r\n', 'b\r\n'), {}, 'the file has LF line ends, and the patch CRLF'],
  ['\ufeffa\nb\nc\n', PATCH, {}, 'byte-order mark'],
  ['a\n', CREATING, {}, 'the patch creates a file, and this one is not empty'],
  ['a\nb\n', CREATING, { reverse: true }, 'the patch deletes a file'],
  ['', PATCH + PATCH, {}, 'line 8 of the patch: a second of 2 files starts here'],
  ['', 'Binary files a and b differ\n', {}, 'binary patch'],
  [
    '',
    'diff --git a/f b/f\nindex 1..2 100644\nGIT binary patch\nliteral 1\nIcmZPo000310RR91\n\n',
    {},
    'binary patch',
  ],
])('on %j, %j with %j is refused', (a, patch, options, message) => {
  expect(() => applyPatch(a, patch, options)).toThrow(PatchError);
  expect(() => applyPatch(a, patch, options)).toThrow(message);
});

test('the error has the hunk and the line as fields', () => {
  const twice = unifiedDiff('a\n1\n2\nb\n', 'A\n1\n2\nB\n', { context: 0 });
  expect(() => applyPatch('a\n1\n2\nx\n', parsePatch(twice)[0])).toThrow(
    expect.objectContaining({ name: 'PatchError', hunk: 2, line: 6 }),
  );
});

test('a message keeps to the line of its hunk when others are taken out', () => {
  const [file] = parsePatch(unifiedDiff('a\n1\n2\nb\n', 'A\n1\n2\nB\n', { context: 0 }));
  file.hunks.shift();
  for (const patch of [file, { ...file, hunks: [...file.hunks] }]) {
    expect(() => applyPatch('x\n', patch)).toThrow('line 6 of the patch: hunk 1 fits nowhere');
  }
});

test.each([
  ['a\nx\nc\n', 'wanted "b", found "x"'],
  ['a\n', 'wanted "b", found the end of the file'],
  ['a\r\nb\r\nc\r\n', 'wanted "a", found "a\\r"'],
  ['a\n\x1b[2J\x9b\u202e\t\nc\n', 'found "\\u001b[2J\\u009b\\u202e\\t"'],
  [`a\n${'x'.repeat(1000)}\nc\n`, `found "${'x'.repeat(60)}"...`],
])('a misfit shows the two lines: case %#', (base, lines) => {
  expect(refusalOf(base, PATCH)).toMatch(lines);
});

test.each([
  ['caf\xe9 noir', 'cafe\u0301 noir', 'U+00E9 against U+0065 U+0301'],
  ['pay', 'p\u0430y', 'U+0061 against U+0430'],
  ["it's", 'it\u2019s', 'U+0027 against U+2019'],
  ['\u2764\ufe0f', '\u2764', 'U+FE0F against nothing'],
  ['\u{1d5ba}', '\u{1d5ee}', 'U+1D5BA against U+1D5EE'],
  ['\u0430'.repeat(99), 'a'.repeat(99), 'U+0430 against U+0061'],
  ['\xe9t\xe9'.repeat(40), 'e\u0301te\u0301'.repeat(40), 'U+00E9 against U+0065 U+0301'],
])('where lines may look alike, a misfit names the code points: case %#', (wanted, found, note) => {
  expect(refusalOf(`${found}\n`, unifiedDiff(`${wanted}\n`, 'z\n'))).toMatch(
    `(first difference: ${note})`,
  );
});

test('a difference in ASCII needs no code points', () => {
  expect(refusalOf('caf\xe9 1\n', unifiedDiff('caf\xe9 2\n', 'z\n'))).toMatch(/found "caf\xe9 1"$/);
});

test('of long lines, a misfit shows the part that differs', () => {
  const [start, lead] = ['x'.repeat(1000), 'x'.repeat(20)];
  expect(refusalOf(`${start}b\n`, unifiedDiff(`${start}a\n`, 'z\n'))).toMatch(
    `wanted ..."${lead}a", found ..."${lead}b"`,
  );
});

test('fuzz alone does not show that a hunk is already applied', () => {
  expect(refusalOf('x\nB\ny\n', PATCH, { fuzz: 1 })).toMatch('fits nowhere');
  expect(refusalOf('a\nB\nc\n', PATCH, { fuzz: 1 })).toMatch('is already applied');
});

describe('where a hunk goes', () => {
  const lines = (letters) => letters.replace(/./g, '$&\n');
  const LOPSIDED = '@@ -2,4 +2,4 @@\n a\n b\n-c\n+C\n d\n';
  const [FIRST, SECOND] = [
    '@@ -2,3 +2,3 @@\n a\n-b\n+B\n c\n',
    '@@ -6,3 +6,3 @@\n x\n-y\n+Y\n z\n',
  ];

  test.each([
    ['its stated line first', '.abcd.abcd', LOPSIDED, '.abCd.abcd'],
    ['line 1 too', 'abcdXabcd', LOPSIDED.replaceAll('2,', '1,'), 'abCdXabcd'],
    ['then the end, if it has less context there', '..abcd.abcd', LOPSIDED, '..abcd.abCd'],
    ['then the nearest offset', '..abcd.abcd.', LOPSIDED, '..abCd.abcd.'],
    ['the end, if it has no context there', 'ab.ab', '@@ -1,2 +1,2 @@\n a\n-b\n+B\n', 'ab.aB'],
    ['by the offset of the hunk before', '.....abc.xyzxyz', FIRST + SECOND, '.....aBc.xYzxyz'],
    ['above the hunk before, if it has moved there', 'xyz.abc', FIRST + SECOND, 'xYz.aBc'],
  ])('%s', (_, base, patch, result) => {
    expect(outcomeOf(lines(base), patch)).toBe(lines(result));
  });

  test.each([
    ['ab.', '@@ -1,2 +1,2 @@\n a\n-b\n+B\n', 'hunk 1 fits only at an end of the file'],
    ['.abc.xyz', SECOND + FIRST, 'hunk 2 is out of order'],
    ['.abc.xyz.abc', SECOND + FIRST, 'hunk 2 is out of order'],
    ['.abc', FIRST + FIRST, 'hunk 2 overlaps the hunk before it'],
  ])('nowhere in %j', (base, patch, message) => {
    expect(refusalOf(lines(base), patch)).toMatch(message);
  });
});

test('hunks whose parts of the file are in reverse order take linear work', () => {
  const [few, many] = [500, 2000].map((count) => {
    const blocks = (word) => Array.from({ length: count }, (_, i) => `${i}\n${word}\n${i}\n.\n`);
    const patch = unifiedDiff(blocks('old').join(''), blocks('new').join(''), { context: 1 });
    const [base, result] = ['old', 'new'].map((word) => blocks(word).reverse().join(''));
    return stepsOf(() => expect(applyPatch(base, patch, { timeoutMs: 1e9 })).toBe(result));
  });
  expect(many).toBeLessThan(6 * few);
});

test('the empty patch changes nothing, and a line that is no longer the last gets its end', () => {
  expect([applyPatch('a', ''), parsePatch('')]).toEqual(['a', []]);
  expect(applyPatch('a', '@@ -1,0 +2 @@\n+b\n')).toBe('a\nb\n');
});

test('a long hunk that fits nowhere among equal lines is refused in linear work', () => {
  const half = 'x\n'.repeat(2000);
  const patch = unifiedDiff(`${half}y\n${half}`, half + half, { context: Infinity });
  const steps = stepsOf(() =>
    expect(() => applyPatch('x\n'.repeat(20_000), patch, { timeoutMs: 1e9 })).toThrow(PatchError),
  );
  expect(steps).toBeLessThan(300 * 20_000);
});

test('many hunks that need fuzz take linear work', () => {
  const [few, many] = [2000, 8000].map((count) => {
    const file = (change) =>
      Array.from({ length: count }, (_, i) => change(`${i}\n`, i % 20)).join('');
    const patch = unifiedDiff(
      file(String),
      file((line, i) => (i === 10 ? `new ${line}` : line)),
    );
    const base = file((line, i) => (i === 7 ? `other ${line}` : line));
    return stepsOf(() =>
      expect(applyPatch(base, patch, { fuzz: 1, timeoutMs: 1e9 }).match(/new/g)).toHaveLength(
        count / 20,
      ),
    );
  });
  expect(many).toBeLessThan(6 * few);
});

test('what parsePatch gave is taken as it is, if that is no more than one file', () => {
  const files = parsePatch(PATCH);
  expect(applyPatch('a\nb\nc\n', files)).toBe('a\nB\nc\n');
  expect(applyPatch('a\nB\nc\n', files, { reverse: true, recount: true })).toBe('a\nb\nc\n');
  expect(applyPatch('a\n', parsePatch(unifiedDiff('a\n', 'a\n')))).toBe('a\n');
  expect(() => applyPatch('', [...files, ...files])).toThrow(PatchError);
  expect(() => applyPatch('', [...files, ...files])).toThrow(/2 files .* one at a time$/);
  expect(() => applyPatch('', [{ hunks: [{ lines: [] }] }])).toThrow('patch[0].hunks[0].aStart');
});

test('bad arguments are named', () => {
  expect(() => applyPatch(1, '')).toThrow('a is 1');
  expect(() => applyPatch('', [PATCH])).toThrow(
    'patch is an Array: pass a string, bytes or one FilePatch',
  );
  expect(() => applyPatch('', '', { fuzz: -1 })).toThrow('fuzz is -1');
  expect(() => applyPatch('', { hunks: [{ lines: [] }] })).toThrow(
    'patch.hunks[0].aStart is undefined',
  );
  const [parsed] = parsePatch(PATCH);
  parsed.hunks[0].lines.pop();
  expect(() => applyPatch('', parsed)).toThrow('hunk 1 has other numbers of lines');
});

test('--apply takes a patch, with -R and --fuzz, and opens no file that it names', () => {
  const applied = (base, patch, ...flags) =>
    run(['--apply', ...flags, write('old', base), write('patch', patch)]);
  write('named', 'a\nb\nc\n');
  const naming = unifiedDiff('a\nb\nc\n', 'a\nB\nc\n', { labelA: 'named', labelB: 'named' });
  expect(applied('z\na\nb\nc\n', naming)).toEqual({
    status: 0,
    stdout: 'z\na\nB\nc\n',
    stderr: '',
  });
  expect(applied('a\nB\nc\n', PATCH, '-R').stdout).toBe('a\nb\nc\n');
  expect(applied('A\nb\nc\n', PATCH, '--fuzz', '1').stdout).toBe('A\nB\nc\n');
  expect(
    applied('a\nb\nc\n', Buffer.from(`\ufeff${PATCH.replaceAll('\n', '\r\n')}`, 'utf16le')).stdout,
  ).toBe('a\nB\nc\n');
  expect(applied('', naming)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching('hunk 1 fits nowhere'),
  });
  expect(applied('', PATCH.replaceAll('\n', '\r')).stderr).toMatch('its lines end in CR alone');
  expect(applied('', `\x1b[1m${PATCH}`.replaceAll('\n', '\n\x1b[0m')).stderr).toMatch(
    'colour codes',
  );
  expect(applied('a', '')).toMatchObject({
    status: 0,
    stdout: 'a',
    stderr: expect.stringMatching('is empty'),
  });
  expect(applied('', Buffer.of(0xbd, 0x1f), '-R').stderr).toMatch('a delta cannot be reversed');
});

test.each([
  ['a\nb\nc\n', PATCH.replaceAll(',3', ''), '--recount', 'a\nB\nc\n'],
  ['a\r\nb\r\nc\r\n', PATCH, '-b', 'a\r\nB\r\nc\r\n'],
  [' a\nb\nc\n', PATCH, '-w', ' a\nB\nc\n'],
])(
  '--apply names the flag that helps on %j, which a delta refuses',
  (base, patch, flag, stdout) => {
    const applied = (changes, ...flags) =>
      run(['--apply', ...flags, write('old', base), write('patch', changes)]);
    expect(applied(patch).stderr).toMatch(new RegExp(`, add ${flag}\n$`));
    expect(applied(patch, flag)).toEqual({ status: 0, stdout, stderr: '' });
    expect(applied(Buffer.of(0xbd, 0x1f), flag).stderr).toMatch(`a delta takes no ${flag}`);
  },
);

test('--recount needs --apply', () => {
  expect(run(['--recount', 'old', 'new']).stderr).toMatch('--recount needs --apply');
});
