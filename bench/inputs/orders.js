// Ways to put an array or a typed array in another order, and pairs that are made so.
import { randomArray, seeded } from './samples.js';

function sortedBy(list, rankOf) {
  const ranks = Float64Array.from(list, (_, i) => rankOf(i));
  const order = Int32Array.from(list, (_, i) => i).sort((i, j) => ranks[i] - ranks[j]);
  return list.map((_, i) => list[order[i]]);
}

export const ORDERS = {
  reversed: (random, list) => list.toReversed(),
  'halves swapped': (random, list) =>
    list.map((_, i) => list[(i + (list.length >> 1)) % list.length]),
  regrouped: (random, list) => sortedBy(list, (i) => i % 3),
  shuffled(random, list) {
    const result = list.slice();
    for (let i = list.length - 1; i > 0; i--) {
      const j = random(i + 1);
      [result[i], result[j]] = [result[j], result[i]];
    }
    return result;
  },
  'moved by up to 20': (random, list) => sortedBy(list, (i) => 100 * i + random(2000)),
  '5% moved far': (random, list) => sortedBy(list, (i) => (random(20) ? i : random(list.length))),
};

export const counting = (length) => Int32Array.from({ length }, (_, i) => i);

/** `list` with one element, like a blank line, in this share of its places. */
export const withFrequent = (random, list, share) =>
  list.map((element) => (random(1000) < 1000 * share ? 0 : element));

/** `list`, and the same in one of the `ORDERS`. */
export const reordered = (order, list) => [list, ORDERS[order](seeded(list.length), list)];

const randomBytes = (length) => randomArray(seeded(length), length, 256);
const withBlanks = (length) => withFrequent(seeded(1), counting(length), 0.1);

/** The first have few match points. The rest have many, and shortest paths that lie far apart. */
export const REORDERED_PAIRS = {
  ...Object.fromEntries(
    Object.keys(ORDERS).map((order) => [
      `1,000,000 distinct, ${order}`,
      () => reordered(order, counting(1e6)),
    ]),
  ),
  '200,000 bytes, halves swapped': () => reordered('halves swapped', randomBytes(2e5)),
  '200,000, a tenth equal, halves swapped': () => reordered('halves swapped', withBlanks(2e5)),
  '200,000, a tenth equal, regrouped': () => reordered('regrouped', withBlanks(2e5)),
  '1,000,000 zeros against random bytes': () => [new Uint8Array(1e6), randomBytes(1e6)],
  '1,000,000 random bytes against zeros': () => [randomBytes(1e6), new Uint8Array(1e6)],
};
