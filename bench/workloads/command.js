// Whole processes, Node's start included.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import {
  jsonExports,
  reorderedTables,
  stampedExports,
  TABLE_ORDERS,
  unrelatedLogs,
} from '../inputs/large-samples.js';
import { FILES, samplePath, scratchFile, seeded } from '../inputs/samples.js';
import { threeDigits } from '../measuring/timing.js';

const { bin } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url)));
const command = fileURLToPath(new URL(`../../${bin['mba-diff']}`, import.meta.url));

function changedLines(program, args) {
  const { error, stdout } = spawnSync(program, args, { encoding: 'latin1', maxBuffer: 2 ** 28 });
  if (error) throw error;
  return stdout.match(/\n[-+]/g).length - 1;
}

const gnuDiff = (paths, ...flags) => ({
  [`diff ${flags.join(' ')}`]: () => changedLines('diff', [...flags, ...paths]),
});
const runOurs = (...args) => changedLines(process.execPath, [command, ...args]);
const gitDiff = (paths) => ({
  'git diff': () => changedLines('git', ['diff', '--no-index', '--no-color', ...paths]) - 1,
});

/** Two exports of a table, in which one row of fifty has a new amount. */
function csvFiles(rows) {
  const random = seeded(rows);
  const [a, b] = [[], []];
  for (let id = 0; id < rows; id++) {
    const start = `${id},user${random(1e6)},${'ABCD'[random(4)]},`;
    const amount = random(1e6);
    a.push(`${start}${amount}\n`);
    b.push(`${start}${random(50) ? amount : amount + 1}\n`);
  }
  return [scratchFile('a.csv', a.join('')), scratchFile('b.csv', b.join(''))];
}

function csv() {
  const paths = csvFiles(3_000_000);
  const verify = () => {
    const report = scratchFile(
      'peak.cjs',
      "process.on('exit', () => console.error(process.resourceUsage().maxRSS));",
    );
    const { stderr } = spawnSync(process.execPath, ['--require', report, command, ...paths], {
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    return `peak ${Math.round(Number(stderr) / 1024)} MiB`;
  };
  return {
    contenders: { 'mba-diff': () => runOurs(...paths), ...gitDiff(paths), ...gnuDiff(paths, '-u') },
    verify,
  };
}

/** git and GNU diff run with their defaults, which settle for a longer script. */
function besideGitAndGnu(name, load, ...flags) {
  const prepare = () => {
    const paths = load().map((text, i) => scratchFile(`side${i}`, text));
    const ours = () => runOurs(...flags, ...paths);
    const verify = () => {
      const start = performance.now();
      const minimum = runOurs(...paths);
      return `the minimum is ${minimum}, in ${threeDigits(performance.now() - start)} ms`;
    };
    return {
      contenders: { 'mba-diff': ours, ...gitDiff(paths), ...gnuDiff(paths, '-u') },
      verify: flags.length > 0 ? verify : undefined,
    };
  };
  return { name: ['command', ...flags].join(' ') + `: ${name}`, prepare, inexact: true };
}

export const COMMAND_WORKLOADS = [
  ...['lodash', 'three'].map((file) => {
    const paths = FILES[file].map(samplePath);
    const contenders = {
      'mba-diff': () => runOurs(...paths),
      ...gnuDiff(paths, '--minimal', '-u'),
    };
    return { name: `command: ${file}`, prepare: () => ({ contenders }) };
  }),
  { name: 'command: CSV', prepare: csv },
  besideGitAndGnu('JSON, new ids', () => jsonExports(1e6, false)),
  besideGitAndGnu('records, new stamps', () => stampedExports(150_000)),
  ...Object.entries(TABLE_ORDERS).map(([order, reorder]) =>
    besideGitAndGnu(`table, ${order}`, () => reorderedTables(300_000, reorder)),
  ),
  besideGitAndGnu('JSON, all values new', () => jsonExports(1e6, true), '--no-minimal'),
  besideGitAndGnu('unrelated logs', () => unrelatedLogs(500_000), '--no-minimal'),
];
