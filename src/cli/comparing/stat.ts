import { DIFF_DELETE, DIFF_INSERT } from '../../base/ops.js';
import { outlinesOf } from '../../patch/write/outline.js';
import { splitLines } from '../../text/tokens/lines.js';
import type { Settings } from '../arguments/settings.js';
import { PLAIN } from '../showing/style.js';
import { type FileStat, statView } from '../showing/views/stat.js';
import { isTerminal } from '../system.js';
import type { Outcome } from './folders.js';
import type { Comparing, Result } from './result.js';

/** Counts the lines that the patch would delete and insert. */
export function statResult(texts: Buffer[], { sides, settings, limits }: Comparing): Result {
  const lines = texts.map((bytes) => splitLines(bytes, limits.meter));
  const stat = { sides, deleted: 0, inserted: 0 };
  for (const hunk of outlinesOf(lines, settings.options, limits)) {
    hunk.forEachRun((op, _, start, end) => {
      if (op === DIFF_DELETE) stat.deleted += end - start;
      if (op === DIFF_INSERT) stat.inserted += end - start;
    });
  }
  return { differ: stat.deleted + stat.inserted > 0, output: [], named: true, stat };
}

/** The outcomes, and then the table of their counts, whose layout depends on them all. */
export function* withStatTable(
  outcomes: Iterable<Outcome>,
  { style }: Settings,
): Generator<Outcome> {
  const stats: FileStat[] = [];
  for (const outcome of outcomes) {
    if (!(outcome instanceof Error) && outcome.differ && outcome.stat) stats.push(outcome.stat);
    yield outcome;
  }
  if (stats.length === 0) return;
  const columns = (isTerminal(1) && process.stdout.columns) || 80;
  yield { differ: true, output: statView(stats, columns, style ?? PLAIN) };
}
