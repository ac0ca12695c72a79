// Ways to put a list in another order.

const sortedBy = (list, rankOf) =>
  list
    .map((element, i) => [rankOf(i), element])
    .sort(([x], [y]) => x - y)
    .map(([, element]) => element);

export const ORDERS = {
  reversed: (random, list) => list.toReversed(),
  'the halves swapped': (random, list) => sortedBy(list, (i) => (i < list.length / 2 ? 1 : 0)),
  regrouped: (random, list) => sortedBy(list, (i) => i % 3),
  shuffled: (random, list) => sortedBy(list, () => random(2 ** 30)),
  'each moved a little': (random, list) => sortedBy(list, (i) => 4 * i + random(30)),
  'some moved far': (random, list) => sortedBy(list, (i) => (random(20) ? i : random(list.length))),
};

export const counting = (length) => Array.from({ length }, (_, i) => i);

/** Distinct elements, but for this share of them, which are all equal. */
export const withFrequent = (random, length, share) =>
  counting(length).map((i) => (random(1000) < 1000 * share ? -1 : i));
