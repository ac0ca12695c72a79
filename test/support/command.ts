import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { ROOT } from './calls.js';
import { runNode, scratchFolder } from './processes.js';

export const COMMAND = join(ROOT, 'dist/cli.cjs');

const requireBuiltIn = createRequire(COMMAND);
let program;

/** Runs the built command afresh within this process: starting Node takes far longer than most runs. */
function runWithin(folder, args) {
  const written = { 1: [], 2: [] };
  const writeSync = (fd, bytes, at, length) => {
    written[fd].push(Buffer.from(bytes.subarray(at, at + length)));
    return length;
  };
  const require = (name) => (name === 'node:fs' ? { ...fs, writeSync } : requireBuiltIn(name));
  const { env, platform, execPath } = process;
  const argv = [execPath, COMMAND, ...args];
  const standIn = { argv, env, platform, stdout: {}, stderr: {}, exit() {} };

  program ??= compileFunction(fs.readFileSync(COMMAND, 'utf8'), ['require', 'process']);
  const before = process.cwd();
  process.chdir(folder);
  try {
    program(require, standIn);
  } finally {
    process.chdir(before);
  }
  const [stdout, stderr] = [written[1], written[2]].map((pieces) => Buffer.concat(pieces));
  return { status: standIn.exitCode, stdout, stderr };
}

/**
 * Runs the built command in a scratch folder. Its standard output comes back a character a byte.
 * With `options`, which are those of `spawnSync`, it gets a process of its own.
 */
export function commandLine() {
  const { folder, write } = scratchFolder();
  const run = (args, options) => {
    const { status, stdout, stderr } = options
      ? runNode([COMMAND, ...args], { cwd: folder, encoding: 'buffer', ...options })
      : runWithin(folder, args);
    return { status, stdout: stdout?.toString('latin1'), stderr: stderr.toString() };
  };
  const compare = (a, b, ...flags) => {
    write('old', a);
    write('new', b);
    return run([...flags, 'old', 'new']);
  };
  return { folder, write, run, compare };
}
