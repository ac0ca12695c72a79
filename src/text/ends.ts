import { Meter } from '../base/meter.js';
import { isSafeForWords, nextBreak } from './breaks.js';

// An edit in a long text leaves most of it as it was. This file finds the start and the end that two
// texts share by comparing slices, which is far quicker than splitting them into tokens.

/** Shorter texts are compared whole. */
export const WORTH_TRIMMING = 256;
/** The most code units that are compared at once. */
const MAX_SLICE = 4096;

/** How many code units both texts start with, and how many they end with. The two may overlap. */
export function prefixAndSuffix(a: string, b: string, meter: Meter | null): [number, number] {
  const shorter = Math.min(a.length, b.length);
  let [prefix, suffix] = [0, 0];
  for (let size = MAX_SLICE; size > 0; size >>= 1) {
    const next = (text: string): string => text.slice(prefix, prefix + size);
    const last = (text: string): string => text.slice(-suffix - size, text.length - suffix);
    for (; prefix + size <= shorter && next(a) === next(b); prefix += size) meter?.spend(size);
    for (; suffix + size <= shorter && last(a) === last(b); suffix += size) meter?.spend(size);
  }
  return [prefix, suffix];
}

/**
 * How many code units can be cut from the start and from the end of both texts without changing
 * libmba's script of their words or characters. A matching token is left beside each cut, so that the
 * caller can add the part that was cut to the first or the last match.
 */
export function commonEnds(a: string, b: string, meter: Meter | null): [number, number] {
  const shorter = Math.min(a.length, b.length);
  if (shorter < WORTH_TRIMMING) return [0, 0];
  const breakBefore = (at: number): number => nextBreak(a, at, -1, isSafeForWords);
  const breakAfter = (at: number): number => nextBreak(a, at, 1, isSafeForWords);
  const [prefix, fullSuffix] = prefixAndSuffix(a, b, meter);
  const cutStart = breakBefore(breakBefore(prefix));
  // libmba always matches the common prefix with itself, but may put a change inside the common suffix.
  const suffix = a.length - breakAfter(a.length - Math.min(fullSuffix, shorter - prefix));
  const cutEnd = Math.min(
    fixedSuffix(a, cutStart, suffix, meter),
    fixedSuffix(b, cutStart, suffix, meter),
  );
  return [cutStart, a.length - breakAfter(a.length - cutEnd)];
}

/**
 * How much of the common suffix no shortest script can match with earlier parts of `text`. This matches
 * the suffix as early as possible, as a subsequence of the text from `start` on. Once a code unit of it
 * finds no earlier partner than itself, none of those after it can.
 */
function fixedSuffix(text: string, start: number, suffix: number, meter: Meter | null): number {
  let next = text.length - suffix;
  for (let at = start; at < next && next < text.length; at++) {
    if (text.charCodeAt(at) === text.charCodeAt(next)) next++;
    meter?.spend(1);
  }
  return text.length - next;
}
