import { Meter } from '../../base/meter.js';
import { pieceEnd } from '../pieces.js';
import { hasSegmenter, WINDOW, wordEndsIn } from './segmenter.js';
import { Tokens } from './tokens.js';

/** This near the end of a window the dictionary lacks context, so the next window reads it again. */
const MARGIN = 64;

/**
 * Adds the words of the clusters from `first` up to `last`, in a script that puts no space between
 * words. With no dictionary, each cluster is one.
 */
export function addUnspacedWords(
  words: Tokens,
  { text, bounds }: Tokens,
  first: number,
  last: number,
  meter: Meter | null,
): void {
  const limit = bounds[last];
  let cluster = first;
  // Every end up to `settled` has been seen.
  for (let from = bounds[first], settled = from; settled < limit && hasSegmenter();) {
    const to = pieceEnd(text, from, WINDOW, limit);
    const trusted = to === limit ? limit : to - MARGIN;
    let lastEnd = 0;
    for (const offset of wordEndsIn(text.slice(from, to), meter)) {
      if (from + offset <= settled || from + offset > trusted) continue;
      lastEnd = from + offset;
      while (bounds[cluster] < lastEnd) cluster++;
      if (bounds[cluster] > words.end) words.add(bounds[cluster]);
    }
    // A word that fills the window goes on in the next, which starts inside it.
    from = lastEnd || pieceEnd(text, from, WINDOW - 2 * MARGIN, limit);
    settled = lastEnd || trusted;
  }
  while (cluster < last) words.add(bounds[++cluster]);
}
