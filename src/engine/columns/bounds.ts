import { MEASURING_SHARE, Meter } from '../../base/meter.js';
import { WORTH_FINISHING } from './pass.js';
import { Survey } from './survey.js';

/** A band narrower than this many diagonals, or than half the gap, takes hardly less time. */
const MIN_EXCESS = 256;
/** Room for error when a bound is guessed from how far the last pass came. */
const GUESS_MARGIN = 1.3;
/** A pass that may fail is reported as this share of the progress that is left. */
const UNSURE_SHARE = 0.15;

/**
 * Measures a box whose distance is at least `least`, by passes whose bound exceeds the gap by more
 * and more. Returns `limit` if the distance is no smaller.
 */
export function measureUnbounded(
  survey: Survey,
  least: number,
  limit: number,
  traceable: boolean,
  meter: Meter | null,
): number {
  const { n, m } = survey.box;
  const gap = Math.abs(n - m);
  const most = Math.min(n + m, limit - 1);
  let enough = most;
  for (let excess = Math.max(2 * (least - gap), gap / 2, MIN_EXCESS); ;) {
    const bound = Math.min(enough, gap + Math.ceil(excess)) | 0;
    const done = meter?.progress ?? 0;
    const weight = (MEASURING_SHARE - done) * (bound === enough ? 1 : UNSURE_SHARE);
    const onProgress = (share: number): void => {
      if (meter) meter.progress = done + weight * share;
    };
    const { cost, coverage } = survey.measure({
      bound,
      final: bound === most,
      traceable,
      onProgress,
    });
    if (cost <= bound) return cost;
    if (bound === enough) return limit;
    enough = Math.min(enough, cost);
    excess *= coverage < WORTH_FINISHING ? 2 : Math.max(2, GUESS_MARGIN / coverage);
  }
}
