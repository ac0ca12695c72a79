import type { Hunk } from '../model.js';
import { oldLines } from './hunks.js';
import { LineSearch } from './search.js';

/** The most code units of a line that a message shows, and how many come before a late difference. */
const SHOWN = 60;
const LEAD = 20;

/** Characters that JSON does not escape, though a terminal would act on them or hide them. */
const UNSEEN = /[\x7f-\xa0\xad\u061c\u200b-\u200f\u2028-\u202e\u2060-\u2069\ufeff]/g;

/** A line of a hunk, and what the file has instead; `found` is undefined beyond the file's end. */
interface Difference {
  readonly line: number;
  readonly wanted: string;
  readonly found: string | undefined;
}

/** The first line of a hunk at `start` that the file does not have; null if the file has every line. */
export function firstDifference(hunk: Hunk, start: number, search: LineSearch): Difference | null {
  const old = oldLines(hunk);
  const i = old.findIndex((text, i) => !search.has(start + i, text));
  if (i < 0) return null;
  const line = start + i;
  const found = line < search.lines.length ? search.lines.at(line) : undefined;
  return { line, wanted: old[i], found };
}

/** The two lines as short quotations that are safe to print. */
export function wantedAndFound({ wanted, found }: Difference): string {
  let same = 0;
  while (same < wanted.length && wanted[same] === found?.[same]) same++;
  const from = same < SHOWN ? 0 : same - LEAD;
  if (found === undefined) return `wanted ${excerpt(wanted, from)}, found the end of the file`;
  const note = codePointNote([wanted, found], same);
  return `wanted ${excerpt(wanted, from)}, found ${excerpt(found, from)}${note}`;
}

/** The characters at `at`, with their accents, if one is not ASCII and so may look like the other. */
function codePointNote(lines: string[], at: number): string {
  if (lines.some((line) => (line.codePointAt(at - 1) ?? 0) > 0xffff)) at--;
  if (!lines.some((line) => line.charCodeAt(at) > 0x7f)) return '';
  const [one, other] = lines.map((line) => {
    const [chars = ''] = /^[^\n][\u0300-\u036f]{0,2}/u.exec(line.slice(at)) ?? [];
    return Array.from(chars, (char) => `U+${hexOf(char).toUpperCase()}`).join(' ') || 'nothing';
  });
  return ` (first difference: ${one} against ${other})`;
}

function hexOf(char: string): string {
  return (char.codePointAt(0) as number).toString(16).padStart(4, '0');
}

function excerpt(line: string, from: number): string {
  const length = line.length - Number(line.endsWith('\n'));
  const to = Math.min(length, from + SHOWN);
  const quoted = JSON.stringify(line.slice(from, to)).replace(
    UNSEEN,
    (char) => `\\u${hexOf(char)}`,
  );
  return `${from > 0 ? '...' : ''}${quoted}${to < length ? '...' : ''}`;
}
