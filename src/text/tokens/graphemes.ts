import { Meter } from '../../base/meter.js';
import { pieceEnd } from '../pieces.js';
import { clusterEndByRules, isExtender } from './cluster-rules.js';
import { hasOnlyStandalone } from './standalone.js';
import { clusterEndsIn, hasSegmenter, WINDOW } from './segmenter.js';
import { CODE_POINTS, codePointAt, CR, LF, SPACE, TOKEN_STEPS, Tokens } from './tokens.js';

// Splits a text into grapheme clusters, in linear time. `Intl.Segmenter` is slow, so it is asked once what
// role a code point has, and after that only about the stretches of text that hold a complex one.

/** A code point counts as complex until it has been seen this often. Then it pays to ask for its role. */
const WORTH_PROBING = 8;

// The roles. A base starts a cluster, and the combining marks after it join it. A control of Latin-1 stands
// alone. All else is complex: joiners, flags, Hangul jamo, prepended signs, viramas and other controls.
const CONTROL = 9;
const BASE = 10;
const MARK = 11;
const COMPLEX = 12;

/** For each code point, how often it has been seen, up to `WORTH_PROBING`, and from then on its role. */
let roles: Uint8Array | undefined;

export function splitGraphemes(text: string, meter: Meter | null): Tokens {
  const known = (roles ??= new Uint8Array(CODE_POINTS));
  const clusters = new Tokens(text);
  let needsSegmenter = false;
  // The role of the last code point that is not a combining mark.
  let last = CONTROL;
  for (let at = 0; at < text.length; at++) {
    const code = codePointAt(text, at);
    const role = known[code] > WORTH_PROBING ? known[code] : learnRole(known, code);
    if (role === COMPLEX || last === COMPLEX || (role === MARK && last === CONTROL)) {
      needsSegmenter = true;
    } else if (role !== MARK && at > 0 && (code !== LF || text.charCodeAt(at - 1) !== CR)) {
      if (needsSegmenter) addSegmented(clusters, at, meter);
      else clusters.add(at);
      needsSegmenter = false;
    }
    if (role !== MARK) last = role;
    if (code > 0xffff) at++;
    meter?.spend(TOKEN_STEPS);
  }
  if (needsSegmenter) addSegmented(clusters, text.length, meter);
  else if (text.length > 0) clusters.add(text.length);
  return clusters;
}

/** The number of clusters. */
export function countGraphemes(text: string, meter: Meter | null): number {
  if (!hasOnlyStandalone(text, meter)) return splitGraphemes(text, meter).length;
  let count = text.length;
  for (let at = 0; (at = text.indexOf('\r', at) + 1) > 0; meter?.spend(TOKEN_STEPS)) {
    if (text.charCodeAt(at) === LF) count--;
  }
  return count;
}

function learnRole(known: Uint8Array, code: number): number {
  const char = String.fromCodePoint(code);
  const mayBeControl = code < SPACE || (code >= 0x7f && code <= 0xad);
  if (hasOnlyStandalone(char, null)) return (known[code] = mayBeControl ? CONTROL : BASE);
  if (known[code] < WORTH_PROBING) {
    known[code]++;
    return COMPLEX;
  }
  // The probe puts the character between two Indic consonants, between two emoji, beside itself and before
  // an accent. That makes 8 clusters for a base, 4 for a combining mark, and another number for all else.
  const probe = `\u0915${char}\u0915\u{1f600}${char}\u{1f600}${char}${char}\u0301`;
  const count = hasSegmenter() ? clusterEndsIn(probe, null).length : 0;
  return (known[code] = count === 8 ? BASE : count === 4 ? MARK : COMPLEX);
}

/** Adds the clusters up to `stop` by the full rules. A cluster must end there. */
function addSegmented(clusters: Tokens, stop: number, meter: Meter | null): void {
  const { text } = clusters;
  while (clusters.end < stop) {
    if (hasSegmenter()) addWindow(clusters, stop, meter);
    else clusters.add(clusterEndByRules(text, clusters.end, meter));
  }
}

/** Adds the clusters of the next window of text, and reads on if not even one ends in it. */
function addWindow(clusters: Tokens, stop: number, meter: Meter | null): void {
  const { text, length } = clusters;
  // If a cluster is longer than a window, `context` stands for its part before `from`.
  for (let from = clusters.end, context = ''; clusters.length === length;) {
    const to = pieceEnd(text, from, WINDOW, stop);
    const window = context + text.slice(from, to);
    for (const offset of clusterEndsIn(window, meter)) {
      const end = to - window.length + offset;
      // The last cluster of a window may go on.
      if (end >= from && (end < to || to === stop)) clusters.add(end);
    }
    if (clusters.length === length) context = contextOf(window, meter);
    from = to;
  }
}

/**
 * A short stand-in for an unfinished cluster, which the same characters will join. It has each trailing
 * combining mark once, and the two characters before them: no rule of UAX 29 needs more.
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
