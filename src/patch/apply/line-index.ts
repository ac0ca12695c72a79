import { allocate } from '../../base/memory.js';
import { Meter } from '../../base/meter.js';
import { hasherOf } from '../../text/tokens/hash.js';
import { TOKEN_STEPS, Tokens } from '../../text/tokens/tokens.js';

/** With more places to try than this, a scan is the safer way. */
const MAX_CANDIDATES = 64;

/** Gives the places at which a run of lines can start, judging by a rare line of it; null if none is rare. */
export type LineIndex = (run: string[]) => number[] | null;

/** Files lines by their hash. The index only proposes places, so collisions cost time and no more. */
export function indexLines({ text, bounds, length }: Tokens, meter: Meter | null): LineIndex {
  const shift = Math.clz32(length | 1);
  // Each bucket's first line, and each line's next in its bucket. Links are 1 too high, so 0 is none.
  const [first, next] = [allocate(2 ** (32 - shift)), allocate(length)];
  const hash = hasherOf(text, meter);
  for (let i = 0; i < length; i++) {
    const bucket = hash(bounds[i], bounds[i + 1], 0) >>> shift;
    next[i] = first[bucket];
    first[bucket] = i + 1;
    meter?.spend(TOKEN_STEPS);
  }
  return (run) => {
    for (const [i, line] of run.entries()) {
      const places: number[] = [];
      let link = first[hasherOf(line, meter)(0, line.length, 0) >>> shift];
      for (; link > 0 && places.length < MAX_CANDIDATES; link = next[link - 1]) {
        places.push(link - 1 - i);
      }
      if (link === 0) return places;
    }
    return null;
  };
}
