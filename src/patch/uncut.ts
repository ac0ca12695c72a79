import { Meter } from '../base/meter.js';
import { splitLines } from '../text/tokens/lines.js';
import { TOKEN_STEPS } from '../text/tokens/tokens.js';
import type { Hunk } from './model.js';
import { locate, type Seeking } from './locate.js';
import { LineSearch } from './search.js';
import { writerLike } from './write/writers.js';

/**
 * Where a hunk would be found if the end of the patch had been cut from any line that starts with `stem`.
 * All such lines are made equal, so that one search tries them all. So are blank ones, which trimming takes too.
 */
export function placeIfLonger(
  hunk: Hunk,
  stem: string,
  seeking: Seeking,
  meter: Meter | null,
): number | undefined {
  const blurred = (line: string): string => {
    meter?.spend(TOKEN_STEPS + (line.length >> 4));
    if (line.startsWith(stem)) return `${stem}\n`;
    return line.trim() === '' ? '\n' : line;
  };
  const base = seeking.search.lines;
  const writer = writerLike('', meter);
  for (let i = 0; i < base.length; i++) writer.add(blurred(base.at(i)));
  const search = new LineSearch(splitLines(writer.finish(), meter), meter);
  const lines = hunk.lines.map(({ op, text }) => ({ op, text: blurred(text) }));
  return locate({ ...hunk, lines }, { ...seeking, search });
}
