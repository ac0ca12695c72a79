import { allocate } from '../../base/memory.js';
import { Meter } from '../../base/meter.js';
import { splitLines } from '../../text/tokens/lines.js';
import { TOKEN_STEPS, Tokens } from '../../text/tokens/tokens.js';
import { writerLike } from '../write/writers.js';
import { LineBuckets } from './line-buckets.js';

const FIRST_RADIUS = 32;
/** With more places to try than this, a scan is the safer way. */
const MAX_CANDIDATES = 64;

/** The places that a run of lines may start at, and the one where it should. */
export interface Places {
  readonly first: number;
  readonly last: number;
  readonly expected: number;
  /** Not 0 for each line that the run may not have. */
  readonly taken?: Uint8Array;
}

/** What a line is compared by, which is one line too. */
export type KeyOf = (line: string) => string;

const itself: KeyOf = (line) => line;

/** Finds runs of lines in one text. */
export class LineSearch {
  private readonly keys: Tokens;
  private index: LineBuckets | null = null;
  /** The lines that have been scanned. Once they are more than the text has, an index pays. */
  private scanned = 0;

  constructor(
    readonly lines: Tokens,
    readonly meter: Meter | null,
    readonly keyOf = itself,
  ) {
    this.keys = keyOf === itself ? lines : keysOf(lines, keyOf, meter);
  }

  /** Whether the text has this line there. */
  has(i: number, line: string): boolean {
    return i < this.keys.length && isLine(this.keys, i, this.keyOf(line));
  }

  /**
   * The place nearest to the expected one at which the text has `run`, the later of two as near;
   * or −1. It takes linear time at worst, even among equal lines.
   */
  nearest(run: string[], places: Places): number {
    const { keys } = this;
    const first = Math.max(0, places.first);
    const last = Math.min(places.last, keys.length - run.length);
    if (first > last) return -1;
    const wanted = this.keyOf === itself ? run : run.map(this.keyOf);
    const expected = Math.max(first, Math.min(last, places.expected));
    const matches = (i: number, key: string): boolean => !places.taken?.[i] && isLine(keys, i, key);
    const isAt = (start: number): boolean => {
      this.meter?.spend(TOKEN_STEPS * wanted.length);
      return wanted.every((key, i) => matches(start + i, key));
    };
    if (isAt(expected)) return expected;
    if (first === last) return -1;

    if (this.scanned > keys.length) this.index ??= new LineBuckets(keys, this.meter);
    const candidates = this.index?.candidates(wanted, MAX_CANDIDATES);
    if (!candidates) return this.scan(wanted, { first, last, expected }, matches);
    return candidates
      .filter((start) => start >= first && start <= last && isAt(start))
      .reduce((best, start) => nearer(start, best, expected), -1);
  }

  /** Knuth, Morris and Pratt's search, in ever wider windows. */
  private scan(
    wanted: string[],
    { first, last, expected }: Places,
    matches: (i: number, key: string) => boolean,
  ): number {
    const borders = bordersOf(wanted);
    for (let radius = Math.max(FIRST_RADIUS, wanted.length); ; radius *= 2) {
      const from = Math.max(first, expected - radius);
      const to = Math.min(last, expected + radius);
      let best = -1;
      for (let i = from, matched = 0; i < to + wanted.length; i++) {
        while (matched >= 0 && !matches(i, wanted[matched])) matched = borders[matched];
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

function keysOf(lines: Tokens, keyOf: KeyOf, meter: Meter | null): Tokens {
  const writer = writerLike('', meter);
  for (let i = 0; i < lines.length; i++) writer.add(keyOf(lines.at(i)));
  return splitLines(writer.finish(), meter);
}

/** Of two places, either of which may be −1 for none. Of two as near, the later. */
function nearer(one: number, other: number, expected: number): number {
  const lead = Math.abs(one - expected) - Math.abs(other - expected);
  if (one < 0 || other < 0 || lead === 0) return Math.max(one, other);
  return lead < 0 ? one : other;
}

function isLine({ text, bounds }: Tokens, i: number, line: string): boolean {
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
