import { Meter } from '../../base/meter.js';

/**
 * `Intl.Segmenter` takes time in proportion to its whole input for every segment, so it is given
 * a window of this many code units at a time.
 */
export const WINDOW = 256;
/** One segment takes about as long as this many steps of the engine. */
const SEGMENT_STEPS = 256;
/** The cache of answers is emptied when its texts add up to this many code units. */
const MAX_KEPT = 500_000;
/** The memory that an entry takes besides its text, counted in code units. */
const ENTRY_UNITS = 16;

/** React Native has none, nor has Firefox before 125. */
export function hasSegmenter(): boolean {
  return typeof Intl === 'object' && typeof Intl?.Segmenter === 'function';
}

/**
 * Makes a function that gives the ends of a short text's segments. It caches its answers between calls:
 * a text repeats its clusters, and an editor's next call repeats nearly every phrase.
 */
function segmenterOf(granularity: 'grapheme' | 'word') {
  const answers = new Map<string, number[]>();
  let segmenter: Intl.Segmenter | undefined;
  let kept = 0;
  return (text: string, meter: Meter | null): readonly number[] => {
    let ends = answers.get(text);
    if (!ends) {
      segmenter ??= new Intl.Segmenter('en', { granularity });
      ends = Array.from(segmenter.segment(text), ({ index, segment }) => index + segment.length);
      if ((kept += ENTRY_UNITS + text.length) > MAX_KEPT) {
        answers.clear();
        kept = 0;
      }
      // The key is a copy, since a slice would keep the whole text alive.
      answers.set(text.split('').join(''), ends);
    }
    meter?.spend(SEGMENT_STEPS * ends.length + 4 * text.length);
    return ends;
  };
}

export const clusterEndsIn = /* @__PURE__ */ segmenterOf('grapheme');
export const wordEndsIn = /* @__PURE__ */ segmenterOf('word');
