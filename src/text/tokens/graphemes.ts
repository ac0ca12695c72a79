import { Meter } from '../../base/meter.js';
import { pieceEnd } from '../pieces.js';
import { clusterEndByRules, isExtender } from './cluster-rules.js';
import { hasOnlyPlain } from './plain.js';
import { clusterEndsIn, hasSegmenter, WINDOW } from './segmenter.js';
import { CODE_POINTS, codePointAt, CR, LF, SPACE, TOKEN_STEPS, Tokens } from './tokens.js';

/** A code point counts as hard until it has been seen so often that a probe is worth its time. */
const WORTH_PROBING = 8;

// How a code point joins others. A base takes the marks after it, and a control of Latin-1 does not.
// The hard ones are joiners, flags, jamo, prepended signs, viramas and other controls.
const CONTROL = 9;
const BASE = 10;
const MARK = 11;
const HARD = 12;

/** For each code point, how often it has been seen, up to `WORTH_PROBING`, and from then on its role. */
let roles: Uint8Array | undefined;

/** Grapheme clusters, in linear time. Only a piece of text in which a join is in doubt is segmented. */
export function splitGraphemes(text: string, meter: Meter | null): Tokens {
  const known = (roles ??= new Uint8Array(CODE_POINTS));
  const clusters = new Tokens(text);
  let inDoubt = false;
  // The role of the last code point that is no mark.
  let last = CONTROL;
  for (let at = 0; at < text.length; at++) {
    const code = codePointAt(text, at);
    const role = known[code] > WORTH_PROBING ? known[code] : learnRole(known, code);
    if (role === HARD || last === HARD || (role === MARK && last === CONTROL)) {
      inDoubt = true;
    } else if (role !== MARK && at > 0 && (code !== LF || text.charCodeAt(at - 1) !== CR)) {
      if (inDoubt) addSegmented(clusters, at, meter);
      else clusters.add(at);
      inDoubt = false;
    }
    if (role !== MARK) last = role;
    if (code > 0xffff) at++;
    meter?.spend(TOKEN_STEPS);
  }
  if (inDoubt) addSegmented(clusters, text.length, meter);
  else if (text.length > 0) clusters.add(text.length);
  return clusters;
}

/** The number of clusters. */
export function countGraphemes(text: string, meter: Meter | null): number {
  if (!hasOnlyPlain(text, meter)) return splitGraphemes(text, meter).length;
  let count = text.length;
  for (let at = 0; (at = text.indexOf('\r', at) + 1) > 0; meter?.spend(TOKEN_STEPS)) {
    if (text.charCodeAt(at) === LF) count--;
  }
  return count;
}

function learnRole(known: Uint8Array, code: number): number {
  const char = String.fromCodePoint(code);
  const mayBeControl = code < SPACE || (code >= 0x7f && code <= 0xad);
  if (hasOnlyPlain(char, null)) return (known[code] = mayBeControl ? CONTROL : BASE);
  if (known[code] < WORTH_PROBING) {
    known[code]++;
    return HARD;
  }
  // Between two consonants, between two emoji, beside itself and before a mark, a base makes 8
  // clusters and a mark 4. Whatever joins in any other way makes another number.
  const probe = `\u0915${char}\u0915\u{1f600}${char}\u{1f600}${char}${char}\u0301`;
  const count = hasSegmenter() ? clusterEndsIn(probe, null).length : 0;
  return (known[code] = count === 8 ? BASE : count === 4 ? MARK : HARD);
}

/** Adds the clusters up to `limit`, where one is sure to end. */
function addSegmented(clusters: Tokens, limit: number, meter: Meter | null): void {
  const { text } = clusters;
  while (clusters.end < limit) {
    if (hasSegmenter()) addWindow(clusters, limit, meter);
    else clusters.add(clusterEndByRules(text, clusters.end, meter));
  }
}

/** Adds at least one cluster. */
function addWindow(clusters: Tokens, limit: number, meter: Meter | null): void {
  const { text, length } = clusters;
  // `context` is what matters of the unfinished cluster before `from`, if that is longer than a window.
  for (let from = clusters.end, context = ''; clusters.length === length;) {
    const to = pieceEnd(text, from, WINDOW, limit);
    const window = context + text.slice(from, to);
    for (const offset of clusterEndsIn(window, meter)) {
      const end = to - window.length + offset;
      // The last cluster of a window may go on.
      if (end >= from && (end < to || to === limit)) clusters.add(end);
    }
    if (clusters.length === length) context = contextOf(window, meter);
    from = to;
  }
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
