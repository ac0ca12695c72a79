import { diffChars, diffLines, diffWords } from './changes.js';
import { splitGraphemes } from './tokens/graphemes.js';
import { splitLines } from './tokens/lines.js';
import { splitWords } from './tokens/words.js';

/** Each unit that text is compared in, with the tokens that its diff counts. */
export const TEXT_UNITS = {
  lines: { diff: diffLines, split: splitLines },
  words: { diff: diffWords, split: splitWords },
  chars: { diff: diffChars, split: splitGraphemes },
};

export type TextUnit = keyof typeof TEXT_UNITS;
