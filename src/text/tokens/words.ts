import { inPieces, Meter } from '../../base/meter.js';
import { lazyTest } from '../../base/patterns.js';
import { addUnspacedWords } from './dictionary.js';
import { splitGraphemes } from './graphemes.js';
import { hasOnlyStandalone } from './standalone.js';
import { CODE_POINTS, codePointAt, CR, TOKEN_STEPS, Tokens } from './tokens.js';

// The kinds of character. `UNSPACED` is a letter of a script that puts no space between words, and
// `FORMAT` is an invisible one, such as the soft hyphen.
const SPACE = 1;
const LETTER = 2;
const UNSPACED = 3;
const FORMAT = 4;
const PUNCTUATION = 5;

/** The kind of each code point that has been seen. */
let kinds: Uint8Array | undefined;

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

function kindOf(char: string): number {
  if (isWhiteSpace(char)) return SPACE;
  if (isLetter(char)) return isUnspaced(char) ? UNSPACED : LETTER;
  return isFormat(char) ? FORMAT : PUNCTUATION;
}

/**
 * The kind of cluster `i`, or 0 past the end. Its first code point decides, except that a space with a
 * combining mark on it counts as punctuation.
 */
function kindAt({ bounds, length, text }: Tokens, i: number): number {
  if (i >= length) return 0;
  const code = codePointAt(text, bounds[i]);
  kinds ??= new Uint8Array(CODE_POINTS);
  const kind = (kinds[code] ||= kindOf(String.fromCodePoint(code)));
  return bounds[i + 1] - bounds[i] > 1 && kind === SPACE && code !== CR ? PUNCTUATION : kind;
}

function isInnerApostrophe(clusters: Tokens, i: number, meter: Meter | null): boolean {
  const cluster = clusters.at(i);
  if (cluster !== "'" && cluster !== '’') return false;
  let next = i + 1;
  for (; kindAt(clusters, next) === FORMAT; next++) meter?.spend(TOKEN_STEPS);
  return kindAt(clusters, next) === LETTER;
}

/** Each code unit as a token, with no need to read the text. */
function splitUnits(text: string, meter: Meter | null): Tokens {
  const bounds = new Int32Array(text.length + 1);
  inPieces(bounds.length, meter, (from, to) => {
    for (let i = from; i < to; i++) bounds[i] = i;
  });
  return Object.assign(new Tokens(text), { bounds, length: text.length });
}

/** Words, runs of white space and single punctuation marks. Each is made of whole grapheme clusters. */
export function splitWords(text: string, meter: Meter | null): Tokens {
  // If CRLF is the only cluster of several code units, those will do: a run of white space keeps it whole.
  const clusters = (hasOnlyStandalone(text, meter) ? splitUnits : splitGraphemes)(text, meter);
  const words = new Tokens(text);
  // The run so far starts at cluster `first`.
  for (let first = 0, kind = kindAt(clusters, 0), i = 1; first < clusters.length; i++) {
    meter?.spend(TOKEN_STEPS);
    const next = kindAt(clusters, i);
    if (next === kind && kind !== PUNCTUATION && kind !== FORMAT) continue;
    // Format characters do not end a word (UAX 29, WB4).
    if (next === FORMAT && (kind === LETTER || kind === UNSPACED)) continue;
    if (next === PUNCTUATION && kind === LETTER && isInnerApostrophe(clusters, i, meter)) continue;
    if (kind === UNSPACED) addUnspacedWords(words, clusters, first, i, meter);
    else words.add(clusters.bounds[i]);
    first = i;
    kind = next;
  }
  return words;
}

/**
 * For `'change'`, makes each run of white space one token. For `'all'`, makes it part of the token before
 * it, and starts the text with an extra token that holds its leading white space, if any.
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
