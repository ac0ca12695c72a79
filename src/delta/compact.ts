// `compact: true`. It starts from the guide, a short script that the engine finds in near-linear time, and
// drops the matches that take more bytes to record than they save.

import { DiffLimitError, type Limits } from '../base/limits.js';
import { allocate } from '../base/memory.js';
import { Meter } from '../base/meter.js';
import { DIFF_INSERT, DIFF_MATCH } from '../base/ops.js';
import { Script } from '../base/script.js';
import { matchesOf, type Runs } from '../base/spans.js';
import { type RawComparison, countMatches, findGuide, solve } from '#engine';
import { RECORD } from './format.js';

/** A script that takes few bytes to store, in near-linear time. */
export function compactScript(comparison: RawComparison, limits: Limits): Script {
  const { dmax, meter } = limits;
  // A match costs its own record, and at least one more for the change that it cuts in two.
  const guide = findGuide(comparison, 2 * RECORD.size);
  // If the guide has fewer edits than `dmax`, no search is needed.
  if (dmax > 0 && guide.edits() >= dmax && solve(comparison, limits) === dmax) {
    throw new DiffLimitError('dmax', dmax);
  }
  const guided = cheapestScript(matchesOf(guide, comparison.n, comparison.m, meter), meter);
  // In runs and repeats the guide may follow the wrong copy, and so miss all that stayed in place.
  return overwritingScript(comparison, storedSize(guided), meter) ?? guided;
}

function storedSize(script: Script): number {
  return RECORD.size * script.length + script.total(DIFF_INSERT);
}

/** The smallest script that matches bytes only in place; or null unless it takes under `bound` bytes. */
function overwritingScript(
  comparison: RawComparison,
  bound: number,
  meter: Meter | null,
): Script | null {
  const { n, m } = comparison;
  const end = Math.min(n, m);
  const script = new Script();
  for (let at = 0, matched = 0; at + RECORD.size < end; at++) {
    meter?.spend(RECORD.size);
    if (RECORD.size * script.length + at - matched >= bound) return null;
    // A useful match is longer than a record. So if the byte that far on differs, no start before it is useful.
    if (countMatches(comparison, at + RECORD.size, at + RECORD.size, 1) === 0) {
      at += RECORD.size;
      continue;
    }
    const length = countMatches(comparison, at, at, end - at);
    // A match at either end cuts no change in two. Any other adds a deletion and an insertion.
    const isInner = at > 0 && at + length < Math.max(n, m);
    if (length > (isInner ? 3 : 1) * RECORD.size) {
      script.appendReplacement(at - script.x, at - script.y);
      script.append(DIFF_MATCH, length);
      matched += length;
    }
    at += length;
  }
  script.appendReplacement(n - script.x, m - script.y);
  return storedSize(script) < bound ? script : null;
}

/** Keeps the runs of matches that make the delta smallest, by dynamic programming. */
function cheapestScript({ x, y, length, count }: Runs, meter: Meter | null): Script {
  // For each run, the most bytes that can be saved up to its end if it is kept, and the run before.
  const saved = new Float64Array(count);
  const previous = allocate(count);
  const changeSize = (from: number, to: number): number =>
    RECORD.size * (Number(x[to] > x[from] + length[from]) + Number(y[to] > y[from] + length[from]));
  for (let i = 1, best = 0; i < count; i++) {
    // A change takes two records unless it lies between neighbours. So the best earlier run and the last one suffice.
    const far = saved[best] - changeSize(best, i);
    const near = saved[i - 1] - changeSize(i - 1, i);
    previous[i] = far > near ? best : i - 1;
    saved[i] = Math.max(far, near) + (length[i] > 0 ? length[i] - RECORD.size : 0);
    if (saved[i] > saved[best]) best = i;
    meter?.spend(RECORD.size);
  }

  const next = allocate(count);
  for (let i = count - 1; i > 0; i = previous[i]) next[previous[i]] = i;
  const script = new Script();
  for (let from = 0; from < count - 1; from = next[from]) {
    const to = next[from];
    script.appendReplacement(x[to] - x[from] - length[from], y[to] - y[from] - length[from]);
    script.append(DIFF_MATCH, length[to]);
  }
  return script;
}
