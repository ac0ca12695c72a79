// Compares records under settings that reach the callbacks through `context`.
import { arrayIdx, diff } from 'mba-diff';

const monday = [
  { sensor: 'hall', celsius: 20.1 },
  { sensor: 'attic', celsius: 14.0 },
  { sensor: 'cellar', celsius: 9.5 },
];
const tuesday = [
  { sensor: 'hall', celsius: 20.3 },
  { sensor: 'attic', celsius: 17.2 },
  { sensor: 'cellar', celsius: 9.5 },
];

// "Close enough" is not transitive, and cmp need not be.
function cmp(x, y, { tolerance }) {
  return x.sensor === y.sensor && Math.abs(x.celsius - y.celsius) <= tolerance ? 0 : 1;
}

for (const tolerance of [0, 0.5, 5]) {
  const d = diff(monday, 0, 3, tuesday, 0, 3, arrayIdx, cmp, { tolerance });
  console.log(`within ${tolerance} degrees: ${d} edits`);
}
