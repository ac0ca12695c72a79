import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { applyPatch, parsePatch, PatchError, unifiedDiff } from '../../src/index.js';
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
