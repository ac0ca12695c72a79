import { Meter } from '../../base/meter.js';
import { lazyTest } from '../../base/patterns.js';
import { Dictionary } from './dictionary.js';
import { splitGraphemes } from './graphemes.js';
import { TOKEN_STEPS, Tokens } from './tokens.js';

/** `unspaced` is a letter of a script that puts no space between words. `format` is invisible. */
type Kind = 'space' | 'letter' | 'unspaced' | 'format' | 'punctuation';

// A lone surrogate stands for a byte of some other encoding, which is most likely a letter.
const isLetter = /* @__PURE__ */ lazyTest('^[\\p{L}\\p{N}\\p{M}\\p{Pc}\\p{Cs}]');
const isUnspaced = /* @__PURE__ */ lazyTest(
  '^[\\p{scx=Han}\\p{scx=Hiragana}\\p{scx=Katakana}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}]',
);
// The zero-width space is the one format character that is there to end a word.
const isFormat = /* @__PURE__ */ lazyTest('^(?!\\u200b)\\p{Cf}');
const hasNonSpace = /* @__PURE__ */ lazyTest('\\P{White_Space}');

export function isWhiteSpace(token: string): boolean {
  return !hasNonSpace(token);
}

function kindOf(cluster: string): Kind {
  if (isWhiteSpace(cluster)) return 'space';
  if (isLetter(cluster)) return isUnspaced(cluster) ? 'unspaced' : 'letter';
  return isFormat(cluster) ? 'format' : 'punctuation';
}

/** The kinds of a text's clusters, and the runs that they form. */
class Kinds {
  private readonly ofUnit = new Array<Kind | undefined>(128);

  constructor(
    private readonly clusters: Tokens,
    private readonly meter: Meter | null,
  ) {}

  /** Undefined past the end. */
  at(i: number): Kind | undefined {
    const { bounds, length, text } = this.clusters;
    if (i >= length) return undefined;
    this.meter?.spend(TOKEN_STEPS);
    if (bounds[i + 1] - bounds[i] > 1) return kindOf(this.clusters.at(i));
    return (this.ofUnit[text.charCodeAt(bounds[i])] ??= kindOf(text[bounds[i]]));
  }

  /** The cluster after the run of `kind` that starts at `first`. */
  runEnd(first: number, kind: Kind | undefined): number {
    if (kind === 'punctuation' || kind === 'format') return first + 1;
    for (let i = first + 1; ; i++) {
      const next = this.at(i);
      // Format characters do not end a word (UAX 29, WB4).
      if (next === kind || (next === 'format' && kind !== 'space')) continue;
      if (kind !== 'letter' || next !== 'punctuation' || !this.isInnerApostrophe(i)) return i;
    }
  }

  private isInnerApostrophe(i: number): boolean {
    const cluster = this.clusters.at(i);
    if (cluster !== "'" && cluster !== '’') return false;
    let next = i + 1;
    while (this.at(next) === 'format') next++;
    return this.at(next) === 'letter';
  }
}

/** Words, runs of white space and single marks. Each is made of whole grapheme clusters. */
export function splitWords(text: string, meter: Meter | null): Tokens {
  const clusters = splitGraphemes(text, meter);
  const kinds = new Kinds(clusters, meter);
  const words = new Tokens(text);
  let dictionary: Dictionary | undefined;
  for (let first = 0, last; first < clusters.length; first = last) {
    const kind = kinds.at(first);
    last = kinds.runEnd(first, kind);
    if (kind !== 'unspaced') words.add(clusters.bounds[last]);
    else (dictionary ??= new Dictionary(clusters, meter)).addWords(words, first, last);
  }
  return words;
}

/**
 * Makes each run of white space one token, or, to ignore it altogether, a part of the token before
 * it. For that, every text starts with an extra token, empty but for its leading white space.
 */
export function joinSpaces(tokens: Tokens, mode: 'change' | 'all', meter: Meter | null): Tokens {
  const joined = new Tokens(tokens.text);
  if (mode === 'all') joined.add(0);
  for (let i = 0, afterSpace = false; i < tokens.length; i++) {
    const space = isWhiteSpace(tokens.at(i));
    if (space && (afterSpace || mode === 'all')) joined.extend(tokens.bounds[i + 1]);
    else joined.add(tokens.bounds[i + 1]);
    afterSpace = space;
    meter?.spend(TOKEN_STEPS);
  }
  return joined;
}
