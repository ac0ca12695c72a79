import { Meter } from '../base/meter.js';
import { countGraphemes } from './tokens/graphemes.js';

/** Shorter texts are compared whole. */
const WORTH_TRIMMING = 256;
/** The most code units that are compared at once, and that are searched for a seam. */
const REACH = 4096;
/** Between two such characters, if they are two clusters, a text splits as its two parts do alone. */
const SEAM = /[^\s\x85][\r\n]|[^\s\x85\udc00-\udfff] |\w["(),.:;<>]/;

/**
 * The code units at the start and at the end of two texts that libmba's script of words or characters
 * is sure to match in place. The rest starts or ends with a match wherever something is left out.
 */
export function commonEnds(a: string, b: string, meter: Meter | null): [number, number] {
  const shorter = Math.min(a.length, b.length);
  if (shorter < WORTH_TRIMMING) return [0, 0];
  let [prefix, suffix] = [0, 0];
  for (let size = REACH; size > 0; size >>= 1) {
    const next = (text: string): string => text.slice(prefix, prefix + size);
    for (; prefix + size <= shorter && next(a) === next(b); prefix += size) meter?.spend(size);
  }
  for (let size = REACH, most = shorter - prefix; size > 0; size >>= 1) {
    const next = (text: string): string => text.slice(-suffix - size, text.length - suffix);
    for (; suffix + size <= most && next(a) === next(b); suffix += size) meter?.spend(size);
  }
  // libmba takes off the common prefix itself, but not the suffix, into which a change may slide.
  const head = nextSeam(a, nextSeam(a, prefix, -1), -1);
  const common = a.length - nextSeam(a, a.length - suffix, 1);
  const tail = Math.min(outOfReach(a, head, common, meter), outOfReach(b, head, common, meter));
  return [head, a.length - nextSeam(a, a.length - tail, 1)];
}

/** The first seam past `start` in the direction of `step`, or that end of the text if none is near. */
function nextSeam(text: string, start: number, step: 1 | -1): number {
  for (let at = start + step; at > 0 && at < text.length; at += step) {
    const pair = text.slice(at - 1, at + 1);
    if (SEAM.test(pair) && countGraphemes(pair, null) === 2) return at;
    if (Math.abs(at - start) === REACH) break;
  }
  return step < 0 ? 0 : text.length;
}

/**
 * How many of the last `common` code units can only be matched in place. A shortest script matches all
 * of them on one side, and no earlier than a greedy walk from `start` does, which soon catches up.
 */
function outOfReach(text: string, start: number, common: number, meter: Meter | null): number {
  let next = text.length - common;
  for (let at = start; at < next && next < text.length; at++) {
    if (text.charCodeAt(at) === text.charCodeAt(next)) next++;
    meter?.spend(1);
  }
  return text.length - next;
}
