import { join } from 'node:path';
import { ROOT } from './calls.js';
import { runNode, scratchFolder } from './processes.js';

export const COMMAND = join(ROOT, 'dist/cli.cjs');

/** Runs the built command in a scratch folder. Its standard output comes back a character a byte. */
export function commandLine() {
  const { folder, write } = scratchFolder();
  const run = (args, options = {}) => {
    const { status, stdout, stderr } = runNode([COMMAND, ...args], {
      cwd: folder,
      encoding: 'buffer',
      ...options,
    });
    return { status, stdout: stdout?.toString('latin1'), stderr: stderr.toString() };
  };
  const compare = (a, b, ...flags) => {
    write('old', a);
    write('new', b);
    return run([...flags, 'old', 'new']);
  };
  return { folder, write, run, compare };
}
