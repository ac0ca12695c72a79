import { NO_FILE, quotedEnd, unquoteName } from '../names.js';

/** How many separators on each side of the middle separator are tried, which keeps the time linear. */
const REACH = 8;
/** More parts than two paths can hold. */
const MAX_PARTS = 8192;

/**
 * Splits two names on one line. A name is not quoted for holding the separator, which may thus recur.
 *
 * @param firstEnding what the first name is known to end in
 */
export function splitNames(both: string, separator: string, firstEnding?: string): string[] {
  const at = knownPlace(both, separator, firstEnding) ?? likeliestPlace(both, separator);
  const names = at < 0 ? [both, both] : [both.slice(0, at), both.slice(at + separator.length)];
  return names.map(unquoteName);
}

function knownPlace(both: string, separator: string, firstEnding?: string): number | undefined {
  if (quotedEnd(both) > 0) return quotedEnd(both);
  if (both.endsWith('"') && both.includes(`${separator}"`)) return both.indexOf(`${separator}"`);
  if (both.startsWith(NO_FILE + separator)) return NO_FILE.length;
  if (both.endsWith(separator + NO_FILE)) return both.lastIndexOf(separator);
  const start = firstEnding ? both.indexOf(firstEnding + separator) : -1;
  return firstEnding && start >= 0 ? start + firstEnding.length : undefined;
}

/** The names are mostly one path under two prefixes, so split where they end most alike; −1 without a separator. */
function likeliestPlace(both: string, separator: string): number {
  const parts = both.split(separator, MAX_PARTS);
  let best = { at: -1, score: -1 };
  for (let i = 1, at = -separator.length; i < parts.length; i++) {
    at += separator.length + parts[i - 1].length;
    if (Math.abs(i - parts.length / 2) > REACH) continue;
    const score = likeness(both.slice(0, at), both.slice(at + separator.length), parts[i]);
    if (score > best.score) best = { at, score };
  }
  return best.at;
}

/** A shared file name counts most, then a folder at the start of `b`, and a few shared letters least. */
function likeness(a: string, b: string, firstWordOfB: string): number {
  let shared = 0;
  while (shared < a.length && a[a.length - 1 - shared] === b[b.length - 1 - shared]) shared++;
  const isWholeName = shared === Math.min(a.length, b.length) || a.includes('/', a.length - shared);
  if (isWholeName) return 1 + shared;
  return firstWordOfB.includes('/') ? 1 : shared / a.length;
}
