import type { Limits } from '../base/limits.js';
import { allocate } from '../base/memory.js';
import { DIFF_MATCH } from '../base/ops.js';
import { Script } from '../base/script.js';
import { BACKWARD, FORWARD, limitOf } from './box.js';
import type { ComparisonOf } from './comparison.js';
import { vArraysSize, Myers, NEARLY_SQUARE } from './myers.js';
import type { Pair } from './pairs.js';
import { WatchedPair } from './watched-pair.js';
import { Workspace } from './workspace.js';

/** A search is tried with a slack of 0, 8, 264, 8456 and so on. Each is so much wider that the failed ones cost little. */
const widened = (slack: number): number => 32 * slack + 8;
/** The first slack where the lengths are alike. A narrower search is no quicker, and this one needs no allocation. */
const WIDE_SLACK = 264;

/**
 * libmba's `diff`: returns the distance, capped at `dmax`, and writes the records.
 *
 * @param script empty, and left so if `dmax` is reached; null for the distance alone
 * @param buf memory for the search, which need not be enough
 */
export function search(
  comparison: ComparisonOf<Pair>,
  { dmax, meter }: Limits,
  script: Script | null,
  buf: Int32Array,
): number {
  const { n, m } = comparison;
  const limit = limitOf(n, m, dmax);
  if (Math.abs(n - m) >= limit) return limit;

  const pair = meter ? new WatchedPair(comparison, script, meter) : comparison.pair;
  const prefix = pair.run(0, 0, Math.min(n, m), FORWARD);
  script?.append(DIFF_MATCH, prefix);
  const distance = searchRest(pair, prefix, n - prefix, m - prefix, limit, script, buf);
  if (distance < limit) return distance;
  script?.clear();
  return limit;
}

/** Searches the box after the prefix within ever wider bounds, so that time and memory follow the distance. */
function searchRest(
  pair: Pair,
  prefix: number,
  n: number,
  m: number,
  limit: number,
  script: Script | null,
  buf: Int32Array,
): number {
  if (n === 0 || m === 0) {
    script?.appendReplacement(n, m);
    return n + m;
  }
  const gap = Math.abs(n - m);
  // With the prefix gone, a single edit can only come first. Seeing that is twice as fast as a search.
  const shorter = Math.min(n, m);
  if (gap === 1 && pair.run(prefix + n, prefix + m, shorter, BACKWARD) === shorter) {
    script?.appendReplacement(n - shorter, m - shorter);
    script?.append(DIFF_MATCH, shorter);
    return 1;
  }

  const mostSlack = Math.min(shorter, (limit - 1 - gap) >> 1);
  const workspace = new Workspace(buf);
  try {
    for (let slack = gap > NEARLY_SQUARE ? 0 : WIDE_SLACK; ; slack = widened(slack)) {
      const bound = gap + 2 * Math.min(slack, mostSlack);
      const ints =
        vArraysSize(bound) <= workspace.free ? workspace.ints : allocate(1 + vArraysSize(bound));
      const distance = new Myers(pair, script, ints, 1).search(prefix, prefix, n, m, bound);
      if (distance <= bound) return distance;
      if (slack >= mostSlack) return limit;
    }
  } finally {
    workspace.release();
  }
}
