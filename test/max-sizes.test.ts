import * as library from '../src/index.js';
import { runNode } from './support/processes.js';

// The real limits take gigabytes to reach, so all but the first test run under small ones.
jest.mock('../src/base/max-sizes.js', () => ({
  ...jest.requireActual('../src/base/max-sizes.js'),
  MAX_LIST: 100,
  MAX_ITEMS: 100,
  MAX_CHANGES: 100,
  MAX_KEYS: 100,
  MAX_STRING: 100,
}));

test('a result too long for an array is refused before it is made', () => {
  const program = "const x = new Uint8Array(120e6); require('mba-diff').lcs(x, x)";
  expect(runNode(['--input-type=commonjs', '--eval', program]).stderr).toMatch(
    'RangeError: the number of elements in the result is above the limit of 100000000',
  );
});

const { diff, diffChars, diffItems, diffSequences, lcs, listNodes, patch, unifiedDiff } = library;
const zeros = (length) => new Uint8Array(length);
const counting = (length) => Array.from({ length }, (_, i) => i);
/** Two strings whose script has `count` records. */
const alternating = (count) => {
  const a = String.fromCharCode(...counting(count).map((i) => 0x4e00 + i));
  return [a, [...a].filter((_, i) => i % 2 === 0).join('')];
};

test.each(
  Object.entries({
    lcs: (size) => lcs(zeros(size), zeros(size)),
    patch: (size) => patch(zeros(size - 1), [{ op: 'ins', pos: 0, elem: 1 }]),
    diffItems: (size) => diffItems(zeros(size), zeros(0)),
    listUpdates: (size) => library.listUpdates(zeros(size), []),
    'an iterable': (size) => diffSequences(zeros(size).values(), []),
    'the keys for equals': (size) =>
      diffSequences(zeros(size), [], { key: Number, equals: Object.is }),
    'distinct keys': (size) => diffSequences(counting(size), counting(size).reverse()),
    listNodes: (size) => listNodes(1, (node) => (node < size ? node + 1 : null)),
    diffSequences: (size) => diffSequences(...alternating(size)),
    diffChars: (size) => diffChars(...alternating(size)),
    unifiedDiff: (size) => unifiedDiff('', `${'x'.repeat(size - 28)}\n`),
    diffHunks: (size) => library.diffHunks('', '\n'.repeat(size)),
    parsePatch: (size) =>
      library.parsePatch(`@@ -0,0 +1,${size - 9} @@\n${'+\n'.repeat(size - 9)}`),
    toJSON: (size) => {
      const [a, b] = alternating(size);
      const ses = new library.SesBuffer();
      diff(a, 0, a.length, b, 0, b.length, null, null, null, 0, ses);
      return ses.toJSON();
    },
  }),
)('%s works up to its limit, and names it beyond', (_, run) => {
  expect(run(100).length).toBeGreaterThan(0);
  expect(() => run(101)).toThrow(RangeError);
  expect(() => run(101)).toThrow('above the limit of 100');
});

test('a patch of bytes is no string, so it has no such limit', () => {
  expect(unifiedDiff(zeros(0), zeros(1000).fill(10))).toHaveLength(2031);
});
