import { Meter } from '../../base/meter.js';

/**
 * Characters that never join one another in a cluster, but for CR and LF: Latin, Greek, Cyrillic,
 * common punctuation, box drawing, kana, Han and whole Hangul syllables.
 */
const PLAIN =
  '\\0-\\u02ff\\u0370-\\u0482\\u1e00-\\u1fff\\u2010-\\u2027\\u2030-\\u205e\\u20a0-\\u20bf\\u2100-\\u25ff\\u3000-\\u3029\\u3041-\\u3096\\u30a1-\\u30ff\\u3400-\\u9fff\\uac00-\\ud7a3\\uff01-\\uff9d';

function classOf(negation: string, repeats: string): RegExp {
  return new RegExp(`[${negation}${PLAIN}]${repeats}`);
}

const NOT_PLAIN = /* @__PURE__ */ classOf('^', '');

/** A search cannot be interrupted, so it covers at most this many code units. */
const SEARCHED = 1 << 20;

/** The first index from `start` on that holds no plain character, or the length of `text`. */
export function plainEnd(text: string, start: number, meter: Meter | null): number {
  for (let from = start; from < text.length; from += SEARCHED) {
    const found = text.slice(from, from + SEARCHED).search(NOT_PLAIN);
    if (found >= 0) return from + found;
    meter?.spend(Math.min(SEARCHED, text.length - from));
  }
  return text.length;
}

/** Whether every code unit of `text` is a cluster of its own. */
export function isPlain(text: string, meter: Meter | null): boolean {
  return plainEnd(text, 0, meter) === text.length && !text.includes('\r\n');
}

/** Finds eight plain characters in a row. */
export const PLAIN_STRETCH = /* @__PURE__ */ classOf('', '{8}');
