import type { Bytes } from '../base/bytes.js';
import { MAX_CHANGES, requireWithin } from '../base/growth.js';
import { RESULT_STEPS, startScriptLimits } from '../base/limits.js';
import type { DiffOp } from '../base/ops.js';
import { align } from '../text/align.js';
import { splitLines } from '../text/tokens/lines.js';
import { checkedTexts, contextOption, type HunkOptions } from './inputs.js';
import { outlinesOf } from './outline.js';

/** A hunk takes the memory of this many lines, and counts as so many towards their limit. */
export const HUNK_WEIGHT = 3;

/** One line of a hunk. */
export interface HunkLine {
  /** Whether it is context, deleted or inserted. */
  op: DiffOp;
  /** The line with its line end. Only the last line of a file can lack one. */
  text: string;
}

/** Some changed lines and their context. Positions count lines from 0, and ends are exclusive. */
export interface Hunk {
  /** Where it starts in the old file. */
  aStart: number;
  /** Where it ends there. */
  aEnd: number;
  /** Where it starts in the new file. */
  bStart: number;
  /** Where it ends there. */
  bEnd: number;
  /** Its lines, in order. */
  lines: HunkLine[];
}

/** The part of a patch that is for one file. */
export interface FilePatch {
  /** The name of the old file: unquoted, without its date, and with any `a/`. */
  labelA: string;
  /** The name of the new file. */
  labelB: string;
  /** Empty for a mere rename or change of mode, and for an empty or a binary file. */
  hunks: Hunk[];
  /** The file's other header lines, such as modes, renames and `index`, without their line ends. */
  headers: string[];
}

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
  const [aLines, bLines] = checkedTexts(a, b, options).map((text) => splitLines(text, meter));
  const hunks: Hunk[] = [];
  let total = 0;
  for (const outline of outlinesOf(align(aLines, bLines, options, limits), context, meter)) {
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
