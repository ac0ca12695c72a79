import type { Limits } from '../../base/limits.js';
import { asShare } from '../../base/meter.js';
import { Script } from '../../base/script.js';
import { wavefrontStates } from '../box.js';
import type { Comparison } from '../comparison.js';
import { findGuide } from '../guide/guide.js';
import type { RawPair } from '../pairs/raw-pair.js';
import { exactScript, followRule } from '../rule.js';
import { coreOf } from '../trim.js';
import { quickLimit } from './quick.js';
import { countUnlessDense } from './rare.js';
import { cheapestRoute } from './routes.js';
import { TUNING, type Tuning } from './tuning.js';

/** If a near-minimal script has more than this many times the edits of a quick search, none is tried. */
const MAY_BE_QUICK = 1.5;
/** The search that decides `dmax` comes first if it takes at most this many states an element, as a guide may. */
const GUIDE_STATES = 20;

/**
 * A short script of raw input in near-linear time, which is the shortest where that is quick to find;
 * or null if the distance is `dmax` or more. Nothing but the input decides what it is.
 */
export function nearMinimalScript(
  comparison: Comparison,
  limits: Limits,
  tuning: Tuning = TUNING,
): Script | null {
  const { dmax, meter } = limits;
  const pair = comparison.pair as RawPair;
  const core = coreOf(pair, comparison);
  const quick = quickLimit(pair, core, tuning.quickTime);
  if (quick >= (dmax || Infinity)) return exactScript(comparison, limits);

  // Once a script has `dmax` edits, only an exact search can tell whether to go on.
  let reachesDmax: boolean | undefined;
  const givesUpAt = (edits: number): boolean => {
    if (dmax === 0 || edits < dmax) return reachesDmax === true;
    return (reachesDmax ??=
      asShare(meter, 0, 0, () => followRule(comparison, limits, null)) === dmax);
  };
  const size = core.n + core.m;
  if (wavefrontStates(core, dmax) <= GUIDE_STATES * size && givesUpAt(dmax)) return null;

  const symbols = countUnlessDense(pair, core);
  const points = symbols ? symbols.matchPoints / size : Infinity;
  if (points <= tuning.pointsPerElement) return exactScript(comparison, limits);
  const guide = findGuide(comparison, 0);
  const fewPoints = tuning.pointsPerElement + (tuning.pointsPerEdit * guide.edits()) / size;
  // The choice might prefer the columns here, which are not near-linear.
  if (points <= fewPoints) return exactScript(comparison, limits);

  const script = cheapestRoute(comparison, guide, { symbols, fewPoints, givesUpAt, tuning, meter });
  if (script.edits() <= MAY_BE_QUICK * quick && !reachesDmax) {
    const exact = asShare(meter, 1, 1, () => exactScript(comparison, { dmax: quick, meter }));
    if (exact) return exact;
  }
  return givesUpAt(script.edits()) ? null : script;
}
