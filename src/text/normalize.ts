import { ByteBuffer } from '../base/byte-buffer.js';
import { allocate } from '../base/memory.js';
import { Meter, POLL_INTERVAL } from '../base/meter.js';
import { decodeLossless, encodeLossless } from './lossless.js';
import type { TextOptions } from './options.js';
import { mapPieces } from './pieces.js';
import { CR, isAsciiSpace, LF, SPACE, Tokens } from './tokens/tokens.js';

const LOWER_A = 0x61;
const LOWER_Z = 0x7a;
const CASE_BIT = 0x20;

/** The key by which a token is compared: what is left once the ignored differences are taken out. */
export function normalize(
  token: string,
  isLine: boolean,
  options: TextOptions,
  meter: Meter | null,
): string {
  const { ignoreCase, ignoreWhitespace, stripTrailingCr } = options;
  let afterSpace = false;
  const key = mapPieces(token, (original) => {
    meter?.spend(4 * original.length);
    let piece = stripTrailingCr ? original.replaceAll('\r\n', '\n') : original;
    if (ignoreWhitespace) {
      // In lines, only ASCII white space counts, as in GNU diff. Elsewhere all of Unicode's does.
      piece = piece.replace(
        isLine
          ? /[ \t-\r]+/g
          : /[ \t-\r\x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]+/g,
        ignoreWhitespace === 'all' ? '' : ' ',
      );
      const continuesRun = afterSpace && piece.startsWith(' ');
      afterSpace = piece.endsWith(' ');
      if (continuesRun) piece = piece.slice(1);
    }
    return ignoreCase ? foldCase(piece) : piece;
  });
  // White space at the end of a line is ignored altogether, the newline included.
  return isLine && afterSpace ? key.slice(0, -1) : key;
}

/**
 * Lower case alone keeps ς apart from σ, and upper case alone keeps ẞ apart from ß, so both are applied.
 * The Turkish ı is left out, since its upper case would make it equal to i.
 */
function foldCase(text: string): string {
  const lower = text.toLowerCase();
  return lower.includes('ı')
    ? lower.replace(/[^ı]+/g, (part) => part.toUpperCase())
    : lower.toUpperCase();
}

/** `normalize` for every line of bytes. A line is decoded only to ignore case beyond ASCII. */
export function normalizeLines(
  lines: Tokens<Uint8Array>,
  options: TextOptions,
  meter: Meter | null,
): Tokens<Uint8Array> {
  const keys = new ByteBuffer(lines.text.length);
  const bounds = allocate(lines.length + 1);
  for (let i = 0; i < lines.length; i++) {
    if (!addAsciiKey(keys, lines, i, options, meter)) {
      const line = decodeLossless(lines.text.subarray(lines.bounds[i], lines.bounds[i + 1]), meter);
      keys.append(encodeLossless(normalize(line, true, options, meter)));
    }
    bounds[i + 1] = keys.length;
  }
  return Object.assign(new Tokens(keys.view(), true), { bounds, length: lines.length });
}

/** Adds the key of line `i`. Returns false, and adds nothing, if the line must be decoded first. */
function addAsciiKey(
  keys: ByteBuffer,
  { text, bounds }: Tokens<Uint8Array>,
  i: number,
  options: TextOptions,
  meter: Meter | null,
): boolean {
  const { ignoreCase, ignoreWhitespace, stripTrailingCr } = options;
  const end = bounds[i + 1];
  const out = keys.reserve(end - bounds[i]);
  let written = keys.length;
  let afterSpace = false;
  for (let at = bounds[i]; at < end; at++) {
    if ((at & (POLL_INTERVAL - 1)) === 0) meter?.spend(POLL_INTERVAL);
    const byte = text[at];
    if (ignoreWhitespace && isAsciiSpace(byte)) {
      afterSpace = ignoreWhitespace === 'change';
    } else if (!stripTrailingCr || byte !== CR || at + 2 !== end || text[at + 1] !== LF) {
      if (ignoreCase && byte >= 0x80) return false;
      if (afterSpace) out[written++] = SPACE;
      afterSpace = false;
      out[written++] = ignoreCase && byte >= LOWER_A && byte <= LOWER_Z ? byte ^ CASE_BIT : byte;
    }
  }
  keys.length = written;
  return true;
}
