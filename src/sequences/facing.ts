// The option `readable` of `listUpdates`. Dynamic programming over the band of the edit graph finds, among the
// shortest scripts, one that replaces the most rows in place. It takes the length times the distance.

import { type KeyComparison, countMatches } from '#engine';
import { allocateBriefly } from '../base/memory.js';
import { Meter } from '../base/meter.js';
import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH } from '../base/ops.js';
import { Script } from '../base/script.js';
import { inPlace } from '../base/slide.js';

/** The largest table: 16 MiB, and some hundredths of a second. */
const MAX_CELLS = 4_194_304;

/** Rewrites `script`. If the table would be too large, only the script that compares at fixed offsets is tried. */
export function facingScript(
  comparison: KeyComparison,
  script: Script,
  meter: Meter | null,
): Script {
  const { n, m } = comparison;
  const [deleted, inserted] = [script.total(DIFF_DELETE), script.total(DIFF_INSERT)];
  if (deleted === 0 || inserted === 0) return script;
  const matches = (x: number, y: number): boolean => {
    meter?.spend(1);
    return countMatches(comparison, x, y, 1) === 1;
  };
  // A row has the diagonals that so many edits can reach, and a 0 that borders them on both sides.
  const width = deleted + inserted + 2;
  if ((n + 1) * width > MAX_CELLS) return inPlace(script, matches) ?? script;

  // For each point, the best score from there to the end. A row replaced in place scores 1. A match scores
  // more than all replacements together, so the best script is still a shortest one.
  const gains = allocateBriefly((n + 1) * width);
  const matchGain = Math.min(deleted, inserted) + 2;
  const cell = (x: number, y: number): number => x * width + y - x + deleted + 1;
  const diagonalGain = (x: number, y: number): number =>
    gains[cell(x + 1, y + 1)] + (matches(x, y) ? matchGain : 1);
  for (let x = n - 1; x >= 0; x--) {
    for (let y = Math.min(m - 1, x + inserted); y >= Math.max(0, x - deleted); y--) {
      gains[cell(x, y)] = Math.max(
        diagonalGain(x, y),
        gains[cell(x + 1, y)],
        gains[cell(x, y + 1)],
      );
    }
  }

  // The diagonal comes first, so that rows keep their places for as long as they can.
  script.clear();
  for (let x = 0, y = 0; x < n && y < m;) {
    const gain = gains[cell(x, y)];
    if (gain === diagonalGain(x, y)) {
      if (matches(x, y)) {
        script.appendReplacement(x - script.x, y - script.y);
        script.append(DIFF_MATCH, 1);
      }
      x++;
      y++;
    } else if (gain === gains[cell(x + 1, y)]) x++;
    else y++;
  }
  script.appendReplacement(n - script.x, m - script.y);
  return script;
}
