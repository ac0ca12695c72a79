// npm run bench:keys. keyCmp against a plain cmp, across lengths and edits. V8 inlines a callback
// only while it has seen no other in its place, so each setting has a process of its own.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { arrayIdx, diff, keyCmp, SesBuffer } from '../dist/esm/index.js';
import { edited, randomArray, seeded } from './samples.js';
import { race } from './timing.js';

/** The length and the edits. */
const LISTS = [
  [10, 2],
  [100, 0],
  [100, 5],
  [100, 30],
  [200, 30],
  [1000, 10],
  [1000, 100],
  [10_000, 0],
  [10_000, 100],
  [10_000, 1000],
];
/** Short lists are timed in batches of so many elements. */
const BATCH = 20_000;

const random = seeded(1);
const ses = new SesBuffer();

function listsOf(length, edits, keyOf) {
  return Array.from({ length: BATCH / length }, () => {
    const ids = randomArray(random, length, 2 ** 30);
    return [ids, edited(random, ids, edits, 2 ** 30)].map((side) =>
      Array.from(side, (id) => ({ key: keyOf(id) })),
    );
  });
}

function diffAll(pairs, idx, cmp) {
  for (const [a, b] of pairs) diff(a, 0, a.length, b, 0, b.length, idx, cmp, null, 0, ses);
}

/** Uses other callbacks first, as a large program would have. */
function useOthers(keyOf) {
  const copyOf = (callback, i) => new Function(`return ${callback} // ${i}`)();
  for (let i = 0; i < 3; i++) {
    for (const pairs of [listsOf(20, 3, keyOf), listsOf(1000, 100, keyOf)]) {
      for (const idx of [arrayIdx, copyOf((list, at) => list[at], i)]) {
        diffAll(pairs, idx, keyCmp(copyOf((element) => element.key, i)));
        diffAll(
          pairs,
          idx,
          copyOf((x, y) => (x.key === y.key ? 0 : 1), i),
        );
      }
    }
  }
}

function ratios(callbacks, keys, access) {
  const keyOf = keys === 'strings' ? (id) => `row ${id}` : (id) => id;
  if (callbacks === 'many') useOthers(keyOf);
  const idx = access === 'arrayIdx' ? arrayIdx : (list, at) => list[at];
  const cmps = [keyCmp((element) => element.key), (x, y) => (x.key === y.key ? 0 : 1)];
  return LISTS.map(([length, edits]) => {
    const pairs = listsOf(length, edits, keyOf);
    const [ours, plain] = race(cmps.map((cmp) => ({ run: () => diffAll(pairs, idx, cmp) })));
    return (plain.ms / ours.ms).toFixed(2);
  });
}

const printRow = (cells) => console.log(`| ${cells.join(' | ')} |`);

if (process.argv.length > 2) {
  const setting = process.argv.slice(2);
  printRow([setting.join(', '), ...ratios(...setting)]);
} else {
  printRow(['callbacks, keys, idx', ...LISTS.map((list) => list.join('/'))]);
  printRow(['---', ...LISTS.map(() => '--:')]);
  for (const callbacks of ['one', 'many']) {
    for (const keys of ['strings', 'numbers']) {
      for (const access of ['arrayIdx', 'own']) {
        const args = [fileURLToPath(import.meta.url), callbacks, keys, access];
        execFileSync(process.execPath, args, { stdio: 'inherit' });
      }
    }
  }
}
