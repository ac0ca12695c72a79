import type { Bytes } from '../../base/bytes.js';
import { MAX_CHANGES, requireWithin } from '../../base/max-sizes.js';
import { finished, RESULT_STEPS } from '../../base/limits.js';
import { startScriptLimits } from '#engine';
import { lineAt, splitLines } from '../../text/tokens/lines.js';
import { checkedTexts, type HunkOptions } from '../inputs.js';
import { type Hunk, HUNK_WEIGHT, type HunkLine } from '../model.js';
import { outlinesOf } from './outline.js';

/**
 * The hunks that {@link unifiedDiff} prints, in the time of {@link diffLines}. Of bytes, the lines
 * are decoded as by {@link parsePatch}.
 *
 * @throws {@link DiffLimitError} at `dmax` or `timeoutMs`
 */
export function diffHunks(a: string | Bytes, b: string | Bytes, options: HunkOptions = {}): Hunk[] {
  const limits = startScriptLimits(options);
  const { meter } = limits;
  const sides = checkedTexts(a, b, options).map((text) => splitLines(text, meter));
  const hunks: Hunk[] = [];
  let total = 0;
  for (const outline of outlinesOf(sides, options, limits)) {
    const { aStart, aEnd, bStart, bEnd } = outline;
    const lines: HunkLine[] = [];
    outline.forEachRun((op, side, start, end) => {
      total += end - start;
      requireWithin(MAX_CHANGES, total + HUNK_WEIGHT * hunks.length, 'lines in the hunks');
      for (let i = start; i < end; i++) {
        lines.push({ op, text: lineAt(side, i) });
        meter?.spend(RESULT_STEPS);
      }
    });
    hunks.push({ aStart, aEnd, bStart, bEnd, lines });
  }
  return finished(meter, hunks);
}
