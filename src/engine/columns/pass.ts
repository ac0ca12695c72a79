import { type Band, type Checkpoint, countZeros } from './band.js';

/** The fewest columns between two checkpoints. */
const MIN_SPACING = 64;
/** Checkpoints take at most about this many words a column. */
const WORDS_PER_COLUMN = 4;

/**
 * Runs `band` across its grid, over only the points from which the end can still be reached within
 * `bound` edits, so the band narrows as the cost grows. Returns the distance, or −1 as soon as it is
 * certain to exceed the bound; `band.x` then tells how far the pass came.
 */
export function runPass(
  band: Band,
  bound: number,
  checkpoints: Checkpoint[] | null,
  onProgress: (share: number) => void,
): number {
  const width = band.grid.columns.length;
  const height = band.grid.rows.length;
  const neededLcs = Math.ceil((width + height - bound) / 2);
  let lastRow = height - neededLcs;
  band.restart();
  while (band.x < width) {
    const words = Math.ceil(lastRow / 32) - band.top;
    const columns = Math.min(
      width - band.x,
      Math.max(MIN_SPACING, 4 * Math.ceil(words / (4 * WORDS_PER_COLUMN))),
    );
    // Cost never falls along a diagonal, so the last useful row moves by at most one a column.
    band.endAt(lastRow + columns);
    checkpoints?.push(band.save());
    band.advance(band.x + columns);
    onProgress(band.x / width);

    band.startAt(neededLcs - (width - band.x));
    let lastWord = band.bottom - 1;
    for (let lcs = band.lcsAt(height); lastWord >= band.top; lastWord--) {
      lcs -= countZeros(band.bits[lastWord]);
      if (lcs + height - 32 * lastWord >= neededLcs) break;
    }
    if (lastWord < band.top) return -1;
    lastRow = Math.min(height, 32 * (lastWord + 1));
  }
  const lcs = band.lcsAt(height);
  return lcs >= neededLcs ? width + height - 2 * lcs : -1;
}
