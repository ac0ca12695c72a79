import assert from 'node:assert/strict';
import fc from 'fast-check';
import { DIFF_DELETE, DIFF_INSERT } from '../../src/index.js';

/** Checks a property on seeded input. */
export function holds(arbitraries, check, numRuns = 300) {
  fc.assert(
    fc.property(...arbitraries, (...values) => void check(...values)),
    { seed: 2004, numRuns },
  );
}

export const textOf = (pieces, maxLength = 20) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((list) => list.join(''));

/**
 * The changes must tile both inputs, and their values must be the slices that they name. This runs for
 * each change of thousands of pairs, where `expect` would take most of the time.
 */
export function expectTiling(changes, a, b) {
  let [x, y] = [0, 0];
  for (const { op, aStart, aEnd, bStart, bEnd, value } of changes) {
    assert.deepEqual([aStart, bStart], [x, y]);
    assert.deepEqual(value, op === DIFF_INSERT ? b.slice(bStart, bEnd) : a.slice(aStart, aEnd));
    if (op === DIFF_INSERT) assert.equal(aEnd, x);
    if (op === DIFF_DELETE) assert.equal(bEnd, y);
    [x, y] = [aEnd, bEnd];
  }
  assert.deepEqual([x, y], [a.length, b.length]);
}

/** Text changes in one line, as `kept[-deleted]{+inserted}`. */
export function marked(changes) {
  return changes.map(({ op, value }) => [value, `[-${value}]`, `{+${value}}`][op - 1]).join('');
}

const LINES = [
  'a\n',
  'b\n',
  'a\r\n',
  '\n',
  '-- x\n',
  '++ y\n',
  '\\ z\n',
  '@@ -1 +1 @@\n',
  '\f\r.\xe2\x80\xa8\n',
  'caf\xe9\n',
  '\xef\xbb\xbf',
  'same\n'.repeat(7),
];
/** The bytes of a file whose lines could be taken for parts of a patch. */
export const awkwardFile = fc
  .tuple(textOf(LINES, 8), fc.constantFrom('', '', 'a', 'a\r'))
  .map(([lines, last]) => Buffer.from(lines + last, 'latin1'));
