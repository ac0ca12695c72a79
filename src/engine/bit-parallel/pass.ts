// One pass over the table, from left to right. It computes only the band of rows through which a path within
// its bound can go. It gives the distance if that is within the bound, and otherwise fails.

import { Band, type Checkpoint, countZeros, wordsUpTo } from './band.js';
import { COLUMN_WORDS } from './layout.js';

/** The fewest columns between two checkpoints. */
const MIN_CHECKPOINT_SPACING = 64;
/** Checkpoints take at most about this many words a column. */
const WORDS_PER_COLUMN = 4;
/**
 * From this many words on they take half of that, since marks are quicker on more columns at a time. But not
 * if the rows are twice as many as the columns: a steep path is slow to trace through a wide strip.
 */
const TALL_WORDS = 4096;
/** These columns are added to the spacing, which halves the checkpoints of a band of a few hundred words. */
const EXTRA_SPACING = 48;

/** A failed pass that crossed this share of the columns is worth finishing on a narrow band. */
export const WORTH_FINISHING = 0.3;
/**
 * A failed pass is not finished if its edits are this share of the most that its columns can cost. The
 * sides are then all but unrelated, and no bound would narrow the next pass.
 */
const HOPELESS = 0.75;

/** What a pass is to do. */
export interface Pass {
  /** Only points from which the end can be reached within this many edits in all are computed. */
  readonly bound: number;
  /** Whether no wider pass will follow. If one may follow, a pass that fails can go on, to find the next bound. */
  readonly isLast: boolean;
  /** Whether to keep the checkpoints that the paths are traced back from. */
  readonly wantsScript: boolean;
  readonly onProgress: (share: number) => void;
}

/** What a pass has learnt. */
export interface Outcome {
  /** The distance, if the distance is within the bound. Otherwise the cost of some path. */
  readonly cost: number;
  /** The share of the columns that were crossed within the bound. */
  readonly coverage: number;
}

/** Runs `band` across its grid. The band narrows as the cost grows. */
export function runPass(band: Band, pass: Pass, checkpoints: Checkpoint[]): Outcome {
  const { bound, isLast, wantsScript, onProgress } = pass;
  const width = band.grid.columns.length;
  const height = band.grid.rows.length;
  const shorter = Math.min(width, height);
  // A path costs width + height − 2·LCS, so the bound is a least LCS.
  const boundLcs = (width + height - bound + 1) >>> 1;
  // The band keeps the rows from which this LCS can still be reached, down to `lastRow`.
  let neededLcs = boundLcs;
  let lastRow = height - neededLcs;
  const outcome = { cost: width + height, coverage: 0 };
  let work = 0;
  band.restart();
  while (band.x < width) {
    const words = wordsUpTo(lastRow) - band.top;
    const isSparse = band.grid.kernel && words >= TALL_WORDS && height < 2 * width;
    // A multiple of four, since the kernel adds columns four at a time.
    const spacing = Math.max(
      MIN_CHECKPOINT_SPACING,
      ((isSparse ? 2 * words : words) / WORDS_PER_COLUMN + EXTRA_SPACING) & -4,
    );
    const columns = Math.min(width - band.x, spacing);
    // Cost never falls along a diagonal, so the last useful row moves by at most one a column.
    band.endAt(lastRow + columns);
    if (wantsScript && neededLcs === boundLcs) checkpoints.push(band.save());
    band.advance(band.x + columns);
    const columnsLeft = width - band.x;
    // The band narrows, so on average the columns that are left take half of its present words.
    work += columns * (words + COLUMN_WORDS);
    onProgress(work / (work + columnsLeft * (words / 2 + COLUMN_WORDS)));

    // The longest LCS that any path can reach: the LCS on the end's diagonal, if all the rest matches.
    const matchesLeft = Math.min(columnsLeft, height);
    const bestLcs = band.lcsAt(height - matchesLeft) + matchesLeft;
    if (neededLcs === boundLcs) outcome.coverage = band.x / width;
    if (bestLcs < boundLcs) {
      const { coverage } = outcome;
      const gap = Math.abs(height - width);
      const hopeless = bound - gap > HOPELESS * 2 * shorter * coverage;
      if (isLast || hopeless || coverage < WORTH_FINISHING) break;
      // The bound has failed. Following the best rows to the end, with an eighth of the room, gives
      // the cost of some path, so that the next pass is sure to be the last.
      neededLcs = bestLcs - ((shorter - boundLcs) >> 3);
    }

    band.startAt(neededLcs - columnsLeft);
    let lcs = band.lcsAt(height);
    if (columnsLeft === 0) outcome.cost = width + height - 2 * lcs;
    // Up from the bottom, to the first word in which the rows that are left could make up the LCS.
    for (lastRow = 32 * band.bottom; lastRow > 32 * band.top + 32; lastRow -= 32) {
      lcs -= countZeros(band.bits[(lastRow >>> 5) - 1]);
      if (lcs + height - (lastRow - 32) >= neededLcs) break;
    }
    if (neededLcs < boundLcs) lastRow = Math.max(lastRow, lcs + height - neededLcs);
  }
  return outcome;
}
