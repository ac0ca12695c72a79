// npm run bench:growth -- [--write]
// Time against size, at a constant rate of edits or in another order.
import { diffSequences } from '../../dist/esm/index.js';
import { ours, useEveryKindOfInput } from '../baselines/contenders.js';
import { growthSvg } from '../measuring/growth-chart.js';
import { counting, reordered } from '../inputs/orders.js';
import { edited, editedPair, seeded, unrelatedPair } from '../inputs/samples.js';
import { redraw, report } from '../measuring/results.js';
import { race, threeDigits } from '../measuring/timing.js';

const SIZES = [1e4, 1e5, 1e6, 1e7, 1e8];
const CAP_MS = 30_000;
const bytes = (size) => editedPair(size, 256, size / 400);
const letters = (size) => editedPair(size, 4, size / 20);
const unrelated = (size) => unrelatedPair(size, size, 256);
const periodic = (period) => (size) => {
  const random = seeded(size);
  const base = Uint8Array.from({ length: size }, (_, i) => i % period);
  return [0, 1].map(() => edited(random, base, size / 100, 256));
};
const distinct = (order) => (size) => reordered(order, counting(size));
const nearMinimal = (a, b) => diffSequences(a, b, { minimal: false });
/** Each has a name, a function, its input, and perhaps a largest size, to stay within memory. */
const SERIES = [
  ['bytes, 0.25% edited', ours, bytes],
  ['4 letters, 5% edited', ours, letters],
  ['distinct, reversed', ours, distinct('reversed'), 1e7],
  ['distinct, shuffled', ours, distinct('shuffled'), 1e7],
  ['unrelated bytes', ours, unrelated],
  ['unrelated, minimal: false', nearMinimal, unrelated],
  ['periodic, minimal: false', nearMinimal, periodic(7)],
  ['zeros, minimal: false', nearMinimal, periodic(1)],
];

useEveryKindOfInput();
const lines = SERIES.map(([name, run, make, largest = Infinity]) => {
  const points = [];
  for (const size of SIZES) {
    if (size > largest || points.at(-1)?.ms > CAP_MS / 8) break;
    const [a, b] = make(size);
    const [{ ms, capped }] = race([{ run: () => run(a, b), capMs: CAP_MS }]);
    if (capped) break;
    points.push({ size, ms });
  }
  return { name, points, dashed: run === nearMinimal };
});
report(
  {
    title: 'Time against size',
    about: `Milliseconds, for so many elements a side. An empty cell is not run, for its time or its memory.
      The periodic input and the zeros have 1% of each side edited.`,
    titles: ['input', ...SIZES.map(threeDigits)],
  },
  lines.map(({ name, points }) => [
    name,
    ...SIZES.map((_, i) => (points[i] ? threeDigits(points[i].ms) : '')),
  ]),
);
redraw('growth.svg', growthSvg(lines, SIZES));
