// Large input. The peers run as far as the time cap lets them.
import assert from 'node:assert/strict';
import fastDiff from 'fast-diff';
import * as fossil from 'fossil-delta';
import { applyDelta, createDelta, DIFF_MATCH, diffSequences } from '../../dist/esm/index.js';
import { fastMyersDiff, jest, ours } from '../baselines/contenders.js';
import {
  BUILD_PAIRS,
  DENSE_PAIR,
  LARGE_PAIRS,
  MIB,
  REAL_PAIRS,
  rewrittenBlocks,
  sparseImage,
} from '../inputs/large-samples.js';
import { REORDERED_PAIRS } from '../inputs/orders.js';
import { FILES, readBytes, unrelatedPair } from '../inputs/samples.js';

const PEER_CAP_MS = 2000;
const FOSSIL_CAP_MS = 5000;
const FAST_DIFF_CAP_MS = 20_000;

function exact(name, load, distance) {
  const prepare = () => {
    const [a, b] = load();
    let found;
    return {
      contenders: {
        'mba-diff': () => (found = ours(a, b)),
        jest: () => jest(a, b),
        'fast-myers-diff': () => fastMyersDiff(a, b),
      },
      verify: () => assert.equal(found, distance ?? found),
    };
  };
  return { name, prepare, capOf: () => PEER_CAP_MS };
}

/** Each byte is a character, since fast-diff takes only strings. */
function nearMinimal(name, load, distance) {
  const prepare = () => {
    const [a, b] = load().map((bytes) => Buffer.from(bytes).toString('latin1'));
    const length = (texts) => texts.reduce((sum, text) => sum + text.length, 0);
    let edits;
    return {
      contenders: {
        'mba-diff': () => {
          const changes = diffSequences(a, b, { minimal: false });
          return (edits = length(changes.map(({ op, value }) => (op === DIFF_MATCH ? '' : value))));
        },
        'fast-diff': () => length(fastDiff(a, b).map(([op, text]) => (op ? text : ''))),
      },
      verify: () => `${(edits / distance).toFixed(4)} × the minimum`,
    };
  };
  return { name: `minimal: false, ${name}`, prepare, inexact: true, capOf: () => FAST_DIFF_CAP_MS };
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

export const LARGE_WORKLOADS = [
  ...Object.entries(LARGE_PAIRS).map(([name, load]) => exact(`large: ${name}`, load)),
  ...Object.entries(REORDERED_PAIRS).map(([name, load]) => exact(`reordered: ${name}`, load)),
  ...[...REAL_PAIRS, ...BUILD_PAIRS].map(([name, distance, load]) =>
    exact(`real: ${name}`, load, distance),
  ),
];

export const NEAR_MINIMAL_WORKLOADS = [...REAL_PAIRS, DENSE_PAIR].map(([name, distance, load]) =>
  nearMinimal(name, load, distance),
);

export const DELTA_WORKLOADS = [
  delta('three', () => FILES.three.map(readBytes), 400_000),
  delta('jquery.min.js', () => FILES.jqueryMin.map(readBytes), 55_000),
  delta('24 MiB, 6 rewritten', () => rewrittenBlocks(24 * MIB, 6, MIB), 1.01 * 6 * MIB),
  delta('unrelated, 2 MiB', () => unrelatedPair(2 * MIB, 2 * MIB, 256)),
  delta('zeros, 20 MiB', () => sparseImage(20 * MIB, 2000)),
];
