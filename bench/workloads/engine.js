// A workload's `prepare` returns its contenders, ours first. Each returns the size of its result,
// and `verify`, if there is one, throws unless our latest result is right. A workload that is
// `checked` is verified by `--verify`, and one that is `inexact` lets the sizes differ.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { diff, workspaceSize } from '../../dist/esm/index.js';
import { fastMyersDiff, jest, jestDistance, ours, ses } from '../baselines/contenders.js';
import {
  editedPair,
  FILES,
  internedLines,
  readBytes,
  readText,
  unrelatedPair,
} from '../inputs/samples.js';

/** What C libmba 0.9.1 returned. A digest is the start of the SHA-256 of the flat records. */
const LIBMBA = {
  jquery: { records: 991, digest: '91060ac69b9eae4a', cmpCalls: 2_305_328 },
  lodash: { records: 5972, digest: '247e7b523619ccaf', cmpCalls: 116_898_152 },
  three: { records: 8382, digest: 'd2e29b8b399a14cd', cmpCalls: 86_361_901 },
  jqueryPatch: { records: 99, digest: '258c70eac891796a' },
  jqueryMin: { records: 7547, digest: '2125871833978119' },
};

function verifyRecords({ records, digest }) {
  const flat = [...ses].flatMap(({ op, off, len }) => [op, off, len]);
  assert.equal(ses.length, records);
  assert.equal(createHash('sha256').update(flat.join()).digest('hex').slice(0, 16), digest);
}

const contenders = (a, b, idx, cmp) => ({
  'mba-diff': () => ours(a, b, idx, cmp),
  jest: () => jest(a, b),
  'fast-myers-diff': () => fastMyersDiff(a, b),
});

function raw(name, load, known) {
  const verify = known && (() => verifyRecords(known));
  return {
    name,
    charted: true,
    checked: Boolean(known),
    prepare: () => ({ contenders: contenders(...load()), verify }),
  };
}

const lines = (file) => raw(`lines: ${file}`, () => internedLines(FILES[file]), LIBMBA[file]);
const bytes = (name, file) => raw(`bytes: ${name}`, () => FILES[file].map(readBytes), LIBMBA[file]);

function callbacks(file) {
  const prepare = () => {
    const [a, b] = internedLines(FILES[file]);
    const idx = (s, i) => s[i];
    const verify = () => {
      let calls = 0;
      ours(a, b, idx, (x, y) => (calls++, x - y));
      verifyRecords(LIBMBA[file]);
      assert.ok(calls <= LIBMBA[file].cmpCalls, `${calls} calls of cmp are more than C's`);
      return `${Math.round((100 * calls) / LIBMBA[file].cmpCalls)}% of C's cmp calls`;
    };
    return { contenders: contenders(a, b, idx, (x, y) => x - y), verify };
  };
  return { name: `callbacks: ${file}`, charted: true, checked: true, prepare };
}

function spelling() {
  const words = readText('word-list/words.txt').split('\n');
  const word = 'recieve';
  const dmax = 4;
  const buf = new Int32Array(workspaceSize(word.length, 100, dmax));
  return {
    contenders: {
      'mba-diff': () => {
        let sum = 0;
        for (const entry of words) {
          sum += diff(
            word,
            0,
            word.length,
            entry,
            0,
            entry.length,
            null,
            null,
            null,
            dmax,
            null,
            buf,
          );
        }
        return sum;
      },
      jest: () => words.reduce((sum, entry) => sum + Math.min(dmax, jestDistance(word, entry)), 0),
    },
  };
}

export const ENGINE_WORKLOADS = [
  lines('jquery'),
  lines('lodash'),
  lines('three'),
  bytes('jquery.js', 'jqueryPatch'),
  bytes('jquery.min.js', 'jqueryMin'),
  raw('16 MiB, 100 edits', () => editedPair(16 << 20, 256, 100)),
  raw('dna 1%', () => editedPair(100_000, 4, 1000)),
  raw('dna 15%', () => editedPair(100_000, 4, 15_000)),
  raw('unrelated', () => unrelatedPair(20_000, 20_000, 256)),
  raw('lopsided', () => unrelatedPair(50_000, 50, 256)),
  raw('ten elements', () => editedPair(10, 26, 3)),
  { name: 'spelling', charted: true, prepare: spelling },
  ...['jquery', 'lodash', 'three'].map(callbacks),
];
