import { allocate } from '../../base/memory.js';
import { asShare, Meter } from '../../base/meter.js';
import type { Runs } from '../../base/spans.js';
import { type Comparison, partOf } from '../comparison.js';
import { followRule } from '../rule.js';
import { scatter } from '../guide/grams.js';
import type { Tuning } from './tuning.js';

/** So much of any match may be chance, and counts for nothing. */
const TOLL = 8;
/** The parts that are compared to learn what matches by chance. */
const SAMPLES = 8;
const SAMPLE_LENGTH = 2048;
const MAX_CHANCE = 0.999;

/** A way to price the box of n by m elements between two matches. */
export interface Pricing {
  /** The diagonals that it counts as a move by. */
  readonly detour: (n: number, m: number) => number;
  /** Near the right place more matches by chance than the samples show, so no less is assumed. */
  readonly minChance: number;
}

/** Every diagonal counts, as it does where the box is alike but for many small edits. */
export const CAUTIOUS: Pricing = { detour: (n, m) => Math.abs(n - m), minChance: 0.5 };
/** In an unrelated box, what matches by chance grows with √(nm), so a long one hides a move. */
export const BOLD: Pricing = { detour: (n, m) => n + m - 2 * Math.sqrt(n * m), minChance: 0.6 };

/** The share of any two parts that matches by chance. */
export function sampleChance(comparison: Comparison, meter: Meter | null): number {
  const { n, m } = comparison;
  const length = Math.min(SAMPLE_LENGTH, n, m);
  let edits = 0;
  for (let i = 1; i <= SAMPLES; i++) {
    const [x, y] = [scatter(i, n - length), scatter(i * i + SAMPLES, m - length)];
    const sample = partOf(comparison, { x, y, n: length, m: length });
    edits += asShare(meter, 0, 0, () => followRule(sample, { dmax: 0, meter }, null));
  }
  return Math.min(MAX_CHANCE, 1 - edits / (2 * SAMPLES * length));
}

/**
 * The indexes of the guide's matches that are worth their detour, in order, both corners included.
 * In repetitive input the guide follows chance matches far off the diagonal, and so loses the many
 * short ones that it cannot see.
 */
export function trustedMatches(
  { x, y, length, count }: Runs,
  sampledChance: number,
  { detour, minChance }: Pricing,
  { maxRivals }: Tuning,
  meter: Meter | null,
): Int32Array {
  // If a share c matches by chance, a known match saves 2(1 − c) edits an element, and a move loses c.
  const chance = Math.max(minChance, sampledChance);
  const detourCost = chance / (2 * (1 - chance));
  const last = count - 1;
  // For each match, the most that a way to its end can gain, and the match before it on that way.
  const gains = new Float64Array(count);
  const previous = allocate(count);
  const gainVia = (from: number, to: number): number =>
    gains[from] -
    detourCost * detour(x[to] - x[from] - length[from], y[to] - y[from] - length[from]);
  const isOutdone = (j: number, by: number): boolean =>
    gains[j] <= gains[by] - detourCost * Math.abs(x[j] - y[j] - (x[by] - y[by]));

  // The matches that may yet be the best to come from.
  let rivals = [0];
  for (let i = 1; i <= last; i++) {
    meter?.spend(4 * rivals.length);
    if (length[i] <= TOLL && i < last) continue;
    previous[i] = rivals.reduce((best, j) => (gainVia(j, i) > gainVia(best, i) ? j : best));
    gains[i] = gainVia(previous[i], i) + length[i] - TOLL;
    rivals = rivals.filter((j) => !isOutdone(j, i));
    if (rivals.length === maxRivals) {
      const worst = rivals.reduce((one, j) => (gainVia(j, last) < gainVia(one, last) ? j : one));
      rivals.splice(rivals.indexOf(worst), 1);
    }
    rivals.push(i);
  }

  const trusted = allocate(count);
  let first = count;
  for (let i = last; i > 0; i = previous[i]) trusted[--first] = i;
  return trusted.subarray(first - 1);
}
