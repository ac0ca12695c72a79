import { Meter } from '../../base/meter.js';
import { pieceEnd } from '../pieces.js';
import { Tokens } from './tokens.js';
import { openSegmenter, SEGMENT_STEPS, WINDOW } from './windows.js';

/** This near the end of a window the dictionary lacks context, so the next window reads it again. */
const MARGIN = 64;

/** Finds words in scripts that put no space between them. */
export class Dictionary {
  private readonly segmenter = openSegmenter('word');

  constructor(
    private readonly clusters: Tokens,
    private readonly meter: Meter | null,
  ) {}

  /** Adds the words of the clusters from `first` up to `last`. With no dictionary, each is one. */
  addWords(words: Tokens, first: number, last: number): void {
    const { bounds } = this.clusters;
    let cluster = first;
    if (this.segmenter) {
      for (const end of this.wordEnds(this.segmenter, bounds[first], bounds[last])) {
        if (end <= bounds[cluster]) continue;
        while (bounds[cluster] < end) cluster++;
        words.add(bounds[cluster]);
      }
    }
    while (cluster < last) words.add(bounds[++cluster]);
  }

  private *wordEnds(segmenter: Intl.Segmenter, start: number, limit: number): Generator<number> {
    const { text } = this.clusters;
    // Every end up to `settled` has been given.
    for (let from = start, settled = start; settled < limit;) {
      const to = pieceEnd(text, from, WINDOW, limit);
      const trusted = to === limit ? limit : to - MARGIN;
      let lastEnd = 0;
      for (const { index, segment } of segmenter.segment(text.slice(from, to))) {
        this.meter?.spend(SEGMENT_STEPS + 4 * segment.length);
        const end = from + index + segment.length;
        if (end > trusted) break;
        if (end > settled) yield (lastEnd = end);
      }
      // A word that fills the window goes on in the next, which starts inside it.
      from = lastEnd || pieceEnd(text, from, WINDOW - 2 * MARGIN, limit);
      settled = lastEnd || trusted;
    }
  }
}
