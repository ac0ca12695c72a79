import { execFileSync } from 'node:child_process';
import { commandLine } from '../support/command.js';
import { testWith } from '../support/processes.js';

const { folder, compare } = commandLine();

const SAVED = {
  utf8: (text) => Buffer.from(text),
  latin1: (text) => Buffer.from(text, 'latin1'),
  bom: (text) => Buffer.from(`\ufeff${text}`),
  crlf: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  cr: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  utf16le: (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  utf16be: (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
};
const [OLD, NEW] = ['café\nthé\n', 'cafè\nthé\neau'];

testWith('patch').each([
  ['latin1', 'latin1'],
  ['bom', 'bom'],
  ['crlf', 'crlf'],
  ['bom', 'latin1'],
  ['utf8', 'crlf'],
])('the patch from %s to %s applies byte for byte', (from, to) => {
  const input = Buffer.from(compare(SAVED[from](OLD), SAVED[to](NEW)).stdout, 'latin1');
  const patched = execFileSync('patch', ['--binary', '--silent', '--output=-', 'old'], {
    cwd: folder,
    input,
  });
  expect(patched).toEqual(SAVED[to](NEW));
});

test.each([
  ['crlf', 'line ends (LF against CRLF)'],
  ['cr', 'line ends (LF against CR)'],
  ['bom', 'byte-order mark (none against BOM)'],
  ['latin1', 'encoding (UTF-8 against Latin-1 or Windows-1252)'],
  ['utf16le', 'encoding (UTF-8 against UTF-16LE)'],
])('the same text saved as %s differs, and the cause is named', (form, cause) => {
  for (const flag of ['-u', '-q', '--words']) {
    const { status, stderr } = compare(OLD, SAVED[form](OLD), flag);
    expect([status, stderr]).toEqual([
      1,
      expect.stringContaining(`old and new differ only in ${cause}\n`),
    ]);
  }
});

test('Windows-1252 is recognised', () => {
  expect(compare('“5 €”', Buffer.from('\x935 \x80\x94', 'latin1')).stderr).toMatch(
    'only in encoding',
  );
});

test('an unknown encoding is not given a name, and mixed line ends are explained', () => {
  expect(compare(Buffer.of(0x82, 0xa0), SAVED.utf16le('あ')).stderr).toMatch(
    '(not UTF-8 against UTF-16LE)',
  );
  expect(compare('a\r\nb\n', 'a\nb\r\n').stderr).toMatch('(CRLF mixed with LF, at other places)');
});

test('UTF-16 is shown as text, with a note', () => {
  const { status, stdout, stderr } = compare(SAVED.utf16be(OLD), SAVED.utf16be(NEW));
  expect([status, stdout]).toEqual([1, compare(OLD, NEW).stdout]);
  expect(stderr).toMatch('new is UTF-16BE, and was decoded');
});

test('what only starts like UTF-16 is binary', () => {
  expect(compare(Buffer.of(0xff, 0xfe, 0, 0, 97, 0, 0, 0), 'a').stdout).toMatch(/^Binary files/);
});

test.each([
  ['-i', '-caf\xe9\n\\ No newline at end of file\n+caf\xe8'],
  ['--words', '[-caf\xe9-]{+caf\xe8+}'],
  ['--chars', 'caf[-\xe9-]{+\xe8+}'],
])('%s keeps Latin-1 letters apart, and their bytes as they are', (flag, expected) => {
  expect(compare(SAVED.latin1('café'), SAVED.latin1('cafè'), flag).stdout).toContain(expected);
});

test('--chars understands UTF-8', () => {
  expect(Buffer.from(compare('ok 🙋', 'ok 🙌', '--chars').stdout, 'latin1').toString()).toBe(
    'ok [-🙋-]{+🙌+}\n',
  );
});

test.each([
  ['crlf', 'line ends (LF against CRLF)', '--strip-trailing-cr'],
  ['bom', 'byte-order mark (none against BOM)', '--ignore-encoding'],
  ['latin1', 'encoding (UTF-8 against not UTF-8)', '--ignore-encoding'],
  ['utf16be', 'encoding (UTF-8 against UTF-16BE)', '--ignore-encoding'],
])('%s is named beside a real edit, with the flag that ignores it', (form, cause, flag) => {
  const edited = `${OLD}eau\n`;
  expect(compare(OLD, SAVED[form](edited)).stderr).toContain(
    `old and new also differ in ${cause}\nmba-diff: to ignore that, add ${flag}\n`,
  );
  const ignoring = compare(OLD, SAVED[form](edited), flag);
  expect(ignoring.stdout.match(/^[-+]\w+/gm)).toEqual(['+eau']);
  expect(ignoring.stderr).not.toMatch('differ');
  expect(compare(OLD, SAVED[form](OLD), flag).status).toBe(0);
});

test('files that were saved alike get no note', () => {
  expect(compare(SAVED.crlf(OLD), SAVED.crlf(NEW)).stderr).toBe('');
  expect(compare('tea\n', SAVED.latin1(NEW)).stderr).toBe('');
  expect(compare('', SAVED.crlf(NEW)).stderr).toBe('');
});
