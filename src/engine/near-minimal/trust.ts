import { allocate } from '../../base/memory.js';
import { asShare, Meter } from '../../base/meter.js';
import type { Runs } from '../../base/spans.js';
import { type RawComparison, partOf } from '../comparison.js';
import { followRule } from '../rule.js';
import { scatter } from '../scatter.js';
import type { Tuning } from './tuning.js';

// Picks the guide's matches that make a good route. In repetitive input a guide jumps to chance matches on far
// diagonals, and so loses the many matches on the direct way that are too short for its seeds. A match is
// _trusted_ if it saves more edits than the detour to it costs, which dynamic programming decides in linear time.

/** A match of this length may be chance, so only its length beyond this counts. */
const CHANCE_LENGTH = 8;
/** How many random pieces of `a` and `b` are compared, to learn what share of the elements matches by chance. */
const CHANCE_SAMPLES = 8;
const MAX_CHANCE = 0.999;
/** The sampled share is raised to at least this, since more elements match near the right path than at random. */
const MIN_CHANCE = 0.6;

/**
 * How many diagonals of detour are charged for a box of n by m elements between two matches. Up to
 * `nearMove`, all |n − m| are. A longer move comes with unrelated text, whose chance matches grow with
 * √(nm), so it is charged only n + m − 2√(nm), which is small if both sides are long.
 */
function detour(n: number, m: number, { nearMove }: Tuning): number {
  return Math.max(Math.min(Math.abs(n - m), nearMove), n + m - 2 * Math.sqrt(n * m));
}

/** The distance of the `length` elements of each side from (x, y) on, counted from the corner of `core`. */
export function sampleEdits(
  core: RawComparison,
  x: number,
  y: number,
  length: number,
  meter: Meter | null,
): number {
  const sample = partOf(core, { x: core.x + x, y: core.y + y, n: length, m: length });
  return asShare(meter, 0, 0, () => followRule(sample, { dmax: 0, meter }, null));
}

/** The share of the elements that match by chance between two random parts of the sides. */
export function sampleChance(core: RawComparison, tuning: Tuning, meter: Meter | null): number {
  const { n, m } = core;
  const length = Math.min(tuning.sampleLength, n, m);
  let edits = 0;
  for (let i = 1; i <= CHANCE_SAMPLES; i++) {
    const [x, y] = [scatter(i, n - length), scatter(i * i + CHANCE_SAMPLES, m - length)];
    edits += sampleEdits(core, x, y, length, meter);
  }
  return Math.min(MAX_CHANCE, 1 - edits / (2 * CHANCE_SAMPLES * length));
}

/** The trusted ones among the guide's matches, in order, with both corners included. */
export function trustedMatches(
  { x, y, length, count }: Runs,
  sampledChance: number,
  tuning: Tuning,
  meter: Meter | null,
): Runs {
  // If a share c matches by chance, each element of a match saves 2(1 − c) edits, and each diagonal of detour costs c.
  const chance = Math.max(MIN_CHANCE, sampledChance);
  const detourCost = chance / (2 * (1 - chance));
  const last = count - 1;
  // For each match: the gain of the best route that ends with the match, and that route's previous match.
  const gains = new Float64Array(count);
  const previous = allocate(count);
  const gainVia = (from: number, to: number): number =>
    gains[from] -
    detourCost * detour(x[to] - x[from] - length[from], y[to] - y[from] - length[from], tuning);
  const isDominated = (j: number, by: number): boolean =>
    gains[j] <= gains[by] - detourCost * Math.abs(x[j] - y[j] - (x[by] - y[by]));

  // The earlier matches that can still be the best predecessor of a later one.
  let candidates = [0];
  for (let i = 1; i <= last; i++) {
    meter?.spend(4 * candidates.length);
    if (length[i] <= CHANCE_LENGTH && i < last) continue;
    previous[i] = candidates.reduce((best, j) => (gainVia(j, i) > gainVia(best, i) ? j : best));
    gains[i] = gainVia(previous[i], i) + length[i] - CHANCE_LENGTH;
    candidates = candidates.filter((j) => !isDominated(j, i));
    if (candidates.length === tuning.maxCandidates) {
      const worst = candidates.reduce((one, j) =>
        gainVia(j, last) < gainVia(one, last) ? j : one,
      );
      candidates.splice(candidates.indexOf(worst), 1);
    }
    candidates.push(i);
  }

  const trusted = allocate(count);
  let first = count;
  for (let i = last; i > 0; i = previous[i]) trusted[--first] = i;
  const pick = (values: Int32Array): Int32Array =>
    trusted.subarray(first - 1).map((i) => values[i]);
  return { x: pick(x), y: pick(y), length: pick(length), count: count - first + 1 };
}
