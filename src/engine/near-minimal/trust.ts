import { allocate } from '../../base/memory.js';
import { asShare, Meter } from '../../base/meter.js';
import type { Runs } from '../../base/spans.js';
import { type RawComparison, partOf } from '../comparison.js';
import { followRule } from '../rule.js';
import { scatter } from '../scatter.js';
import type { Tuning } from './tuning.js';

/** This many elements of any match may be chance, and count for nothing. */
const TOLL = 8;
/** The pairs of parts that are compared to learn what matches by chance. */
const CHANCE_SAMPLES = 8;
const MAX_CHANCE = 0.999;
/** The least share that is taken to match by chance: near the right path, more does than in samples. */
const MIN_CHANCE = 0.6;

/**
 * The length of the detour, in diagonals, through a box of n by m elements between two matches. For a
 * near move, every diagonal counts. A far move comes with unrelated text, whose chance matches grow
 * with √(nm), so a long box hides most of the move.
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

/**
 * The guide's matches that are worth their detour, in order, both corners included.
 * In repetitive input the guide follows chance matches far off the diagonal, and so loses the many
 * matches that are too short for its seeds.
 */
export function trustedMatches(
  { x, y, length, count }: Runs,
  sampledChance: number,
  tuning: Tuning,
  meter: Meter | null,
): Runs {
  // If a share c matches by chance, a known match saves 2(1 − c) edits an element, and a move loses c.
  const chance = Math.max(MIN_CHANCE, sampledChance);
  const detourCost = chance / (2 * (1 - chance));
  const last = count - 1;
  // For each match: the gain of the best route that ends with the match, and that route's previous match.
  const gains = new Float64Array(count);
  const previous = allocate(count);
  const gainVia = (from: number, to: number): number =>
    gains[from] -
    detourCost * detour(x[to] - x[from] - length[from], y[to] - y[from] - length[from], tuning);
  const isOutdone = (j: number, by: number): boolean =>
    gains[j] <= gains[by] - detourCost * Math.abs(x[j] - y[j] - (x[by] - y[by]));

  // The earlier matches that may yet be the best one for a later match to follow.
  let rivals = [0];
  for (let i = 1; i <= last; i++) {
    meter?.spend(4 * rivals.length);
    if (length[i] <= TOLL && i < last) continue;
    previous[i] = rivals.reduce((best, j) => (gainVia(j, i) > gainVia(best, i) ? j : best));
    gains[i] = gainVia(previous[i], i) + length[i] - TOLL;
    rivals = rivals.filter((j) => !isOutdone(j, i));
    if (rivals.length === tuning.maxRivals) {
      const worst = rivals.reduce((one, j) => (gainVia(j, last) < gainVia(one, last) ? j : one));
      rivals.splice(rivals.indexOf(worst), 1);
    }
    rivals.push(i);
  }

  const trusted = allocate(count);
  let first = count;
  for (let i = last; i > 0; i = previous[i]) trusted[--first] = i;
  const pick = (values: Int32Array): Int32Array =>
    trusted.subarray(first - 1).map((i) => values[i]);
  return { x: pick(x), y: pick(y), length: pick(length), count: count - first + 1 };
}
