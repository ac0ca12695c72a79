import { gapOf } from '../box.js';
import { Columns } from './columns.js';
import { WORTH_FINISHING } from './pass.js';

/** A band narrower than this many diagonals, or than half the gap, takes hardly less time. */
const MIN_EXCESS = 256;
/** Room for error when a bound is guessed from how far the last pass came. */
const GUESS_MARGIN = 1.3;
/** A guess from this share of the columns, that is this share of the guide's cost, needs less room. */
const MIN_COVERAGE = 0.05;
const AGREEMENT = 0.5;
const AGREED_MARGIN = 1.1;
/** A pass that may fail, with this share of a bound that cannot, saves too little for the risk. */
const NEARLY_SUFFICIENT = 0.7;
/** A pass that may fail is reported as this share of the progress that is left. */
const UNSURE_SHARE = 0.15;

/** What is known and wanted of a box whose distance is not. */
interface Unknown {
  readonly floor: number;
  readonly limit: number;
  /** What a guide through the box costs; Infinity without one. */
  readonly guideCost: number;
  readonly wantsScript: boolean;
}

/** Measures a box by passes whose bound exceeds the gap by more and more, up to the limit. */
export function measureByPasses(columns: Columns, unknown: Unknown): number {
  const { floor, limit, guideCost, wantsScript } = unknown;
  const { n, m } = columns.box;
  const gap = gapOf(columns.box);
  const widest = Math.min(n + m, limit - 1);
  let sufficient = widest;
  let done = 0;
  for (let excess = Math.max(2 * (floor - gap), gap / 2, MIN_EXCESS); ;) {
    const bound =
      (excess > NEARLY_SUFFICIENT * (sufficient - gap) ? sufficient : gap + Math.ceil(excess)) | 0;
    const before = done;
    const weight = (1 - before) * (bound === sufficient ? 1 : UNSURE_SHARE);
    const onProgress = (share: number): void => {
      done = before + weight * share;
      columns.meter?.report(done);
    };
    const { cost, coverage } = columns.run({
      bound,
      isLast: bound === widest,
      wantsScript,
      onProgress,
    });
    if (cost <= bound) return cost;
    if (bound === sufficient) return limit;
    sufficient = Math.min(sufficient, cost);
    // A pass that ends early may only have met a rewritten block, unless the guide agrees with it.
    const agreed = coverage >= MIN_COVERAGE && gap + excess / coverage >= AGREEMENT * guideCost;
    if (agreed) excess *= AGREED_MARGIN / coverage;
    else excess *= coverage < WORTH_FINISHING ? 2 : Math.max(2, GUESS_MARGIN / coverage);
  }
}
