import { asShare } from '../base/meter.js';
import type { Script } from '../base/script.js';
import { matchesOf, type Runs } from '../base/spans.js';
import type { Box, Point } from './box.js';
import { partOf, type RawComparison } from './comparison.js';
import { findGuide } from './guide/guide.js';
import { straightEdits, straightRoute, strays } from './near-minimal/straight.js';
import { sampleChance, trustedMatches } from './near-minimal/trust.js';
import { TUNING } from './near-minimal/tuning.js';
import { targetsOf } from './near-minimal/windows.js';
import type { RawPair } from './pairs/raw-pair.js';
import { followRule } from './rule.js';

// The cost of a nearly shortest path, which narrows the band of a long bit-parallel pass. The path takes
// the routes and windows of `minimal: false`, in linear time. Only the windows' distances are sought,
// which is five times as fast as their scripts.

/** A box gets at least this many windows, which keeps their time a small share of the pass's. */
const MIN_WINDOWS = 256;

/** @param guide a guide of `box`, if one has been found */
export function tightBound(pair: RawPair, box: Box, guide: Script | null): number {
  const { meter } = pair;
  const { n, m } = box;
  const whole: RawComparison = { ...box, kind: pair.kind, pair, ids: null };
  const targetSpacing = Math.min(TUNING.targetSpacing, Math.ceil(Math.min(n, m) / MIN_WINDOWS));
  const tuning = {
    ...TUNING,
    targetSpacing,
    maxUnsplit: (TUNING.maxUnsplit * targetSpacing) / TUNING.targetSpacing,
  };

  const costAlong = (route: Runs): number => {
    let cost = 0;
    let { x, y }: Point = { x: 0, y: 0 };
    for (const target of targetsOf(route, tuning)) {
      const window = { x: box.x + x, y: box.y + y, n: target.x - x, m: target.y - y };
      const share = (x + y) / (n + m);
      cost += asShare(meter, share, share, () =>
        followRule(partOf(whole, window), { dmax: 0, meter }, null),
      );
      ({ x, y } = target);
    }
    return cost;
  };

  const matches = matchesOf(guide ?? findGuide(whole, 0), n, m, meter);
  const trusted = trustedMatches(matches, sampleChance(whole, tuning, meter), tuning, meter);
  const cost = costAlong(trusted);
  // In repetitive input, all the guide's matches may be the wrong copies.
  const isMisled = strays(trusted, box, tuning) && straightEdits(whole, tuning, meter) < cost;
  return isMisled ? Math.min(cost, costAlong(straightRoute(box))) : cost;
}
