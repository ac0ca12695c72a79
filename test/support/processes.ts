import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from './calls.js';

/** A folder that lasts for the calling test file, and a way to put files in it. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'mba-diff-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const write = (name, content) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
  return { folder, write };
}

export function runNode(args, options = {}) {
  return spawnSync(process.execPath, args, {
    cwd: ROOT,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    ...options,
  });
}

/** `test`, if GNU's, git's or util-linux's `tool` is installed. Elsewhere it skips, but CI must have them all. */
export function testWith(tool) {
  const { stdout } = spawnSync(tool, ['--version'], { encoding: 'utf8' });
  return /GNU|git version|util-linux/.test(stdout ?? '') || process.env.CI ? test : test.skip;
}
