import { charChanges, lineChanges, wordChanges } from './changes.js';
import { splitGraphemes } from './tokens/graphemes.js';
import { splitLines } from './tokens/lines.js';
import { splitWords } from './tokens/words.js';

/** Each unit that text is compared in, with the tokens that its diff counts. */
export const TEXT_UNITS = {
  lines: { changes: lineChanges, split: splitLines<string> },
  words: { changes: wordChanges, split: splitWords },
  chars: { changes: charChanges, split: splitGraphemes },
};

export type TextUnit = keyof typeof TEXT_UNITS;
