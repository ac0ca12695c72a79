import * as library from '../../src/index.js';
import { plainDistance } from '../support/model.js';
import { editsOf, SHAPES } from '../support/near-minimal.js';
import { counting } from '../support/orders.js';
import { runNode } from '../support/processes.js';
import { edited, randomList, randomPair, seeded } from '../support/random.js';
import { stepsOf } from '../support/steps.js';

const { applyPatch, diffItems, diffLines, diffSequences, editDistance, patch, unifiedDiff } =
  library;
const quickly = { minimal: false };
const asLines = (list) => Array.from(list, (value) => `${value}\n`).join('');

/** Checks that the changes turn the bytes `a` into `b`, and counts their edits. */
function checkedEdits(a, b, options = {}) {
  const changes = diffSequences(a, b, { ...quickly, ...options });
  const without = (op) => Buffer.concat(changes.filter((c) => c.op !== op).map((c) => c.value));
  expect([without(3).equals(a), without(2).equals(b)]).toEqual([true, true]);
  return editsOf(changes);
}

test('on small input every function gives a minimal script', () => {
  const random = seeded(1);
  for (let i = 0; i < 300; i++) {
    const [a, b] = randomPair(random, random(i % 10 ? 40 : 600));
    const distance = plainDistance(a, b);
    const options = { ...quickly, readable: i % 2 === 0 };
    expect(editsOf(diffSequences(a, b, { ...quickly, key: String }))).toBe(distance);
    expect(editsOf(diffLines(asLines(a), asLines(b), options))).toBe(distance);
    expect(patch(a, diffItems(a, b, quickly))).toEqual(b);
    expect(library.listUpdates(a, b, quickly)).toEqual(library.listUpdates(a, b));
    for (const name of ['diffWords', 'diffChars', 'diffHunks', 'unifiedDiff']) {
      const exact = library[name](asLines(a), asLines(b), { ...options, minimal: true });
      expect(library[name](asLines(a), asLines(b), options)).toEqual(exact);
    }
  }
});

test('a regrouped list gets the fewest steps', () => {
  const keys = counting(200_000);
  const regrouped = [...keys.filter((key) => key % 3 === 0), ...keys.filter((key) => key % 3)];
  expect(library.listUpdates(keys, regrouped, quickly).length).toBe(66_666);
});

test('the script is the same without WebAssembly, and after other calls', () => {
  const digestAfter = (prelude) => {
    const program = `
      const { createHash } = require('crypto');
      const noise = (seed) => createHash('shake256', { outputLength: 250000 }).update(seed).digest().map((byte) => byte & 7);
      const [a, b] = [noise('a'), noise('b')];
      b.set(a.subarray(0, 9000), 70000);
      const { diffSequences, editDistance } = require('mba-diff');
      ${prelude};
      const changes = diffSequences(a, b, { minimal: false });
      const edits = changes.reduce((sum, { op, value }) => sum + (op > 1 ? value.length : 0), 0);
      const ends = changes.map(({ op, aEnd, bEnd }) => [op, aEnd, bEnd]).join();
      console.log(edits, createHash('sha256').update(ends).digest('hex'), exact);`;
    return runNode(['--input-type=commonjs', '--eval', program]).stdout.trim().split(' ');
  };
  const [edits, digest, exact] = digestAfter('const exact = editDistance(a, b)');
  expect(Number(edits)).toBeGreaterThan(Number(exact));
  for (const prelude of ['', 'delete globalThis.WebAssembly']) {
    expect(digestAfter(`const exact = 0; ${prelude}`)).toEqual([edits, digest, '0']);
  }
});

test('long texts work with readable and the options that ignore things', () => {
  const [a, b] = SHAPES.unrelated(seeded(6), 180_000).map((bytes) => asLines(bytes));
  expect(applyPatch(a, unifiedDiff(a, b, { ...quickly, readable: true }))).toBe(b);
  const ignoring = { ...quickly, ignoreWhitespace: 'all', stripTrailingCr: true };
  expect(editsOf(diffLines(a, b.replaceAll('\n', ' \r\n'), ignoring))).toBe(
    editsOf(diffLines(a, b, quickly)),
  );
});

test('dmax limits the true distance, and editDistance and lcs stay exact', () => {
  const [a, b] = SHAPES.unrelated(seeded(7), 180_000);
  const distance = editDistance(a, b, quickly);
  expect(2 * library.lcs(a, b, quickly).length).toBe(360_000 - distance);
  expect(checkedEdits(a, b, { dmax: distance + 1 })).toBeGreaterThan(distance);
  for (const dmax of [9, distance]) {
    expect(() => diffSequences(a, b, { ...quickly, dmax })).toThrow(`distance is ${dmax} or more`);
  }
});

test('it is polled, and reports its progress', () => {
  const [a, b] = SHAPES.unrelated(seeded(8), 180_000);
  let now = 0;
  const clock = jest.spyOn(performance, 'now').mockImplementation(() => (now += 20));
  const fractions = [];
  diffSequences(a, b, { ...quickly, onProgress: (fraction) => fractions.push(fraction) });
  expect(() => diffSequences(a, b, { ...quickly, timeoutMs: now / 2 })).toThrow(/by timeoutMs$/);
  clock.mockRestore();
  expect(new Set(fractions.map((fraction) => Math.floor(10 * fraction))).size).toBeGreaterThan(8);
});

test('it is refused with equals', () => {
  for (const run of [diffSequences, diffItems]) {
    expect(() => run([], [], { ...quickly, equals: Object.is })).toThrow(
      new TypeError('minimal: false has to hash the elements: pass key in place of equals'),
    );
  }
  expect(() => diffLines('', '', { minimal: 0 })).toThrow('minimal is 0: pass a boolean');
});

describe('dropping what the other side lacks', () => {
  /** Lines of which every fifth is new. */
  const exported = (lines, side) =>
    Array.from({ length: lines }, (_, i) => (i % 5 ? `field ${i % 5}\n` : `id ${i} ${side}\n`));

  test('keeps the distance, with dmax around it too', () => {
    const random = seeded(9);
    for (let i = 0; i < 12; i++) {
      const base = randomList(random, i % 2 ? 40_000 : 1500, [3, 50, 30_000][i % 3]);
      const [a, b] = [-1, 1].map((side) =>
        edited(random, base, 300, 50).map((id) => (random(9) ? id : side * (1e6 + random(1e6)))),
      );
      const distance = editDistance(Int32Array.from(a), Int32Array.from(b));
      const readably = (dmax) => diffLines(asLines(a), asLines(b), { readable: true, dmax });
      for (const dmax of [0, 100, distance, distance + 1]) {
        expect(editDistance(a, b, { dmax })).toBe(Math.min(distance, dmax || distance));
        if (dmax > 0 && dmax <= distance) {
          expect(() => readably(dmax)).toThrow(`is ${dmax} or more`);
        } else expect(editsOf(readably(dmax))).toBe(distance);
      }
      const written = unifiedDiff(asLines(a), asLines(b), { readable: true });
      expect(applyPatch(asLines(a), written) === asLines(b)).toBe(true);
    }
  });

  test('makes the work on an export with new ids linear', () => {
    for (const run of [
      (a, b, options) => diffLines(a.join(''), b.join(''), { ...options, readable: true }),
      editDistance,
    ]) {
      const [small, large] = [50_000, 250_000].map((lines) =>
        stepsOf(() => run(exported(lines, 'a'), exported(lines, 'b'), { timeoutMs: 1e9 })),
      );
      expect(large).toBeLessThan(5.5 * small);
    }
  });

  test('leaves minimal: false next to nothing to search on such an export', () => {
    const [a, b] = ['a', 'b'].map((side) => exported(100_000, side).join(''));
    const workWith = (options) => stepsOf(() => diffLines(a, b, { ...options, timeoutMs: 1e9 }));
    expect(workWith(quickly)).toBeLessThan(workWith({ readable: true }));
  });

  test("leaves the default with libmba's records", () => {
    const padding = Array(40_000).fill('x');
    const [a, b] = ['cc', 'ac'].map((end) => [...padding, ...end]);
    expect(diffLines(asLines(a), asLines(b)).map(({ op, count }) => [op, count])).toEqual(
      diffSequences(a.join(''), b.join('')).map(({ op, value }) => [op, value.length]),
    );
  });
});
