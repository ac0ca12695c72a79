import fc from 'fast-check';
import { DIFF_MATCH, diffItems, diffSequences, editDistance } from '../../src/index.js';
import { IS_LITE } from '../support/entry.js';
import { expectTiling, holds, marked } from '../support/properties.js';
import { seeded } from '../support/random.js';
import { stepsOf } from '../support/steps.js';

const readable = true;
const digits = (max) => fc.array(fc.nat(max), { maxLength: 25, size: 'max' });
const spans = (changes) => changes.map(({ op, aEnd, bEnd }) => [op, aEnd, bEnd]);
const groups = (changes) => changes.filter(({ op }) => op !== DIFF_MATCH);

/** The changes must be a shortest script, whose every match is true. */
function expectShortest(changes, a, b, equals) {
  expectTiling(changes, a, b);
  expect(changes.map(({ op }) => op).join('')).not.toMatch(/(.)\1|32/);
  expect(groups(changes).flatMap(({ value }) => value)).toHaveLength(
    editDistance(a, b, { equals }),
  );
  const isFalse = ({ op, bStart, value }) =>
    op === DIFF_MATCH && value.some((x, i) => !equals(x, b[bStart + i]));
  expect(changes.filter(isFalse)).toEqual([]);
}

test.each([
  ['ab', 'bb', '[-a]{+b}b'],
  ['xaaaa', 'aaaaa', '[-x]{+a}aaaa'],
  ['xabab', 'yababab', '[-x]{+yab}abab'],
  ['x-abab', 'y-ababab', '[-x]{+y}-abab{+ab}'],
  ['0000000', '1000001', '[-0]{+1}00000[-0]{+1}'],
  ['000', '101', '{+1}0[-00]{+1}'],
  ['', '', ''],
])('%j to %j is %s', (a, b, expected) => {
  expect(marked(diffSequences(a, b, { readable }))).toBe(expected);
});

test('there are as many edits, in place or in no more groups, and a lone group is as far down as it goes', () => {
  const check = (a, b) => {
    const changes = diffSequences(a, b, { readable });
    expectShortest(changes, a, b, Object.is);
    // Sliding never splits a group. The comparison at fixed offsets can, but it is only taken where
    // sliding shifts more matched elements than there are edits.
    if (groups(changes).length > groups(diffSequences(a, b)).length) {
      const matches = changes.filter(({ op }) => op === DIFF_MATCH);
      expect(matches.filter(({ aStart, bStart }) => aStart !== bStart)).toEqual([]);
      expect(a).toHaveLength(b.length);
      expect(matches.flatMap(({ value }) => value).length).toBeGreaterThan(editDistance(a, b));
    }
    for (const [i, { op, value }] of changes.entries()) {
      const [before, after] = [changes[i - 1]?.op ?? DIFF_MATCH, changes[i + 1]?.op];
      if (op !== DIFF_MATCH && before === DIFF_MATCH && after === DIFF_MATCH) {
        expect(value[0]).not.toBe(changes[i + 1].value[0]);
      }
    }
  };
  check([...'0000000'], [...'1000001']);
  check([...'000'], [...'101']);
  holds([digits(2), digits(2)], check, 2000);
});

test('every kind of input is arranged alike', () => {
  holds([digits(2), digits(2)], (a, b) => {
    const expected = spans(diffSequences(a, b, { readable }));
    for (const [form, options] of [
      [(list) => list.join('')],
      [(list) => Uint8Array.from(list)],
      [(list) => Float64Array.from(list, (x) => x || NaN)],
      [(list) => list.values(), { minimal: IS_LITE }],
      [(list) => list.map((id) => ({ id })), { key: ({ id }) => id }],
      [(list) => list.map((id) => ({ id })), { equals: (x, y) => x.id === y.id }],
    ]) {
      expect(spans(diffSequences(form(a), form(b), { ...options, readable }))).toEqual(expected);
    }
  });
});

test.each([
  ['a tolerance', (x, y) => Math.abs(x - y) <= 1],
  ['an order', (x, y) => x < y],
])('every match stays true where equals is %s', (_, equals) => {
  const check = (a, b) => expectShortest(diffSequences(a, b, { equals, readable }), a, b, equals);
  holds([digits(5), digits(5)], check, 1000);
});

test('key is still called once for each element', () => {
  const key = jest.fn((char) => char.toLowerCase());
  expect(marked(diffSequences('xAaA', 'aaaa', { key, readable }))).toBe('[-x]{+a}AaA');
  expect(key).toHaveBeenCalledTimes(8);
});

test.each([32, 500, 1e9])(
  'overwritten bytes come out in place nine times in ten, where one in %i is not ff',
  (rarity) => {
    const random = seeded(1);
    const outcomes = [];
    while (outcomes.length < 200) {
      const a = new Uint8Array(1024).map(() => (random(rarity) ? 0xff : random(256)));
      const b = a.slice();
      for (let count = 1 + random(4); count > 0; count--) b[random(b.length)] = random(256);
      if (editDistance(a, b) < 2 * a.filter((byte, i) => byte !== b[i]).length) continue;
      const changes = diffSequences(a, b, { readable });
      outcomes.push(
        changes.every(({ op, aStart, bStart }) => op !== DIFF_MATCH || aStart === bStart),
      );
    }
    expect(outcomes.filter(Boolean).length).toBeGreaterThanOrEqual(180);
  },
);

test('the work on many changes among equal bytes is linear', () => {
  const [few, many] = [50_000, 200_000].map((length) => {
    const a = new Uint8Array(length).map((_, i) => (i % 500 === 0 ? 1 : 0));
    const b = a.map((byte, i) => (i % 1000 === 0 ? 2 : byte));
    const steps = (options) => stepsOf(() => diffSequences(a, b, { ...options, timeoutMs: 1e9 }));
    return steps({ readable }) - steps({});
  });
  expect(few).toBeGreaterThan(0);
  expect(many).toBeLessThan(6 * few);
});

test("items keep libmba's script", () => {
  expect(diffItems('ab', 'bb', { readable, minMatch: 9 })).toEqual(diffItems('ab', 'bb'));
});

test('readable must be a boolean', () => {
  expect(() => diffSequences([], [], { readable: 1 })).toThrow('readable is 1: pass a boolean');
});
