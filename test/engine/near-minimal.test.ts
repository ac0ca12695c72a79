import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as library from '../../src/index.js';
import { ROOT } from '../support/calls.js';
import { plainDistance } from '../support/model.js';
import { runNode } from '../support/processes.js';
import { edited, randomBytes, randomList, randomPair, seeded } from '../support/random.js';
import { stepsOf } from '../support/steps.js';

const { applyPatch, diffItems, diffLines, diffSequences, editDistance, patch, unifiedDiff } =
  library;
const quickly = { minimal: false };
const editsOf = (changes) =>
  changes.reduce((sum, { op, value, count = value.length }) => sum + (op > 1 ? count : 0), 0);
const asLines = (list) => Array.from(list, (value) => `${value}\n`).join('');
const joined = (...parts) => new Uint8Array(Buffer.concat(parts));

/** Checks that the changes turn the bytes `a` into `b`, and counts their edits. */
function checkedEdits(a, b, options = {}) {
  const changes = diffSequences(a, b, { ...quickly, ...options });
  const without = (op) => Buffer.concat(changes.filter((c) => c.op !== op).map((c) => c.value));
  expect([without(3).equals(a), without(2).equals(b)]).toEqual([true, true]);
  return editsOf(changes);
}

/** `source` with about one element in `every` left out, and as many put in. */
function frayed(random, source, every, alphabet) {
  const result = [];
  for (const element of source) {
    if (random(every)) result.push(element);
    if (!random(every)) result.push(random(alphabet));
  }
  return Uint8Array.from(result);
}

const SHAPES = {
  unrelated: (random, size) => [randomBytes(random, size), randomBytes(random, size)],
  periodic: (random, size) => {
    const base = Uint8Array.from({ length: size }, (_, i) => i % 7);
    return [frayed(random, base, 25, 256), frayed(random, base, 25, 256)];
  },
  'zero-filled': (random, size) => [0, 1].map(() => frayed(random, new Uint8Array(size), 25, 256)),
  'dense edits and a long insertion': (random, size) => {
    const a = randomBytes(random, size).map((byte) => byte & 3);
    const [b, added] = [frayed(random, a, 12, 4), randomBytes(random, size >> 2)];
    return [a, joined(b.subarray(0, size >> 1), added, b.subarray(size >> 1))];
  },
  'unrelated, but for a few far copies': (random, size) => {
    const [a, b] = [0, 1].map(() => randomBytes(random, size).map((byte) => byte & 3));
    for (let at = 0; at < size / 3; at += 5000) b.set(a.subarray(at, at + 200), at + (size >> 1));
    return [a, b];
  },
};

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

test.each(Object.entries(SHAPES))('%s: the script is valid, and within 2%%', (_, make) => {
  const [a, b] = make(seeded(2), 250_000);
  expect(checkedEdits(a, b)).toBeLessThanOrEqual(1.02 * editDistance(a, b));
});

test('the script is valid for seeded mixtures of all those shapes', () => {
  const random = seeded(3);
  const makers = Object.values(SHAPES);
  for (let i = 0; i < 5; i++) {
    const parts = [SHAPES.unrelated(random, 90_000)];
    for (let count = 0; count < 4; count++) {
      const [same, pair] = [randomBytes(random, random(90_000)), makers[random(5)](random, 40_000)];
      parts.splice(random(parts.length + 1), 0, [same, same], random(2) ? pair : pair.reverse());
    }
    const [a, b] = [0, 1].map((side) => joined(...parts.map((pair) => pair[side])));
    expect(checkedEdits(a, b)).toBeGreaterThan(90_000);
  }
});

test('large input that the exact search takes quickly gets a minimal script', () => {
  const random = seeded(4);
  const a = randomBytes(random, 2_000_000);
  const b = frayed(random, a, 300, 256);
  for (const at of [300_000, 1_500_000]) b.set(randomBytes(random, 20_000), at);
  expect(checkedEdits(a, b)).toBe(editDistance(a, b));

  const ids = randomList(random, 60_000, 2 ** 30);
  const sorted = ids.toSorted((x, y) => x - y);
  expect(diffItems(ids, sorted, quickly)).toHaveLength(editDistance(ids, sorted));
});

test.each(['unrelated', 'periodic', 'zero-filled'])('%s: the work is linear', (shape) => {
  const [small, large] = [400_000, 1_200_000].map((size) => {
    const [a, b] = SHAPES[shape](seeded(5), size);
    return stepsOf(() => diffSequences(a, b, { ...quickly, timeoutMs: 1e9 }));
  });
  expect(large).toBeLessThan(4.5 * small);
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

test('dmax limits the true distance', () => {
  const [a, b] = SHAPES.unrelated(seeded(7), 180_000);
  const distance = editDistance(a, b);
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

test('it is refused with equals, and editDistance and lcs stay exact', () => {
  for (const run of [diffSequences, diffItems]) {
    expect(() => run([], [], { ...quickly, equals: Object.is })).toThrow(
      new TypeError('minimal: false has to hash the elements: pass key in place of equals'),
    );
  }
  expect(() => diffLines('', '', { minimal: 0 })).toThrow('minimal is 0: pass a boolean');
  const [a, b] = SHAPES.unrelated(seeded(7), 180_000);
  expect(2 * library.lcs(a, b, quickly).length).toBe(360_000 - editDistance(a, b, quickly));
  expect(editDistance(a, b, quickly)).toBeLessThan(checkedEdits(a, b));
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

  test("leaves the default with libmba's records", () => {
    const padding = Array(40_000).fill('x');
    const [a, b] = ['cc', 'ac'].map((end) => [...padding, ...end]);
    expect(diffLines(asLines(a), asLines(b)).map(({ op, count }) => [op, count])).toEqual(
      diffSequences(a.join(''), b.join('')).map(({ op, value }) => [op, value.length]),
    );
  });
});

describe('where only boilerplate matches, and the guide follows far copies of it', () => {
  const path = join(ROOT, 'node_modules/typescript/lib/lib.dom.d.ts');
  const a = new Uint8Array(readFileSync(path).subarray(0, 1e6));
  const b = a.filter((byte) => byte !== 32);

  test('deletions alone are still minimal', () => {
    expect(checkedEdits(a, b)).toBe(a.length - b.length);
  });

  test('other edits among them stay near the minimum', () => {
    const other = frayed(seeded(1), b, 100, 256);
    expect(checkedEdits(a, other)).toBeLessThan(1.2 * editDistance(a, other));
  });
});
