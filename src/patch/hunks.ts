import { DIFF_MATCH } from '../base/ops.js';
import type { Alignment } from '../text/align.js';

/** The lines `a[aStart, aEnd)` are replaced by `b[bStart, bEnd)`. */
interface Replacement {
  aStart: number;
  aEnd: number;
  bStart: number;
  bEnd: number;
}

/** The replacements, grouped where their `context` lines would touch. */
export function findHunks(alignment: Alignment, context: number): Replacement[][] {
  const hunks: Replacement[][] = [];
  let previousEnd = -Infinity;
  for (const replacement of findReplacements(alignment)) {
    if (replacement.aStart - previousEnd > 2 * context) hunks.push([]);
    hunks[hunks.length - 1].push(replacement);
    previousEnd = replacement.aEnd;
  }
  return hunks;
}

function findReplacements({ a, spans }: Alignment): Replacement[] {
  const replacements: Replacement[] = [];
  for (const span of spans) {
    if (span.op === DIFF_MATCH) continue;
    const { aEnd, bEnd } = span;
    let { aStart, bStart } = span;
    // With white space ignored, a last line without a newline can match. Nothing can follow it as
    // it is, so it is replaced too.
    const afterMatch = replacements.at(-1)?.aEnd !== aStart;
    if (afterMatch && aStart === a.length && aStart > 0 && !a.text.endsWith('\n')) {
      aStart--;
      bStart--;
    }
    const last = replacements.at(-1);
    if (last?.aEnd === aStart) Object.assign(last, { aEnd, bEnd });
    else replacements.push({ aStart, aEnd, bStart, bEnd });
  }
  return replacements;
}
