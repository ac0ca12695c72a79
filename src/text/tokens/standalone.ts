import { Meter } from '../../base/meter.js';

/**
 * Finds a character that may join another in a cluster. The others are standalone, but for CR and LF:
 * Latin, Greek, Cyrillic, common punctuation, box drawing, kana, Han and whole Hangul syllables.
 */
const MAY_JOIN =
  /[^\0-\u02ff\u0370-\u0482\u1e00-\u1fff\u2010-\u2027\u2030-\u205e\u20a0-\u20bf\u2100-\u25ff\u3000-\u3029\u3041-\u3096\u30a1-\u30ff\u3400-\u9fff\uac00-\ud7a3\uff01-\uff9d]/;

/** A search cannot be interrupted, so it covers at most this many code units. */
const SEARCHED = 1_048_576;

export function hasOnlyStandalone(text: string, meter: Meter | null): boolean {
  for (let from = 0; from < text.length; from += SEARCHED) {
    if (MAY_JOIN.test(text.slice(from, from + SEARCHED))) return false;
    meter?.spend(Math.min(SEARCHED, text.length - from));
  }
  return true;
}

/** Whether every code unit of `text` is a cluster of its own. */
export function unitsAreClusters(text: string, meter: Meter | null): boolean {
  return !text.includes('\r\n') && hasOnlyStandalone(text, meter);
}
