import { asShare, Meter } from '../../base/meter.js';
import { Script } from '../../base/script.js';
import { matchesOf } from '../../base/spans.js';
import type { Comparison } from '../comparison.js';
import { findGuide } from '../guide/guide.js';
import { straysFromLine, targetsOf } from './targets.js';
import { detourCostOf, trustedMatches } from './trust.js';
import { slideWindows } from './windows.js';

/** The share of the progress that the way along the guide is reported as. */
const GUIDED_SHARE = 0.8;

/** A short script of raw input in near-linear time. Nothing but the input decides what it is. */
export function findNearMinimal(comparison: Comparison, meter: Meter | null): Script {
  const guide = findGuide(comparison, 0);
  const matches = matchesOf(guide, comparison.n, comparison.m, meter);
  const trusted = trustedMatches(matches, detourCostOf(comparison, meter), meter);
  const improve = (rival: Script, waypoints: Int32Array): Script =>
    slideWindows(comparison, targetsOf(matches, waypoints), rival.edits(), meter) ?? rival;
  if (!straysFromLine(matches, trusted)) return improve(guide, trusted);

  const guided = asShare(meter, 0, GUIDED_SHARE, () => improve(guide, trusted));
  // Where edits are so dense that only boilerplate matches, the straight line is the better guide.
  const corners = Int32Array.of(0, matches.count - 1);
  return asShare(meter, GUIDED_SHARE, 1, () => improve(guided, corners));
}
