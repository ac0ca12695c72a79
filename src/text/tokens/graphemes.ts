import { Meter } from '../../base/meter.js';
import { pieceEnd } from '../pieces.js';
import { TOKEN_STEPS, Tokens } from './tokens.js';
import { SEGMENT_STEPS, WINDOW } from './windows.js';

/**
 * Characters that never join one another in a cluster, but for CR and LF: Latin, Greek, Cyrillic,
 * common punctuation, box drawing, kana, Han and whole Hangul syllables.
 */
const PLAIN = String.raw`\0-\u02ff\u0370-\u0482\u1e00-\u1fff\u2010-\u2027\u2030-\u205e\u20a0-\u20bf\u2100-\u25ff\u3000-\u3029\u3041-\u3096\u30a1-\u30ff\u3400-\u9fff\uac00-\ud7a3\uff01-\uff9d`;

/** Whether every code unit of `text` is a cluster of its own. */
export function isPlain(text: string): boolean {
  // Apart, the two searches are several times quicker than as alternatives of one pattern.
  return !text.includes('\r\n') && !new RegExp(`[^${PLAIN}]`).test(text);
}

/** Grapheme clusters, in linear time. */
export function splitGraphemes(text: string, meter: Meter | null): Tokens {
  const clusters = new Tokens(text);
  const nextJoining = new RegExp(`[^${PLAIN}]|\r\n`, 'g');
  // Setting up the segmenter costs as much as a few segments, so short plain stretches go through it.
  const plainStretch = new RegExp(`[${PLAIN}]{8}`);
  let segmenter: Intl.Segmenter | undefined;

  const addWindow = (start: number): void => {
    segmenter ??= new Intl.Segmenter('en', { granularity: 'grapheme' });
    for (let size = WINDOW; clusters.end === start; size *= 2) {
      let window = text.slice(start, pieceEnd(text, start, size, text.length));
      const stretch = window.search(plainStretch);
      if (stretch >= 0) window = window.slice(0, stretch + 4);
      // A cluster is only known to have ended where the next one starts.
      for (const { index } of segmenter.segment(window)) {
        meter?.spend(SEGMENT_STEPS);
        if (index === 0) continue;
        clusters.add(start + index);
        if (size > WINDOW) return;
      }
      if (start + window.length === text.length) clusters.add(text.length);
    }
  };

  while (clusters.end < text.length) {
    nextJoining.lastIndex = clusters.end;
    const match = nextJoining.exec(text);
    const crlf = match?.[0] === '\r\n';
    // A joining character may belong to the plain one before it.
    const plainEnd = match ? match.index - (crlf ? 0 : 1) : text.length;
    for (let end = clusters.end + 1; end <= plainEnd; end++) {
      clusters.add(end);
      meter?.spend(TOKEN_STEPS);
    }
    if (crlf) clusters.add(plainEnd + 2);
    else if (match) addWindow(clusters.end);
  }
  return clusters;
}
