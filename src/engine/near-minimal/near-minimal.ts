import { asShare, Meter } from '../../base/meter.js';
import { Script } from '../../base/script.js';
import { matchesOf } from '../../base/spans.js';
import { gapOf } from '../box.js';
import type { Comparison } from '../comparison.js';
import { findGuide } from '../guide/guide.js';
import { straysFromLine, targetsOf } from './targets.js';
import { detourCostOf, trustedMatches } from './trust.js';
import { slideWindows } from './windows.js';

/** The share of the progress that the way along the guide is reported as. */
const GUIDED_SHARE = 0.9;
/** The straight line is given up once it has spent edits so much sooner than the other way would. */
const HEAD_START = 1 / 8;

/** A short script of raw input in near-linear time. Nothing but the input decides what it is. */
export function findNearMinimal(comparison: Comparison, meter: Meter | null): Script {
  const guide = findGuide(comparison, 0);
  const matches = matchesOf(guide, comparison.n, comparison.m, meter);
  const trusted = trustedMatches(matches, detourCostOf(comparison, meter), meter);
  const follow = (waypoints: Int32Array, boundAt: (share: number) => number): Script | null =>
    slideWindows(comparison, targetsOf(matches, waypoints), boundAt, meter);

  const strays = straysFromLine(matches, trusted);
  const guideCost = guide.edits();
  const guided =
    asShare(meter, 0, strays ? GUIDED_SHARE : 1, () => follow(trusted, () => guideCost)) ?? guide;
  if (!strays) return guided;

  // Where edits are so dense that only boilerplate matches, the straight line is the better guide.
  const gap = gapOf(comparison);
  const excess = guided.edits() - gap;
  const keepingPace = (share: number): number => gap + excess * Math.min(1, share + HEAD_START);
  const corners = Int32Array.of(0, matches.count - 1);
  return asShare(meter, GUIDED_SHARE, 1, () => follow(corners, keepingPace)) ?? guided;
}
