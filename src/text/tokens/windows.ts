/**
 * `Intl.Segmenter` takes time in proportion to its whole input for every segment, so it is only
 * given this much at a time.
 */
export const WINDOW = 256;
/** One segment takes about as long as this many steps of the engine. */
export const SEGMENT_STEPS = 256;

/** Null where the runtime has none, as in React Native and in Firefox before 125. */
export function openSegmenter(granularity: 'grapheme' | 'word'): Intl.Segmenter | null {
  const present = typeof Intl === 'object' && typeof Intl?.Segmenter === 'function';
  return present ? new Intl.Segmenter('en', { granularity }) : null;
}
