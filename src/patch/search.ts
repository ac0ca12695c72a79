import { allocate } from '../base/memory.js';
import { Meter } from '../base/meter.js';
import { TOKEN_STEPS, Tokens } from '../text/tokens/tokens.js';
import { LineBuckets } from './line-buckets.js';

const FIRST_RADIUS = 32;
/** With more places to try than this, a scan is the safer way. */
const MAX_CANDIDATES = 64;

/** The places that a run of lines may start at, and the one where it should. */
export interface Places {
  readonly first: number;
  readonly last: number;
  readonly expected: number;
}

/** Finds runs of lines in one text. */
export class LineSearch {
  private index: LineBuckets | null = null;
  /** The lines that have been scanned. Once they are more than the text has, an index pays. */
  private scanned = 0;

  constructor(
    readonly lines: Tokens,
    private readonly meter: Meter | null,
  ) {}

  /**
   * The place nearest to the expected one at which the text has `wanted`, the later of two as near;
   * or −1. It takes linear time at worst, even among equal lines.
   */
  nearest(wanted: string[], places: Places): number {
    const { lines } = this;
    const first = Math.max(0, places.first);
    const last = Math.min(places.last, lines.length - wanted.length);
    if (first > last) return -1;
    const expected = Math.max(first, Math.min(last, places.expected));
    if (this.isAt(wanted, expected)) return expected;

    if (this.scanned > lines.length) this.index ??= new LineBuckets(lines, this.meter);
    const candidates = this.index?.candidates(wanted, MAX_CANDIDATES);
    if (!candidates) return this.scan(wanted, { first, last, expected });
    return candidates
      .filter((start) => start >= first && start <= last && this.isAt(wanted, start))
      .reduce((best, start) => nearer(start, best, expected), -1);
  }

  private isAt(wanted: string[], start: number): boolean {
    this.meter?.spend(TOKEN_STEPS * wanted.length);
    return wanted.every((text, i) => isLine(this.lines, start + i, text));
  }

  /** Knuth, Morris and Pratt's search, in ever wider windows. */
  private scan(wanted: string[], { first, last, expected }: Places): number {
    const borders = bordersOf(wanted);
    for (let radius = Math.max(FIRST_RADIUS, wanted.length); ; radius *= 2) {
      const from = Math.max(first, expected - radius);
      const to = Math.min(last, expected + radius);
      let best = -1;
      for (let i = from, matched = 0; i < to + wanted.length; i++) {
        while (matched >= 0 && !isLine(this.lines, i, wanted[matched])) matched = borders[matched];
        this.meter?.spend(TOKEN_STEPS);
        if (++matched < wanted.length) continue;
        best = nearer(best, i + 1 - matched, expected);
        matched = borders[matched];
      }
      this.scanned += to - from;
      if (best >= 0 || (from === first && to === last)) return best;
    }
  }
}

/** Of two places, either of which may be −1 for none. Of two as near, the later. */
function nearer(one: number, other: number, expected: number): number {
  const lead = Math.abs(one - expected) - Math.abs(other - expected);
  if (one < 0 || other < 0 || lead === 0) return Math.max(one, other);
  return lead < 0 ? one : other;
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
