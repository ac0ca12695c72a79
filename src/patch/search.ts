import { allocate } from '../base/memory.js';
import { Meter } from '../base/meter.js';
import { TOKEN_STEPS, Tokens } from '../text/tokens/tokens.js';

const FIRST_RADIUS = 32;

/** The places that a run of lines may start at, and the one where it should. */
export interface Places {
  readonly first: number;
  readonly last: number;
  readonly expected: number;
}

/**
 * The place nearest to the expected one at which `lines` has `wanted`, the later of two as near; or
 * −1. The time is linear in the distance and the length, even among equal lines.
 */
export function findNearest(
  lines: Tokens,
  wanted: string[],
  places: Places,
  meter: Meter | null,
): number {
  const first = Math.max(0, places.first);
  const last = Math.min(places.last, lines.length - wanted.length);
  if (first > last) return -1;
  const centre = Math.max(first, Math.min(last, places.expected));
  meter?.spend(TOKEN_STEPS * wanted.length);
  if (wanted.every((text, i) => isLine(lines, centre + i, text))) return centre;

  const borders = bordersOf(wanted);
  for (let radius = Math.max(FIRST_RADIUS, wanted.length); ; radius *= 2) {
    const from = Math.max(first, centre - radius);
    const to = Math.min(last, centre + radius);
    let best = -1;
    // Knuth, Morris and Pratt's search, which never reads a line again.
    for (let i = from, matched = 0; i < to + wanted.length; i++) {
      while (matched >= 0 && !isLine(lines, i, wanted[matched])) matched = borders[matched];
      meter?.spend(TOKEN_STEPS);
      if (++matched < wanted.length) continue;
      const start = i + 1 - matched;
      if (best < 0 || Math.abs(start - centre) <= Math.abs(best - centre)) best = start;
      matched = borders[matched];
    }
    if (best >= 0 || (from === first && to === last)) return best;
  }
}

export function isLine({ text, bounds }: Tokens, i: number, line: string): boolean {
  return bounds[i + 1] - bounds[i] === line.length && text.slice(bounds[i], bounds[i + 1]) === line;
}

/** For each count of lines, the most fewer lines that both start and end them; −1 for none at all. */
function bordersOf(wanted: string[]): Int32Array {
  const borders = allocate(wanted.length + 1);
  borders[0] = -1;
  for (let i = 0, border = -1; i < wanted.length; i++) {
    while (border >= 0 && wanted[border] !== wanted[i]) border = borders[border];
    borders[i + 1] = ++border;
  }
  return borders;
}
