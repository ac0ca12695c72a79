// One process of the first-call rows: node first-call.cjs CONTENDER [KIND A B]
// Prints the milliseconds from before loading until after one call, and the call's result.
const { readFileSync } = require('node:fs');

const [contender, kind, ...paths] = process.argv.slice(2);
const [a, b] = paths.map((path) => {
  if (kind === 'text') return readFileSync(path, 'utf8');
  return new globalThis[kind](new Uint8Array(readFileSync(path)).buffer);
});

const CONTENDERS = {
  'mba-diff': () => {
    const library = require('../../dist/cjs/index.js');
    if (!kind) return 0;
    if (kind === 'text') {
      return library.diffLines(a, b).reduce((sum, { op, count }) => sum + (op > 1 ? count : 0), 0);
    }
    const { diff, SesBuffer } = library;
    return diff(a, 0, a.length, b, 0, b.length, null, null, null, 0, new SesBuffer());
  },
  callbacks: () => {
    const { diff, SesBuffer } = require('../../dist/cjs/index.js');
    const idx = (s, i) => s[i];
    return diff(a, 0, a.length, b, 0, b.length, idx, (x, y) => x - y, null, 0, new SesBuffer());
  },
  jest: () => {
    const script = [];
    let common = 0;
    require('@jest/diff-sequences').default(
      a.length,
      b.length,
      (x, y) => a[x] === b[y],
      (length, x, y) => {
        common += length;
        script.push(length, x, y);
      },
    );
    return a.length + b.length - 2 * common;
  },
  jsdiff: () => {
    const { diffLines } = require('diff');
    if (!kind) return 0;
    return diffLines(a, b).reduce(
      (sum, { added, removed, count }) => sum + (added || removed ? count : 0),
      0,
    );
  },
  'import mba-diff': () => import('../../dist/esm/index.js').then(() => 0),
  'import jsdiff': () => import('diff').then(() => 0),
};

const start = performance.now();
Promise.resolve(CONTENDERS[contender]()).then((result) => {
  const ms = performance.now() - start;
  console.log(JSON.stringify({ ms, result }));
});
