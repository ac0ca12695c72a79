// Large files that are alike: the input that proved anchors and compact deltas are for.
import { published } from './packed.js';
import {
  editedPair,
  FILES,
  randomArray,
  readBytes,
  readText,
  seeded,
  unrelatedPair,
} from './samples.js';

export const KIB = 2 ** 10;
export const MIB = 2 ** 20;

const bytesOf = (text) => new Uint8Array(Buffer.from(text));

export function joined(...parts) {
  return new Uint8Array(Buffer.concat(parts));
}

/** Random bytes, and a copy in which `count` blocks of `size` at random places are rewritten. */
export function rewrittenBlocks(length, count, size) {
  const random = seeded(length + count);
  const a = randomArray(random, length, 256);
  const b = a.slice();
  const places = new Set();
  while (places.size < count) places.add(random(Math.floor(length / size)) * size);
  for (const place of places) b.set(randomArray(random, size, 256), place);
  return [a, b];
}

/** Rows with 24 hex digits, which are rewritten in every hundredth. */
export function database(records) {
  const random = seeded(records);
  const hex = () => Array.from({ length: 24 }, () => random(16).toString(16)).join('');
  const rows = Array.from({ length: records }, (_, id) => [id, hex(), random(1e5)]);
  const changed = rows.map(([id, key, sum]) => [id, id % 100 === 50 ? hex() : key, sum]);
  return [rows, changed].map((table) => bytesOf(table.map((row) => `${row}\n`).join('')));
}

export function renamedIdentifier() {
  const source = readText('typescript-5.4.5/lib/typescript.js');
  return [source, source.replaceAll('sourceFile', 'srcUnit')].map(bytesOf);
}

export function insertedAndRemoved() {
  const random = seeded(7);
  const a = randomArray(random, 4 * MIB, 256);
  const added = randomArray(random, 100_000, 256);
  return [a, joined(a.subarray(0, 1e6), added, a.subarray(1e6, 3e6), a.subarray(3.1e6))];
}

export function oneBlock() {
  const random = seeded(8);
  const a = randomArray(random, 16 * MIB, 256);
  const b = a.slice();
  b.set(randomArray(random, 20_000, 256), 5 * MIB);
  return [a, b];
}

/** An image of zeros with a little data in every eighth page, and a copy with some bytes set. */
export function sparseImage(length, edits) {
  const random = seeded(length + edits);
  const a = new Uint8Array(length);
  for (let at = 0; at + 512 <= length; at += 32 * KIB) a.set(randomArray(random, 512, 256), at);
  const b = a.slice();
  for (let i = 0; i < edits; i++) b[random(length)] = 1 + random(255);
  return [a, b];
}

export const LARGE_PAIRS = {
  '8 MiB, 20,000 edits': () => editedPair(8 * MIB, 256, 20_000),
  '1,000,000 of 4 letters, 50,000 edits': () => editedPair(1e6, 4, 50_000),
  '64 MiB, 10,000 edits': () => editedPair(64 * MIB, 256, 10_000),
  'database, 1% of the rows': () => database(150_000),
  'typescript.js, a name changed': renamedIdentifier,
  '4 MiB, 16 pages rewritten': () => rewrittenBlocks(4 * MIB, 16, 4 * KIB),
  '4 MiB, 100 kB in and 100 kB out': insertedAndRemoved,
  '16 MiB, 20 kB rewritten': oneBlock,
  'unrelated, 200,000': () => unrelatedPair(200_000, 200_000, 256),
};

/** Two releases of real files, as bytes, with their distance. */
export const REAL_PAIRS = [
  ['sql-wasm.wasm', 59_318, () => published('sql.js', ['1.10.2', '1.10.3'], 'dist/sql-wasm.wasm')],
  ['three.module.js', 251_330, () => FILES.three.map(readBytes)],
  [
    'react-dom.development.js',
    531_276,
    () => published('react-dom', ['16.14.0', '17.0.2'], 'cjs/react-dom.development.js'),
  ],
  ['tsc.js', 434_750, () => published('typescript', ['5.4.5', '5.5.2'], 'lib/tsc.js')],
  ['caniuse-lite.tar', 680_428, () => published('caniuse-lite', ['1.0.30001600', '1.0.30001620'])],
  ['esbuild', 491_994, () => published('@esbuild/linux-x64', ['0.21.4', '0.21.5'], 'bin/esbuild')],
];

/** A large WebAssembly module and a native library. Only the exact search is timed on them. */
export const BUILD_PAIRS = [
  [
    'pyodide.asm.wasm',
    646_435,
    () => published('pyodide', ['0.26.1', '0.26.2'], 'pyodide.asm.wasm'),
  ],
  [
    'rollup.node',
    563_604,
    () =>
      published('@rollup/rollup-linux-x64-gnu', ['4.22.4', '4.22.5'], 'rollup.linux-x64-gnu.node'),
  ],
];

/** The real pair on which `minimal: false` is slowest. Its distance alone takes over a minute. */
export const DENSE_PAIR = [
  'tailwind.css',
  2_491_020,
  () => published('tailwindcss', ['2.1.4', '2.2.19'], 'dist/tailwind.css'),
];

/** Two exports of so many lines of JSON. Every record has a new id, or with `anew` all new values. */
export function jsonExports(lines, anew) {
  const [first, second] = [seeded(1), seeded(anew ? 2 : 1)];
  return [first, second].map((random, side) => {
    const records = Array.from({ length: Math.floor(lines / 7) }, (_, i) => ({
      id: 2 * i + side,
      name: `user${random(1e5)}`,
      team: random(200),
      score: random(1e4),
      active: random(2) === 0,
    }));
    return `${JSON.stringify(records, null, 2)}\n`;
  });
}

/** Two unrelated logs, with 2,000 distinct lines of which some are far more common. */
export function unrelatedLogs(lines) {
  const random = seeded(lines);
  const line = () => `GET /page/${random(1 + random(1 + random(2000)))} 200\n`;
  return [0, 1].map(() => Array.from({ length: lines }, line).join(''));
}

/** Two exports of so many records of four lines. Every record has a new stamp. */
export function stampedExports(records) {
  const random = seeded(records);
  const bodies = Array.from(
    { length: records },
    (_, id) => `- id: ${id}\n  name: user${random(1e6)}\n  plan: ${'ABCD'[random(4)]}\n`,
  );
  return [Date.UTC(2024, 0), Date.UTC(2024, 1)].map((start) =>
    bodies.map((body, i) => `${body}  stamp: ${new Date(start + 7 * i).toISOString()}\n`).join(''),
  );
}

/** Other orders for a table that is sorted by its ids. */
export const TABLE_ORDERS = {
  'sorted by amount': (rows) => rows.toSorted((x, y) => x.amount - y.amount),
  'sorted by team': (rows) => rows.toSorted((x, y) => x.team.localeCompare(y.team)),
  reversed: (rows) => rows.toReversed(),
};

/** A table as CSV, and the same rows after `reorder`. */
export function reorderedTables(length, reorder) {
  const random = seeded(length);
  const rows = Array.from({ length }, (_, id) => ({
    id,
    name: `user${random(1e6)}`,
    team: 'ABCD'[random(4)],
    amount: random(1e6),
  }));
  return [rows, reorder(rows)].map((table) =>
    table.map((row) => `${Object.values(row)}\n`).join(''),
  );
}
