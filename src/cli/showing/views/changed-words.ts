import { DiffLimitError } from '../../../base/limits.js';
import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH } from '../../../base/ops.js';
import { TEXT_UNITS } from '../../../text/changes.js';
import type { TextOptions } from '../../../text/options.js';

/** Past this many changed words the search is given up, which bounds the time for a group. */
const MAX_WORD_EDITS = 600;
/** If less of the shorter side is kept, the lines were rewritten, and marking words is only noise. */
const MIN_KEPT_SHARE = 0.4;

export type Range = [start: number, end: number];

/** What to make stand out in some deleted lines, and in the inserted lines that replace them. */
export function changedWords(
  deleted: string,
  inserted: string,
  options: TextOptions,
): [Range[], Range[]] {
  const ranges: [Range[], Range[]] = [[], []];
  if (deleted === '' || inserted === '') return ranges;
  const solidLength = (text: string): number => text.replace(/\s+/g, '').length;
  const forWords = { ...options, readable: true, minMatch: 1 };
  let kept = 0;
  try {
    const limits = { dmax: MAX_WORD_EDITS, meter: null };
    const changes = TEXT_UNITS.words.changes(deleted, inserted, forWords, limits);
    for (const { op, aStart, aEnd, bStart, bEnd, value } of changes) {
      if (op === DIFF_MATCH) kept += solidLength(value);
      if (op === DIFF_DELETE) ranges[0].push([aStart, aEnd]);
      if (op === DIFF_INSERT) ranges[1].push([bStart, bEnd]);
    }
  } catch (error) {
    if (!(error instanceof DiffLimitError)) throw error;
  }
  const shorter = Math.min(solidLength(deleted), solidLength(inserted));
  return kept >= MIN_KEPT_SHARE * shorter ? ranges : [[], []];
}
