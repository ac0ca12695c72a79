import { Meter } from '../../base/meter.js';
import { lazyTest } from '../../base/patterns.js';
import type { Leeway } from '../../base/slide.js';
import { CR, LF, TOKEN_STEPS } from '../tokens/tokens.js';

/** The score of each place where a change can start or end. One line end outweighs two word ends. */
const AFTER_LINE_END = 5;
const BEFORE_LINE_END = 4;
const AT_WORD_END = 1;

const endsInLetter = /* @__PURE__ */ lazyTest('[\\p{L}\\p{N}\\p{M}\\p{Pc}]$');
const startsWithLetter = /* @__PURE__ */ lazyTest('^[\\p{L}\\p{N}\\p{Pc}]');

/**
 * The start at which a run of deleted or inserted characters reads best; of equally good ones, the last.
 * Without `bounds`, each character is one code unit.
 */
export function placeChars(
  { text, bounds }: { text: string; bounds?: Int32Array },
  { highest, lowest, size }: Leeway,
  meter: Meter | null,
): number {
  const scoreAt = (i: number): number => scoreOfPlace(text, bounds ? bounds[i] : i);
  let best = lowest;
  for (let start = highest, bestScore = 0; start <= lowest; start++) {
    meter?.spend(2 * TOKEN_STEPS);
    const score = scoreAt(start) + scoreAt(start + size);
    if (score < bestScore) continue;
    bestScore = score;
    best = start;
  }
  return best;
}

function scoreOfPlace(text: string, at: number): number {
  if (at === 0 || text.charCodeAt(at - 1) === LF) return AFTER_LINE_END;
  const next = text.charCodeAt(at);
  if (at === text.length || next === LF || next === CR) return BEFORE_LINE_END;
  const inWord =
    endsInLetter(text.slice(Math.max(0, at - 2), at)) && startsWithLetter(text.slice(at, at + 2));
  return inWord ? 0 : AT_WORD_END;
}
