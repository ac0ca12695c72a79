// The kinds of input of the sweep.
import { ORDERS, withFrequent } from './orders.js';
import { edited, randomArray } from './samples.js';

export const DISTINCT = 2 ** 30;

const rate = (share) => (random, a, alphabet) => [
  a,
  edited(random, a, Math.ceil(a.length * share), alphabet),
];

/** Each makes a pair from a random array. */
export const SHAPES = {
  '0.01%': rate(0.0001),
  '0.1%': rate(0.001),
  '1%': rate(0.01),
  '10%': rate(0.1),
  unrelated: (random, a, alphabet) => [a, randomArray(random, a.length, alphabet)],
  lopsided: (random, a, alphabet) => [a, randomArray(random, Math.ceil(a.length / 50), alphabet)],
  moved: (random, a) => {
    const [from, to, end] = [0.3, 0.32, 0.7].map((share) => Math.ceil(a.length * share));
    const b = a.slice().copyWithin(from, to, end);
    b.set(a.subarray(from, to), from + end - to);
    return [a, b];
  },
  repeats: (random, a, alphabet) => {
    const periodic = a.map((_, i) => a[i % 7]);
    return [0, 1].map(() => rate(0.002)(random, periodic, alphabet)[1]);
  },
  blocks: (random, a, alphabet) => {
    const b = a.slice();
    const size = Math.ceil(a.length / 500);
    for (let i = 0; i < 5; i++) b.set(randomArray(random, size, alphabet), random(a.length - size));
    return [a, b];
  },
  sparse: (random, a, alphabet) => {
    const image = a.map((element, i) => (i % 1024 < 32 ? element : 0));
    const b = image.slice();
    for (let i = 0; i < a.length / 1000; i++) b[random(a.length)] = random(alphabet);
    return [image, b];
  },
  'repetitive text': (random, a, alphabet) => {
    // Lines of 40 elements from a stock of 50, as in a log.
    const text = a.slice();
    for (let at = 2000; at < a.length; at += 40) {
      const line = 40 * random(50);
      text.copyWithin(at, line, line + 40);
    }
    return rate(0.005)(random, text, alphabet);
  },
};

const reordered = (order) => (random, a) => [a, ORDERS[order](random, a)];
const withBlanks = (order) => (random, a) => reordered(order)(random, withFrequent(random, a, 0.1));

/** These have many shortest paths, and are timed each way round. */
export const TIED_SHAPES = {
  ...Object.fromEntries(Object.keys(ORDERS).map((order) => [order, reordered(order)])),
  'blanks, halves swapped': withBlanks('halves swapped'),
  'blanks, regrouped': withBlanks('regrouped'),
  '32 copies, sorted': (random, a) => {
    const copies = ORDERS.shuffled(
      random,
      a.map((_, i) => a[i >> 5]),
    );
    return [copies, copies.toSorted()];
  },
  zeros: (random, a) => [a.map(() => 0), a],
  'two runs': (random, a) =>
    reordered('halves swapped')(
      random,
      a.map((_, i) => (i < a.length / 2 ? 0 : 1)),
    ),
  'two periods': (random, a) => [7, 8].map((period) => a.map((_, i) => a[i % period])),
};
