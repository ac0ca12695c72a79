import { Meter } from '../../base/meter.js';
import { pieceEnd } from '../pieces.js';
import { clusterEndByRules, isExtender } from './cluster-rules.js';
import { PLAIN_STRETCH, plainEnd } from './plain.js';
import { CR, LF, TOKEN_STEPS, Tokens } from './tokens.js';
import { openSegmenter, SEGMENT_STEPS, WINDOW } from './windows.js';

/** Grapheme clusters, in linear time. */
export function splitGraphemes(text: string, meter: Meter | null): Tokens {
  const clusters = new Tokens(text);
  let segmenter: Intl.Segmenter | null | undefined;
  while (addPlain(clusters, meter) < text.length) {
    const start = clusters.end;
    if (segmenter === undefined) segmenter = openSegmenter('grapheme');
    if (segmenter) addSegmented(clusters, start, segmenter, meter);
    else clusters.add(clusterEndByRules(text, start, meter));
  }
  return clusters;
}

/** Adds the next clusters that are sure to be plain, and returns their end. */
function addPlain(clusters: Tokens, meter: Meter | null): number {
  const { text } = clusters;
  let { end } = clusters;
  const joining = plainEnd(text, end, meter);
  // A joining character may belong to the plain one before it.
  const limit = joining === text.length ? joining : joining - 1;
  while (end < limit) {
    end += text.charCodeAt(end) === CR && text.charCodeAt(end + 1) === LF ? 2 : 1;
    clusters.add(end);
    meter?.spend(TOKEN_STEPS);
  }
  return end;
}

/** Adds at least one cluster, from `start` on. */
function addSegmented(
  clusters: Tokens,
  start: number,
  segmenter: Intl.Segmenter,
  meter: Meter | null,
): void {
  const { text } = clusters;
  const count = clusters.length;
  // What matters of the unfinished cluster before `from`, if that is longer than a window.
  let context = '';
  for (let from = start; clusters.length === count;) {
    const window = windowAt(text, from);
    // A cluster is only known to have ended where the next one starts.
    for (const { index } of segmenter.segment(context + window)) {
      meter?.spend(SEGMENT_STEPS);
      if (index > 0 && index >= context.length) clusters.add(from + index - context.length);
    }
    from += window.length;
    if (from === text.length) clusters.add(from);
    else if (clusters.length === count) context = contextOf(context + window, meter);
  }
}

function windowAt(text: string, start: number): string {
  const window = text.slice(start, pieceEnd(text, start, WINDOW, text.length));
  // Setting up the segmenter costs as much as a few segments, so it gets short plain stretches too.
  const stretch = window.search(PLAIN_STRETCH);
  return stretch < 0 ? window : window.slice(0, stretch + 4);
}

/**
 * A short cluster that goes on as `cluster` does. No rule of UAX 29 looks further back than to two
 * characters before the last marks, or cares how often a mark occurs.
 */
function contextOf(cluster: string, meter: Meter | null): string {
  meter?.spend(TOKEN_STEPS * cluster.length);
  const chars = Array.from(cluster);
  const marks = new Set<string>();
  let end = chars.length;
  while (end > 0 && (marks.has(chars[end - 1]) || isExtender(chars[end - 1]))) {
    marks.add(chars[--end]);
  }
  return [...chars.slice(Math.max(0, end - 2), end), ...Array.from(marks).reverse()].join('');
}
