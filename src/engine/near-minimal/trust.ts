import { allocate, NO_INTS } from '../../base/memory.js';
import { asShare, Meter } from '../../base/meter.js';
import type { Runs } from '../../base/spans.js';
import { type Comparison, partOf } from '../comparison.js';
import { scatter } from '../guide/grams.js';
import { followRule } from '../rule.js';

/** So much of any match may be chance, and counts for nothing. */
const TOLL = 8;
/** The parts that are compared to learn what matches by chance. */
const SAMPLES = 8;
const SAMPLE_LENGTH = 2048;
/** Near the right place more matches by chance than the samples show, so no less is assumed. */
const MIN_CHANCE = 0.5;
const MAX_CHANCE = 0.999;
/** The most ways that are kept open. Real files need a few dozen. */
const MAX_RIVALS = 64;

/**
 * The matched elements that make up for moving by one diagonal. If a share c of any two parts match
 * by chance, a known match saves 2(1 − c) edits an element, and a move loses c.
 */
export function detourCostOf(comparison: Comparison, meter: Meter | null): number {
  const { n, m } = comparison;
  const length = Math.min(SAMPLE_LENGTH, n, m);
  let edits = 0;
  for (let i = 1; i <= SAMPLES; i++) {
    const [x, y] = [scatter(i, n - length), scatter(i * i + SAMPLES, m - length)];
    const sample = partOf(comparison, { x, y, n: length, m: length });
    const request = { dmax: 0, script: null, workspace: NO_INTS, meter };
    edits += asShare(meter, 0, 0, () => followRule(sample, request));
  }
  const chance = Math.min(MAX_CHANCE, Math.max(MIN_CHANCE, 1 - edits / (2 * SAMPLES * length)));
  return chance / (2 * (1 - chance));
}

/**
 * The indexes of the guide's matches that are worth their detour, in order, both corners included.
 * In repetitive input the guide follows chance matches far off the diagonal, and so loses the many
 * short ones that it cannot see.
 */
export function trustedMatches(
  { x, y, length, count }: Runs,
  detourCost: number,
  meter: Meter | null,
): Int32Array {
  const last = count - 1;
  // For each match, the most that a way to its end can gain, and the match before it on that way.
  const gains = new Float64Array(count);
  const previous = allocate(count);
  const gainVia = (from: number, to: number): number =>
    gains[from] - detourCost * Math.abs(x[to] - y[to] - (x[from] - y[from]));

  // The matches that may yet be the best to come from.
  let rivals = [0];
  for (let i = 1; i <= last; i++) {
    meter?.spend(4 * rivals.length);
    if (length[i] <= TOLL && i < last) continue;
    previous[i] = rivals.reduce((best, j) => (gainVia(j, i) > gainVia(best, i) ? j : best));
    gains[i] = gainVia(previous[i], i) + length[i] - TOLL;
    rivals = rivals.filter((j) => gains[j] > gainVia(i, j));
    if (rivals.length === MAX_RIVALS) {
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
