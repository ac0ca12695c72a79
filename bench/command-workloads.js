// Whole processes, Node's start included.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { FILES, samplePath } from './samples.js';

const { bin } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url)));
const command = fileURLToPath(new URL(`../${bin['mba-diff']}`, import.meta.url));

function changedLines(program, args) {
  const { error, stdout } = spawnSync(program, args, { encoding: 'latin1', maxBuffer: 2 ** 28 });
  if (error) throw error;
  return stdout.match(/\n[-+]/g).length - 1;
}

export const COMMAND_WORKLOADS = ['lodash', 'three'].map((file) => {
  const paths = FILES[file].map(samplePath);
  const contenders = {
    'mba-diff': () => changedLines(process.execPath, [command, ...paths]),
    'diff --minimal -u': () => changedLines('diff', ['--minimal', '-u', ...paths]),
  };
  return { name: `command: ${file}`, target: 1, prepare: () => ({ contenders }) };
});
