import type { Limits } from '../../base/limits.js';
import { asShare } from '../../base/meter.js';
import { Script } from '../../base/script.js';
import { gapOf } from '../box.js';
import { steadyTime } from '../choice/estimates.js';
import type { Comparison } from '../comparison.js';
import { findGuide } from '../guide/guide.js';
import { coreOf } from '../trim.js';
import { slideWindows } from './windows.js';

/** A little over a tenth of a second, in wavefront states. */
const QUICK = 4e7;
/** The share of the progress that finding the guide is reported as. */
const GUIDE_SHARE = 0.1;

/**
 * A short script of raw input in near-linear time; or null, as soon as it is clear that the exact
 * search is quick. Nothing but the input decides which, or what the script is.
 */
export function findNearMinimal(comparison: Comparison, { dmax, meter }: Limits): Script | null {
  const { pair } = comparison;
  const core = coreOf(pair, comparison);
  const isQuick = (bound: number): boolean => steadyTime(pair, core, bound) <= QUICK;
  const widest = Math.min(core.n + core.m, dmax || Infinity);
  if (widest <= gapOf(core) || isQuick(widest)) return null;

  const guide = findGuide(comparison, 0);
  if (isQuick(guide.edits())) return null;
  const refined = asShare(meter, GUIDE_SHARE, 1, () => slideWindows(comparison, guide, meter));
  if (isQuick(refined.edits())) return null;
  return refined.edits() <= guide.edits() ? refined : guide;
}
