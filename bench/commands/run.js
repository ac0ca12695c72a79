// npm run bench -- [part of a name] [--verify] [--write]
import assert from 'node:assert/strict';
import { parseArgs } from 'node:util';
import { useEveryKindOfInput } from '../baselines/contenders.js';
import { chartSvg } from '../measuring/chart.js';
import { redraw, report } from '../measuring/results.js';
import { race, threeDigits, timeText } from '../measuring/timing.js';
import { ENTRIES } from '../workloads/entries.js';
import { TABLES } from '../workloads/index.js';

const RACE_TITLES = ['workload', 'size of result', 'mba-diff, ms', 'peers, ms', 'ratio'];

const { values: flags, positionals } = parseArgs({
  options: { verify: { type: 'boolean' }, write: { type: 'boolean' } },
  allowPositionals: true,
});
const bars = [];
const rowsOf = ({ workloads, rows }) => rows ?? workloads.map(asRow);
const isChosen = ({ name }) => name.includes(positionals.join(' '));
const chosen = TABLES.map((table) => ({
  titles: RACE_TITLES,
  ...table,
  rows: rowsOf(table).filter(isChosen),
})).filter(({ rows }) => rows.length > 0);

function refuse(message) {
  console.error(message);
  process.exit(2);
}

/** A row has a name, `cells` to measure it, and perhaps `verify` to check its results. */
function asRow(workload) {
  function verify() {
    const prepared = workload.prepare();
    prepared.contenders['mba-diff']();
    return prepared.verify();
  }
  return {
    name: workload.name,
    cells: () => measure(workload),
    verify: workload.checked && verify,
  };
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
  if (charted) bars.push({ name, ratio });
  return [
    note ? `${name} (${note})` : name,
    ours.result.toLocaleString('en-US'),
    timeText(ours),
    rival.capped
      ? `none finishes in ${threeDigits(rival.ms)}`
      : theirs.map(({ text }) => text).join(', '),
    rival.capped ? '' : threeDigits(ratio),
  ];
}

function* measured(rows) {
  for (const { cells } of rows) yield cells();
}

if (flags.write && positionals.length > 0) refuse('--write is for a whole run: leave the name out');
if (chosen.length === 0) {
  const names = TABLES.flatMap(rowsOf).map(({ name }) => name);
  refuse(`No workload has that in its name:\n${names.join('\n')}`);
}
if (flags.verify) {
  // Checks our results against C's records and the stated sizes, and times nothing.
  for (const { name, verify } of chosen.flatMap(({ rows }) => rows)) {
    if (verify) console.log(`${name}: as expected`, verify() ?? '');
  }
} else {
  for (const entry of ENTRIES) useEveryKindOfInput(entry);
  for (const table of chosen) report(table, measured(table.rows));
  redraw('performance.svg', chartSvg(bars));
}
