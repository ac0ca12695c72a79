import { Meter } from '../../base/meter.js';
import { lazyTest } from '../../base/patterns.js';
import { TOKEN_STEPS } from './tokens.js';

// Grapheme clusters for runtimes without Intl.Segmenter: the rules of UAX 29, except those for
// Indic conjuncts and prepended signs.

const JOINER = '\u200d';

export const isExtender = /* @__PURE__ */ lazyTest(
  '[\\p{Grapheme_Extend}\\p{Emoji_Modifier}\\u200d]',
);
const isSpacingMark = /* @__PURE__ */ lazyTest('[\\p{Mc}\\u0e33\\u0eb3]');
const isControl = /* @__PURE__ */ lazyTest('[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]');
const isPictograph = /* @__PURE__ */ lazyTest('\\p{Extended_Pictographic}');
const isFlag = /* @__PURE__ */ lazyTest('\\p{Regional_Indicator}{2}');
/** Two Hangul characters that belong to one syllable (UAX 29, GB6 to GB8). */
const isHangulPair = /* @__PURE__ */ lazyTest(
  '[\\u1100-\\u115f][\\u1100-\\u11a7\\uac00-\\ud7a3]|[\\u1160-\\u11a7\\uac00-\\ud7a3][\\u1160-\\u11ff]|[\\u11a8-\\u11ff]{2}',
);

function charAt(text: string, i: number): string {
  return text.slice(i, (text.codePointAt(i) as number) > 0xffff ? i + 2 : i + 1);
}

/** The end of the cluster that starts at `start`. */
export function clusterEndByRules(text: string, start: number, meter: Meter | null): number {
  if (text.startsWith('\r\n', start)) return start + 2;
  const first = charAt(text, start);
  let end = start + first.length;
  if (isControl(first) && !isExtender(first)) return end;
  let inEmoji = isPictograph(first);
  for (let last = first; end < text.length; end += last.length) {
    meter?.spend(4 * TOKEN_STEPS);
    const next = charAt(text, end);
    const extending = isExtender(next);
    inEmoji &&= last === JOINER ? isPictograph(next) : extending;
    const joins =
      inEmoji ||
      extending ||
      isSpacingMark(next) ||
      (end === start + first.length && isFlag(first + next)) ||
      isHangulPair(last + next);
    if (!joins) break;
    last = next;
  }
  return end;
}
