import { allocate } from '../../base/memory.js';
import { Meter } from '../../base/meter.js';
import { normalize } from '../../text/normalize.js';
import { splitLines } from '../../text/tokens/lines.js';
import { TOKEN_STEPS, Tokens } from '../../text/tokens/tokens.js';
import { StringWriter } from '../write/writers.js';
import { indexLines, type LineIndex } from './line-index.js';

const FIRST_RADIUS = 32;

/** The places that a run of lines may start at, and the place where the run is expected. */
interface Places {
  readonly first: number;
  readonly last: number;
  readonly expected: number;
  /** Not 0 for each line that the run may not cover. */
  readonly taken?: Uint8Array;
}

/** Gives the key by which a line is compared. A key is itself one line. */
type KeyOf = (line: string) => string;

const itself: KeyOf = (line) => line;

export function keyIgnoring(ignoreWhitespace: 'change' | 'all', meter: Meter | null): KeyOf {
  const options = { ignoreWhitespace };
  return (line) => `${normalize(line, true, options, meter)}\n`;
}

/** Finds runs of lines in one text. */
export class LineSearch {
  private readonly keys: Tokens;
  private index: LineIndex | null = null;
  /** How many lines have been scanned. Once that count passes the text's length, an index pays. */
  private scanned = 0;

  constructor(
    readonly lines: Tokens,
    readonly meter: Meter | null,
    readonly keyOf = itself,
  ) {
    this.keys = keyOf === itself ? lines : keysOf(lines, keyOf, meter);
  }

  /** Whether line `i` of the text matches `line`. */
  has(i: number, line: string): boolean {
    return i < this.keys.length && isLine(this.keys, i, this.keyOf(line));
  }

  /**
   * The place nearest to the expected one at which the text has `run`, the later of two as near;
   * or −1. The search takes linear time at worst, even among equal lines.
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

    if (this.scanned > keys.length) this.index ??= indexLines(keys, this.meter);
    const candidates = this.index?.(wanted);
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
  const writer = new StringWriter(meter);
  for (let i = 0; i < lines.length; i++) writer.add(keyOf(lines.at(i)));
  return splitLines(writer.finish(), meter);
}

/** The place nearer to `expected`, or the later of two as near. Either place may be −1 for none. */
function nearer(one: number, other: number, expected: number): number {
  const lead = Math.abs(one - expected) - Math.abs(other - expected);
  if (one < 0 || other < 0 || lead === 0) return Math.max(one, other);
  return lead < 0 ? one : other;
}

function isLine({ text, bounds }: Tokens, i: number, line: string): boolean {
  return bounds[i + 1] - bounds[i] === line.length && text.slice(bounds[i], bounds[i + 1]) === line;
}

/** For each prefix of `wanted`, the longest shorter prefix that also ends it; −1 for the empty prefix. */
function bordersOf(wanted: string[]): Int32Array {
  const borders = allocate(wanted.length + 1);
  borders[0] = -1;
  for (let i = 0, border = -1; i < wanted.length; i++) {
    while (border >= 0 && wanted[border] !== wanted[i]) border = borders[border];
    borders[i + 1] = ++border;
  }
  return borders;
}
