// npm run bench:memory -- [--write]
// Peak memory and growth, each case in a process of its own, and what warm calls allocate.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { arrayIdx, diff, SesBuffer, strictCmp, workspaceSize } from '../../dist/esm/index.js';
import { ours, useEveryKindOfInput } from '../baselines/contenders.js';
import { counting, reordered } from '../inputs/orders.js';
import { editedPair, unrelatedPair } from '../inputs/samples.js';
import { report } from '../measuring/results.js';
import { threeDigits } from '../measuring/timing.js';

const MIB = 2 ** 20;
const CASES = {
  '16 MiB, 100 edits': () => editedPair(16 * MIB, 256, 100),
  '160 MiB, 100 edits': () => editedPair(160 * MIB, 256, 100),
  '8 MiB, 20,000 edits': () => editedPair(8 * MIB, 256, 20_000),
  '64 MiB, 10,000 edits': () => editedPair(64 * MIB, 256, 10_000),
  '1,000,000 of 4 letters, 50,000 edits': () => editedPair(1e6, 4, 50_000),
  'unrelated, 20,000 bytes each': () => unrelatedPair(20_000, 20_000, 256),
  'unrelated, 200,000 bytes each': () => unrelatedPair(200_000, 200_000, 256),
  '1,000,000 distinct integers, 100,000 edits': () => editedPair(1e6, 2 ** 30, 1e5),
  '1,000,000 distinct integers, shuffled': () => reordered('shuffled', counting(1e6)),
};

/** The number and the total size of the typed arrays that `run` makes. Views have no size. */
function allocations(run) {
  const made = { count: 0, bytes: 0 };
  const types = [Int32Array, Uint8Array, DataView];
  const construct = (Type, args) => {
    const array = new Type(...args);
    made.count++;
    if (typeof args[0] === 'number') made.bytes += array.byteLength;
    return array;
  };
  for (const Type of types) globalThis[Type.name] = new Proxy(Type, { construct });
  run();
  for (const Type of types) globalThis[Type.name] = Type;
  return made;
}

function measure(name) {
  useEveryKindOfInput();
  const [a, b] = CASES[name]();
  const before = process.memoryUsage.rss();
  const distance = ours(a, b);
  const peak = Math.max(0, 1024 * process.resourceUsage().maxRSS - before);
  const { bytes } = allocations(() => ours(a, b));
  console.log(JSON.stringify([distance, bytes / MIB, peak / MIB]));
}

function warmCalls(name, [a, b], idx, cmp) {
  const ses = new SesBuffer();
  const buf = new Int32Array(workspaceSize(a.length, b.length, 0));
  const call = () => diff(a, 0, a.length, b, 0, b.length, idx, cmp, null, 0, ses, buf);
  call();
  const { count } = allocations(() => Array.from({ length: 1000 }, call));
  console.log(`1,000 warm calls, ${name}: ${count} arrays allocated`);
  if (count > 0) process.exitCode = 1;
}

function cellsOf(name) {
  const output = execFileSync(process.execPath, [fileURLToPath(import.meta.url), name]);
  const [distance, ...mebibytes] = JSON.parse(output);
  return [name, distance.toLocaleString('en-US'), ...mebibytes.map(threeDigits)];
}

if (process.argv[2] in CASES) {
  measure(process.argv[2]);
} else {
  const table = {
    title: 'Memory',
    about:
      "Each case has a process of its own. WebAssembly's memory shows only in the last column.",
    titles: ['input', 'distance', 'all allocations, MiB', 'rise of the peak RSS, MiB'],
  };
  report(table, Object.keys(CASES).map(cellsOf));
  warmCalls('two words', ['recieve', 'receiver']);
  warmCalls('60 unrelated bytes', unrelatedPair(60, 60, 256));
  warmCalls('2,000 elements through callbacks', editedPair(2000, 256, 300), arrayIdx, strictCmp);
}
