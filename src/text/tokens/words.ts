import { Meter } from '../../base/meter.js';
import { pieceEnd } from '../pieces.js';
import { splitGraphemes } from './graphemes.js';
import { TOKEN_STEPS, Tokens } from './tokens.js';
import { SEGMENT_STEPS, WINDOW } from './windows.js';

/** `unspaced` is a letter of a script that puts no space between words. */
type Kind = 'space' | 'letter' | 'unspaced' | 'punctuation';

// A lone surrogate stands for a byte of some other encoding, which is most likely a letter.
const LETTER = /^[\p{L}\p{N}\p{M}\p{Pc}\p{Cs}]/u;
const UNSPACED =
  /^[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

export function isWhiteSpace(token: string): boolean {
  return !/\P{White_Space}/u.test(token);
}

function kindOf(cluster: string): Kind {
  if (isWhiteSpace(cluster)) return 'space';
  if (!LETTER.test(cluster)) return 'punctuation';
  return UNSPACED.test(cluster) ? 'unspaced' : 'letter';
}

/** Words, runs of white space and single marks. Each is made of whole grapheme clusters. */
export function splitWords(text: string, meter: Meter | null): Tokens {
  const clusters = splitGraphemes(text, meter);
  const words = new Tokens(text);
  let segmenter: Intl.Segmenter | undefined;

  const kindOfUnit: (Kind | undefined)[] = new Array<Kind | undefined>(128);
  const kindAt = (i: number): Kind | undefined => {
    if (i >= clusters.length) return undefined;
    meter?.spend(TOKEN_STEPS);
    const start = clusters.bounds[i];
    if (clusters.bounds[i + 1] - start > 1) return kindOf(clusters.at(i));
    return (kindOfUnit[text.charCodeAt(start)] ??= kindOf(text[start]));
  };
  const isInnerApostrophe = (i: number): boolean =>
    /^['’]$/.test(clusters.at(i)) && kindAt(i + 1) === 'letter';

  /** Adds the words that the dictionary finds in the clusters from `first` up to `last`. */
  const addByDictionary = (first: number, last: number): void => {
    segmenter ??= new Intl.Segmenter('en', { granularity: 'word' });
    const limit = clusters.bounds[last];
    for (let cluster = first; words.end < limit;) {
      const start = words.end;
      const end = pieceEnd(text, start, WINDOW, limit);
      for (const { index, segment } of segmenter.segment(text.slice(start, end))) {
        meter?.spend(SEGMENT_STEPS);
        const wordEnd = start + index + segment.length;
        // Near the end of a window the dictionary lacks context: the next window reads that again.
        if (end < limit && wordEnd > end - WINDOW / 4 && words.end > start) break;
        while (clusters.bounds[cluster] < wordEnd) cluster++;
        if (clusters.bounds[cluster] > words.end) words.add(clusters.bounds[cluster]);
      }
    }
  };

  for (let first = 0, last = 1; first < clusters.length; first = last++) {
    const kind = kindAt(first);
    if (kind !== 'punctuation') {
      while (
        kindAt(last) === kind ||
        (kind === 'letter' && last < clusters.length && isInnerApostrophe(last))
      ) {
        last++;
      }
    }
    if (kind === 'unspaced') addByDictionary(first, last);
    else words.add(clusters.bounds[last]);
  }
  return words;
}
