import { DiffLimitError, type Limits } from '../base/limits.js';
import { allocate } from '../base/memory.js';
import { Meter } from '../base/meter.js';
import { DIFF_MATCH } from '../base/ops.js';
import { Script } from '../base/script.js';
import { matchesOf, type Runs } from '../base/spans.js';
import { type Comparison, findGuide, solve } from '#engine';
import { RECORD } from './format.js';

/** A match costs its own record, and at least one more for the change that it cuts in two. */
const MATCH_TOLL = 2 * RECORD.size;

/** A script that takes few bytes to store, in near-linear time. */
export function compactScript(comparison: Comparison, limits: Limits): Script {
  const { dmax, meter } = limits;
  const guide = findGuide(comparison, MATCH_TOLL);
  // If the guide has fewer edits than `dmax`, no search is needed.
  if (dmax > 0 && guide.edits() >= dmax && solve(comparison, limits) === dmax) {
    throw new DiffLimitError('dmax', dmax);
  }
  return cheapestScript(matchesOf(guide, comparison.n, comparison.m, meter), meter);
}

/** Keeps the runs that make the delta smallest. */
function cheapestScript({ x, y, length, count }: Runs, meter: Meter | null): Script {
  // For each run, the most bytes that can be saved up to its end if it is kept, and the run before.
  const saved = new Float64Array(count);
  const previous = allocate(count);
  const changeSize = (from: number, to: number): number =>
    RECORD.size * (Number(x[to] > x[from] + length[from]) + Number(y[to] > y[from] + length[from]));
  for (let i = 1, best = 0; i < count; i++) {
    // Only a change between neighbours can do with fewer than two records.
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
