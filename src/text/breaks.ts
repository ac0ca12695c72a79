import { lazyTest } from '../base/patterns.js';
import { isExtender } from './tokens/cluster-rules.js';
import { countGraphemes } from './tokens/graphemes.js';

// A safe break is an offset at which a text can be cut in two without changing any of its tokens.
// The two characters beside it are enough to tell, so a long text need not be split from its start.

/** The search for a safe break gives up after this many code units. */
const MAX_SEARCHED = 4096;
/** The end of a word before a line end, a space or ASCII punctuation. */
const WORD_END = /[^\s\x85][\r\n]|[^\s\x85\udc00-\udfff] |\w["(),.:;<>]/;
/** Pairs that earlier text may join: a virama and an Indic consonant, or a joiner and an emoji. */
const mayBeTied = /* @__PURE__ */ lazyTest('.\\p{Lo}|\\u200d.');

export type BreakTest = (text: string, at: number) => boolean;

/** Whether `at` is a safe break for words, and therefore for grapheme clusters too. */
export const isSafeForWords: BreakTest = (text, at) => {
  const pair = text.slice(at - 1, at + 1);
  return WORD_END.test(pair) && countGraphemes(pair, null) === 2;
};

/** Whether `at` is a safe break for grapheme clusters. Text without spaces has these too. */
export const isSafeForChars: BreakTest = (text, at) => {
  if (isSurrogatePair(text, at - 1)) return false;
  const before = text.slice(isSurrogatePair(text, at - 2) ? at - 2 : at - 1, at);
  const pair = before + text.slice(at, isSurrogatePair(text, at) ? at + 2 : at + 1);
  return countGraphemes(pair, null) === 2 && !(isExtender(before) && mayBeTied(pair));
};

function isSurrogatePair(text: string, at: number): boolean {
  return (text.codePointAt(at) ?? 0) > 0xffff;
}

/** The first safe break past `start` in the direction of `step`, or that end of the text if none is near. */
export function nextBreak(text: string, start: number, step: 1 | -1, isSafe: BreakTest): number {
  for (let at = start + step; at > 0 && at < text.length; at += step) {
    if (isSafe(text, at)) return at;
    if (Math.abs(at - start) === MAX_SEARCHED) break;
  }
  return step < 0 ? 0 : text.length;
}
