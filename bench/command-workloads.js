// Whole processes, Node's start included.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { FILES, samplePath, scratchFile, seeded } from './samples.js';

const { bin } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url)));
const command = fileURLToPath(new URL(`../${bin['mba-diff']}`, import.meta.url));

function changedLines(program, args) {
  const { error, stdout } = spawnSync(program, args, { encoding: 'latin1', maxBuffer: 2 ** 28 });
  if (error) throw error;
  return stdout.match(/\n[-+]/g).length - 1;
}

const gnuDiff = (paths, ...flags) => ({
  [`diff ${flags.join(' ')}`]: () => changedLines('diff', [...flags, ...paths]),
});
const oursOn = (paths) => ({
  'mba-diff': () => changedLines(process.execPath, [command, ...paths]),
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
  const git = () => changedLines('git', ['diff', '--no-index', '--no-color', ...paths]) - 1;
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
  return { contenders: { ...oursOn(paths), 'git diff': git, ...gnuDiff(paths, '-u') }, verify };
}

export const COMMAND_WORKLOADS = [
  ...['lodash', 'three'].map((file) => {
    const paths = FILES[file].map(samplePath);
    const contenders = { ...oursOn(paths), ...gnuDiff(paths, '--minimal', '-u') };
    return { name: `command: ${file}`, target: 1, prepare: () => ({ contenders }) };
  }),
  { name: 'command: CSV', target: 1, prepare: csv },
];
