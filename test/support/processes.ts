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

const versions = new Map();

/** `test`, if GNU's, git's or util-linux's `tool` is installed. Elsewhere it skips, but CI must have them all. */
export function testWith(tool) {
  if (!versions.has(tool)) {
    versions.set(tool, spawnSync(tool, ['--version'], { encoding: 'utf8' }).stdout ?? '');
  }
  return /GNU|git version|util-linux/.test(versions.get(tool)) || process.env.CI ? test : test.skip;
}
