import { editDistance } from '../../src/index.js';

afterEach(() => jest.restoreAllMocks());

/** The keys that go into a Map while `list` is compared with its reverse. */
function keysInMaps(list) {
  const set = jest.spyOn(Map.prototype, 'set');
  expect(editDistance(list, list.toReversed())).toBe(2 * list.length - 2);
  const keys = set.mock.calls.map(([key]) => key);
  set.mockRestore();
  return keys;
}

test.each([
  ['integers, which it hashes in a fixed way', 2000, (i) => i << 12],
  ['bigints that differ only above 64 bits', 2000, (i) => BigInt(i + 2) << 64n],
  ['long strings of one length', 100, (i) => `${i}`.padEnd(20_000)],
])("the runtime's Map is never given %s", (_, length, keyOf) => {
  const list = Array.from({ length }, (_, i) => keyOf(i));
  const given = new Set(keysInMaps(list));
  expect(list.filter((key) => given.has(key))).toEqual([]);
});

test('a large bigint equals its copy, and not its digits', () => {
  const list = Array.from({ length: 100 }, (_, i) => 16n ** 17_000n + BigInt(i));
  const reversed = list.toReversed();
  const [copies, digits] = [
    reversed.map((key) => key + 0n),
    reversed.map((key) => key.toString(16)),
  ];
  expect([editDistance(list, copies), editDistance(list, digits)]).toEqual([198, 200]);
});
