// Large input, against version 0.1.0. The peers run too, as far as the time cap lets them.
import assert from 'node:assert/strict';
import * as fossil from 'fossil-delta';
import { applyDelta, createDelta } from '../dist/esm/index.js';
import { fastMyersDiff, jest, ours } from './contenders.js';
import { LARGE_PAIRS, MIB, rewrittenBlocks, sparseImage } from './large-samples.js';
import { RELEASED, released } from './released.js';
import { editedPair, FILES, readBytes, unrelatedPair } from './samples.js';

const PEER_CAP_MS = 2000;
const FOSSIL_CAP_MS = 5000;
const RELEASED_CAP_MS = 30_000;

function againstReleased([name, target, load]) {
  const prepare = () => {
    const [a, b] = load();
    return {
      contenders: {
        'mba-diff': () => ours(a, b),
        [RELEASED]: () => released(a, b),
        jest: () => jest(a, b),
        'fast-myers-diff': () => fastMyersDiff(a, b),
      },
    };
  };
  const capOf = (peer) => (peer === RELEASED ? RELEASED_CAP_MS : PEER_CAP_MS);
  return { name, target, prepare, against: RELEASED, capOf };
}

/** @param most the bytes that our delta may have */
function delta(name, load, most = Infinity) {
  const prepare = () => {
    const [a, b] = load();
    const compact = () => createDelta(a, b, { compact: true });
    const verify = () => {
      assert.equal(Buffer.compare(applyDelta(a, compact()), b), 0);
      assert.ok(compact().length <= most, `the delta of ${name} has more than ${most} bytes`);
    };
    return {
      contenders: {
        'mba-diff': () => compact().length,
        'fossil-delta': () => fossil.createDelta(a, b).length,
      },
      verify,
    };
  };
  return {
    name: `delta: ${name}`,
    prepare,
    inexact: true,
    checked: most < Infinity,
    capOf: () => FOSSIL_CAP_MS,
  };
}

export const LARGE_WORKLOADS = LARGE_PAIRS.map(([name, ...rest]) =>
  againstReleased([`large: ${name}`, ...rest]),
);

export const KERNEL_WORKLOADS = [
  ['kernel: unrelated, 200,000', 4, () => unrelatedPair(200_000, 200_000, 256)],
  ['kernel: unrelated, 20,000', 2, () => unrelatedPair(20_000, 20_000, 256)],
  ['kernel: 200,000 of 4 letters, 50,000 edits', 2, () => editedPair(200_000, 4, 50_000)],
  ['kernel: jquery.min.js', 1.5, () => FILES.jqueryMin.map(readBytes)],
].map(againstReleased);

export const DELTA_WORKLOADS = [
  delta('three', () => FILES.three.map(readBytes), 400_000),
  delta('jquery.min.js', () => FILES.jqueryMin.map(readBytes), 55_000),
  delta('24 MiB, 6 rewritten', () => rewrittenBlocks(24 * MIB, 6, MIB), 1.01 * 6 * MIB),
  delta('unrelated, 2 MiB', () => unrelatedPair(2 * MIB, 2 * MIB, 256)),
  delta('unrelated, 20 MiB', () => unrelatedPair(20 * MIB, 20 * MIB, 256)),
  delta('zeros, 2 MiB', () => sparseImage(2 * MIB, 200)),
  delta('zeros, 20 MiB', () => sparseImage(20 * MIB, 2000)),
];
