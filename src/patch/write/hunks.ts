import type { Bytes } from '../../base/bytes.js';
import { MAX_CHANGES, requireWithin } from '../../base/growth.js';
import { RESULT_STEPS, startScriptLimits } from '../../base/limits.js';
import { align } from '../../text/align.js';
import { splitLines } from '../../text/tokens/lines.js';
import { checkedTexts, contextOption, type HunkOptions } from '../inputs.js';
import { type Hunk, HUNK_WEIGHT, type HunkLine } from '../model.js';
import { blankTestOf } from './blank-lines.js';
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
  const context = contextOption(options);
  const areBlank = blankTestOf(options);
  const [aLines, bLines] = checkedTexts(a, b, options).map((text) => splitLines(text, meter));
  const hunks: Hunk[] = [];
  let total = 0;
  const alignment = align(aLines, bLines, options, limits);
  for (const outline of outlinesOf(alignment, context, options.minMatch ?? 1, areBlank, meter)) {
    const { aStart, aEnd, bStart, bEnd } = outline;
    const lines: HunkLine[] = [];
    outline.forEachRun((op, side, start, end) => {
      requireWithin(
        MAX_CHANGES,
        (total += end - start) + HUNK_WEIGHT * hunks.length,
        'lines in the hunks',
      );
      for (let i = start; i < end; i++) {
        lines.push({ op, text: side.at(i) });
        meter?.spend(RESULT_STEPS);
      }
    });
    hunks.push({ aStart, aEnd, bStart, bEnd, lines });
  }
  return hunks;
}
