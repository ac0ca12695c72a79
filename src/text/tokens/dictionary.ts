import { Meter } from '../../base/meter.js';
import { pieceEnd } from '../pieces.js';
import { hasSegmenter, WINDOW, wordEndsIn } from './segmenter.js';
import { Tokens } from './tokens.js';

/** The last code units of a window are read again in the next, since a word there may be cut short. */
const MARGIN = 64;

/**
 * Splits the clusters from `first` up to `last` into words, for a script that puts no space between them.
 * `Intl.Segmenter` does that by a dictionary, a window at a time. Without it, each cluster is a word.
 */
export function addUnspacedWords(
  words: Tokens,
  { text, bounds }: Tokens,
  first: number,
  last: number,
  meter: Meter | null,
): void {
  const stop = bounds[last];
  let cluster = first;
  // All the word ends up to `done` have been added.
  for (let from = bounds[first], done = from; done < stop && hasSegmenter();) {
    const to = pieceEnd(text, from, WINDOW, stop);
    const trusted = to === stop ? stop : to - MARGIN;
    let lastEnd = 0;
    for (const offset of wordEndsIn(text.slice(from, to), meter)) {
      if (from + offset <= done || from + offset > trusted) continue;
      lastEnd = from + offset;
      while (bounds[cluster] < lastEnd) cluster++;
      if (bounds[cluster] > words.end) words.add(bounds[cluster]);
    }
    // A word that fills the window goes on in the next, which starts inside it.
    from = lastEnd || pieceEnd(text, from, WINDOW - 2 * MARGIN, stop);
    done = lastEnd || trusted;
  }
  while (cluster < last) words.add(bounds[++cluster]);
}
