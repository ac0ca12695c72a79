import { DIFF_DELETE, DIFF_INSERT } from '../../base/ops.js';
import { Cursor } from './cursor.js';
import { atMarker, opAt } from './hunk-line.js';
import { atLabelsOfHunk } from './labels.js';
import { atSignature } from './tail.js';

/** The numbers of a hunk's header. */
export interface Ranges {
  readonly aFirst: number;
  readonly aCount: number;
  readonly bFirst: number;
  readonly bCount: number;
  /** See `Hunk`. */
  readonly spacing?: number;
}

/**
 * The ranges with the counts of the lines from the cursor on, the tail included. The cursor stays.
 * The stated counts only help where a line can be read in two ways.
 */
export function recount(cursor: Cursor, stated: Ranges): Ranges {
  let [aCount, bCount, spacing] = [0, 0, 0];
  let endsFile = false;
  for (let ahead = cursor.copy(), op; (op = opAt(ahead));) {
    const isEmpty = ahead.content === '';
    if ((isEmpty && endsFile) || (ahead.atLabels && atLabelsOfHunk(ahead))) break;
    if (atSignature(ahead) && !isDeletion(ahead, stated.aCount - aCount, stated.bCount - bCount)) {
      break;
    }
    spacing = isEmpty ? spacing + 1 : 0;
    if (op !== DIFF_INSERT) aCount++;
    if (op !== DIFF_DELETE) bCount++;
    ahead.advance();
    if (!atMarker(ahead)) continue;
    endsFile = true;
    spacing = 0;
    ahead.advance();
  }

  // Where the header shows a side to have no lines, empty ones are no context.
  const bare = { ...stated, aCount: aCount - spacing, bCount: bCount - spacing };
  const hasEmptySide =
    (bare.aCount === 0 && (stated.aCount === 0 || stated.aFirst === 0)) ||
    (bare.bCount === 0 && (stated.bCount === 0 || stated.bFirst === 0));
  return hasEmptySide ? bare : { ...stated, aCount, bCount, spacing };
}

/** A deleted `-` looks like the line above a signature, but has more of the patch after it. */
function isDeletion(cursor: Cursor, aLeft: number, bLeft: number): boolean {
  if (aLeft === 0 && bLeft === 0) return false;
  const ahead = cursor.next();
  while (!ahead.done && ahead.content === '') ahead.advance();
  if (ahead.done) return cursor.content === '--' || (aLeft === 1 && bLeft === 0);
  return opAt(ahead) !== undefined || /^(?:\\ |@@ |diff |Index: )/.test(ahead.content);
}
