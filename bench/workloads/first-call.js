// Loading and one call, each time in a new process. Node's own start is left out.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { editedPair, FILES, internedLines, samplePath, scratchFile } from '../inputs/samples.js';

const PROCESSES = 21;
/** So many milliseconds of a slow contender are enough. */
const ENOUGH_MS = 3000;
const program = fileURLToPath(new URL('first-call.cjs', import.meta.url));

const inNewProcess =
  (...args) =>
  () =>
    JSON.parse(execFileSync(process.execPath, [program, ...args], { encoding: 'utf8' }));

/** The median of each contender's processes, which take turns. */
function timer(contenders) {
  const runs = contenders.map(() => []);
  for (let round = 0; round < PROCESSES; round++) {
    runs.forEach(
      (list, i) => round * (list[0]?.ms ?? 0) < ENOUGH_MS && list.push(contenders[i].run()),
    );
  }
  return runs.map((list) => list.sort((x, y) => x.ms - y.ms)[list.length >> 1]);
}

const row = (name, contenders) => ({
  name,
  timer,
  prepare: () => ({ contenders: contenders() }),
});

const firstCall = (name, load, ours = 'mba-diff') =>
  row(`first call: ${name}`, () => {
    const pair = load();
    const args = [
      pair[0].constructor.name,
      ...pair.map((side, i) => scratchFile(`side${i}`, side)),
    ];
    return { 'mba-diff': inNewProcess(ours, ...args), jest: inNewProcess('jest', ...args) };
  });

export const FIRST_CALL_WORKLOADS = [
  row('first load: require', () => ({
    'mba-diff': inNewProcess('mba-diff'),
    jsdiff: inNewProcess('jsdiff'),
  })),
  row('first load: import', () => ({
    'mba-diff': inNewProcess('import mba-diff'),
    jsdiff: inNewProcess('import jsdiff'),
  })),
  firstCall('lines, jquery', () => internedLines(FILES.jquery)),
  firstCall('lines, three', () => internedLines(FILES.three)),
  firstCall('16 MiB, 100 edits', () => editedPair(16 << 20, 256, 100)),
  firstCall('dna 1%', () => editedPair(100_000, 4, 1000)),
  firstCall('callbacks, jquery', () => internedLines(FILES.jquery), 'callbacks'),
  row('first call: diffLines, jquery', () => {
    const args = ['text', ...FILES.jquery.map(samplePath)];
    return {
      'mba-diff': inNewProcess('mba-diff', ...args),
      jsdiff: inNewProcess('jsdiff', ...args),
    };
  }),
];
