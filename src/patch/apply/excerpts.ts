/** The most code units of a line that a message shows, and how many of them come before a late difference. */
const SHOWN = 60;
const LEAD = 20;

/** What JSON leaves as it is, though a terminal would act on it or not show it. */
const UNSEEN = /[\x7f-\xa0\xad\u061c\u200b-\u200f\u2028-\u202e\u2060-\u2069\ufeff]/g;

/** A line of a hunk and the one that the file has instead, if any, as short quotations that are safe to print. */
export function wantedAndFound(wanted: string, found: string | undefined): string {
  let same = 0;
  while (same < wanted.length && wanted[same] === found?.[same]) same++;
  const from = same < SHOWN ? 0 : same - LEAD;
  const instead = found === undefined ? 'the end of the file' : excerpt(found, from);
  return `wanted ${excerpt(wanted, from)}, found ${instead}`;
}

function excerpt(line: string, from: number): string {
  const length = line.length - Number(line.endsWith('\n'));
  const to = Math.min(length, from + SHOWN);
  const quoted = JSON.stringify(line.slice(from, to)).replace(
    UNSEEN,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `${from > 0 ? '...' : ''}${quoted}${to < length ? '...' : ''}`;
}
