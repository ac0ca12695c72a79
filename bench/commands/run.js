// npm run bench -- [part of a name] [--verify] [--chart]
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { chartSvg } from '../measuring/chart.js';
import { COMMAND_WORKLOADS } from '../workloads/command.js';
import { CONTAINER_WORKLOADS } from '../workloads/containers.js';
import { useEveryKindOfInput } from '../baselines/contenders.js';
import { ENGINE_WORKLOADS } from '../workloads/engine.js';
import { ENTRIES, LIVE_LIST_TABLE, WORDS_TABLE } from '../workloads/entries.js';
import { EVERYDAY_WORKLOADS, printEverydayTable, verifyEveryday } from '../workloads/everyday.js';
import { FIRST_CALL_WORKLOADS } from '../workloads/first-call.js';
import { DELTA_WORKLOADS, LARGE_WORKLOADS, NEAR_MINIMAL_WORKLOADS } from '../workloads/large.js';
import { LIST_WORKLOADS } from '../workloads/lists.js';
import { ROW_WORKLOADS } from '../workloads/rows.js';
import { SIZE_TABLE } from '../workloads/sizes.js';
import { TEXT_WORKLOADS } from '../workloads/text.js';
import { race, threeDigits, timeText } from '../measuring/timing.js';

const { values: flags, positionals } = parseArgs({
  options: { verify: { type: 'boolean' }, chart: { type: 'boolean' } },
  allowPositionals: true,
});
const all = [
  ...ENGINE_WORKLOADS,
  ...CONTAINER_WORKLOADS,
  ...LIST_WORKLOADS,
  ...LARGE_WORKLOADS,
  ...NEAR_MINIMAL_WORKLOADS,
  ...DELTA_WORKLOADS,
  ...TEXT_WORKLOADS,
  ...ROW_WORKLOADS,
  ...FIRST_CALL_WORKLOADS,
  ...COMMAND_WORKLOADS,
];
const isChosen = ({ name }) => name.includes(positionals.join(' '));
const workloads = all.filter(isChosen);
const everyday = EVERYDAY_WORKLOADS.filter(isChosen);
const TABLES = [SIZE_TABLE, WORDS_TABLE, LIVE_LIST_TABLE];
const tableRows = TABLES.flatMap(({ rows }) => rows);
if (workloads.length + everyday.length === 0 && !tableRows.some(isChosen)) {
  const names = [...all, ...EVERYDAY_WORKLOADS, ...tableRows].map(({ name }) => name);
  console.error(`No workload has that in its name:\n${names.join('\n')}`);
  process.exit(2);
}

/** Checks our results against C's records and the stated sizes, and times nothing. */
function verifyAll() {
  for (const { name, prepare } of workloads.filter(({ checked }) => checked)) {
    const { contenders, verify } = prepare();
    contenders['mba-diff']();
    console.log(`${name}: as expected`, verify() ?? '');
  }
  for (const workload of everyday) {
    verifyEveryday(workload);
    console.log(`${workload.name}: as expected`);
  }
}

function measure({ name, charted, prepare, inexact, capOf, timer = race }) {
  const { contenders, verify } = prepare();
  const names = Object.keys(contenders);
  const [ours, ...times] = timer(
    names.map((each, i) => ({ run: contenders[each], capMs: i > 0 && capOf?.(each) })),
  );
  const note = verify?.();
  const theirs = times.map((time, i) => {
    const { ms, result, capped } = time;
    const peer = names[i + 1];
    if (!inexact && !capped) {
      assert.equal(result, ours.result, `${peer} found another size on ${name}`);
    }
    const size = inexact && !capped ? ` (size ${result.toLocaleString('en-US')})` : '';
    return { peer, ms, capped, text: `${peer} ${capped ? 'over ' : ''}${timeText(time)}${size}` };
  });
  const [rival] = theirs.toSorted((x, y) => x.ms - y.ms);
  const ratio = rival.ms / ours.ms;
  const cells = [
    note ? `${name} (${note})` : name,
    ours.result.toLocaleString('en-US'),
    timeText(ours),
    rival.capped
      ? `none finishes in ${threeDigits(rival.ms)}`
      : theirs.map(({ text }) => text).join(', '),
    rival.capped ? '' : threeDigits(ratio),
  ];
  console.log(`| ${cells.join(' | ')} |`);
  return { name, ratio, charted };
}

function printTable() {
  console.log('\n| workload | size of result | mba-diff, ms | peers, ms | ratio |');
  console.log('| --- | --: | --: | --- | --: |');
  const rows = workloads.map(measure);
  if (flags.chart) {
    writeFileSync(
      new URL('../../docs/performance.svg', import.meta.url),
      chartSvg(rows.filter(({ charted }) => charted)),
    );
  }
}

function printChosenRows({ titles, rows }) {
  if (!rows.some(isChosen)) return;
  const print = (cells) => console.log(`| ${cells.join(' | ')} |`);
  console.log();
  print(titles);
  print(titles.map((_, i) => (i > 0 ? '--:' : '---')));
  for (const { cells } of rows.filter(isChosen)) print(cells());
}

if (flags.verify) {
  verifyAll();
} else {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
  for (const entry of ENTRIES) useEveryKindOfInput(entry);
  TABLES.forEach(printChosenRows);
  if (workloads.length > 0) printTable();
  if (everyday.length > 0) printEverydayTable(everyday);
}
