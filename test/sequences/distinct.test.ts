import { intern, internDistinct, ownKeys } from '../../src/base/intern.js';
import { Script } from '../../src/base/script.js';
import {
  arrayIdx,
  diff,
  diffItems,
  diffSequences,
  keyCmp,
  listUpdates,
  SesBuffer,
} from '../../src/index.js';
import { solveDistinct } from '../../src/plain/keys/distinct.js';
import { KeyPair } from '../../src/plain/keys/key-pair.js';
import { modelScript } from '../support/model.js';
import { counting, ORDERS } from '../support/orders.js';
import { seeded } from '../support/random.js';
import { stepsOf } from '../support/steps.js';

afterEach(() => jest.restoreAllMocks());

function byLemma(a, b) {
  const script = new Script();
  const distance = solveDistinct(
    intern(ownKeys(a), ownKeys(b), null),
    { dmax: 0, meter: null },
    script,
  );
  return distance === null ? null : script.fields.subarray(0, script.size).join();
}

/** Every list of up to `length` of the keys, with none twice. */
const arrangements = (keys, length) =>
  length === 0
    ? [[]]
    : [
        [],
        ...keys.flatMap((first) =>
          arrangements(
            keys.filter((key) => key !== first),
            length - 1,
          ).map((rest) => [first, ...rest]),
        ),
      ];

test("the lemma gives the rule's records for all short lists", () => {
  for (let n = 0; n <= 5; n++) {
    const a = counting(n);
    const wrong = arrangements(counting(7), 5).filter(
      (b) => byLemma(a, b) !== modelScript(a, b).join(),
    );
    expect(wrong).toEqual([]);
  }
});

test.each(Object.entries(ORDERS))(
  'and for longer ones, with repeated keys of one side: %s',
  (_, reorder) => {
    const random = seeded(1);
    for (let i = 0; i < 200; i++) {
      const keys = counting(random(i % 10 ? 40 : 300));
      const [a, b] = [keys, reorder(random, keys)].map((list, side) =>
        list.flatMap((key) => [[], [key, -1 - side]][random(8)] ?? [key]),
      );
      expect(byLemma(a, b)).toBe(modelScript(a, b).join());
    }
  },
);

test('a key of both lists that repeats in either is left to the search', () => {
  expect([byLemma('xaya', 'a'), byLemma('a', 'xaya')]).toEqual([null, null]);
});

test('distinct keys get the ids of the general interning, and others are left to it', () => {
  const long = 'x'.repeat(20_000);
  const a = [NaN, 0, undefined, '0', null, {}];
  const b = [-0, 'new', NaN, a[5], {}, long, undefined, 0];
  expect(internDistinct(a, b)).toEqual(intern(ownKeys(a), ownKeys(b), null));
  for (const last of [NaN, -0, long]) expect(internDistinct([...a, last], b)).toBeNull();
});

test('every function that interns uses the lemma', () => {
  const used = jest.spyOn(KeyPair.prototype, 'solveIfDistinct');
  const [a, b] = [counting(2000), counting(2000).toReversed()];
  for (const run of [listUpdates, diffSequences, diffItems]) run(a, b);
  diff(a, 0, 2000, b, 0, 2000, arrayIdx, keyCmp(String), null, 0, new SesBuffer());
  expect(used.mock.results.map(({ value }) => value)).toEqual(Array(4).fill(3998));
});

test.each(Object.entries(ORDERS))('a re-sorted list takes near-linear work: %s', (_, reorder) => {
  const [small, large] = [3000, 30_000].map((size) =>
    stepsOf(() =>
      listUpdates(counting(size), reorder(seeded(3), counting(size)), { timeoutMs: 1e6 }),
    ),
  );
  expect(large).toBeLessThan(15 * small);
});
