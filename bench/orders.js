// Ways to put an array or a typed array in another order.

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
