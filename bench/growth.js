// npm run bench:growth -- [--chart]
// Time against size, at a constant rate of edits.
import { writeFileSync } from 'node:fs';
import { ours, useEveryKindOfInput } from './contenders.js';
import { growthSvg } from './growth-chart.js';
import { RELEASED, released } from './released.js';
import { editedPair, unrelatedPair } from './samples.js';
import { race, threeDigits } from './timing.js';

const SIZES = [1e4, 1e5, 1e6, 1e7, 1e8];
const CAP_MS = 16_000;
const bytes = (size) => editedPair(size, 256, size / 400);
const letters = (size) => editedPair(size, 4, size / 20);
const SERIES = [
  ['bytes, 0.25% edited', ours, bytes],
  [`the same in ${RELEASED}`, released, bytes],
  ['4 letters, 5% edited', ours, letters],
  [`the same in ${RELEASED}`, released, letters],
  ['unrelated bytes', ours, (size) => unrelatedPair(size, size, 256)],
];

useEveryKindOfInput();
console.log(
  `| input | ${SIZES.map(threeDigits).join(' | ')} |\n| --- |${' --: |'.repeat(SIZES.length)}`,
);
const lines = SERIES.map(([name, run, make]) => {
  const points = [];
  for (const size of SIZES) {
    const [a, b] = make(size);
    const [{ ms, capped }] = race([{ run: () => run(a, b), capMs: CAP_MS }]);
    if (capped) break;
    points.push({ size, ms });
  }
  console.log(
    `| ${name} | ${SIZES.map((_, i) => (points[i] ? threeDigits(points[i].ms) : '')).join(' | ')} |`,
  );
  return { name, points, dashed: run === released };
});
if (process.argv.includes('--chart')) {
  writeFileSync(new URL('../docs/growth.svg', import.meta.url), growthSvg(lines, SIZES));
}
