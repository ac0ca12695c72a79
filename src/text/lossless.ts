import { Meter } from '../base/meter.js';
import { mapPieces } from './pieces.js';

// Bytes of any encoding as a string and back. UTF-8 is decoded; any other byte becomes the lone
// surrogate U+DC00 + byte, which valid UTF-8 never gives. So different bytes never compare equal.

declare const TextDecoder: new (
  encoding: string,
  options: { fatal: boolean; ignoreBOM: boolean },
) => { decode(bytes: Uint8Array): string };
declare const TextEncoder: new () => { encode(text: string): Uint8Array };

/** The most bytes of text: a little under the longest string of V8. */
export const MAX_TEXT_BYTES = 500 * 2 ** 20;

const ESCAPE = 0xdc00;
/** Bytes decoded between two polls, and code units passed to one call. */
const PIECE = 1 << 14;

export function decodeLossless(bytes: Uint8Array, meter: Meter | null): string {
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  const pieces: string[] = [];
  for (let start = 0; start < bytes.length;) {
    let end = Math.min(bytes.length, start + PIECE);
    // A character has at most three continuation bytes, and stays in one piece.
    for (let i = 0; i < 3 && (bytes[end] & 0xc0) === 0x80; i++) end++;
    const piece = bytes.subarray(start, end);
    try {
      pieces.push(decoder.decode(piece));
    } catch {
      pieces.push(decodeEscaping(piece));
    }
    meter?.spend(piece.length);
    start = end;
  }
  return pieces.join('');
}

function decodeEscaping(bytes: Uint8Array): string {
  const units = new Uint16Array(bytes.length);
  let count = 0;
  for (let i = 0; i < bytes.length;) {
    const lead = bytes[i];
    const length = lead < 0x80 ? 1 : Math.clz32(~lead << 24);
    let codePoint = lead < 0x80 ? lead : lead & (0x7f >> length);
    let read = 1;
    for (; read < length && (bytes[i + read] & 0xc0) === 0x80; read++) {
      codePoint = (codePoint << 6) | (bytes[i + read] & 0x3f);
    }
    const valid =
      lead < 0x80 || (length > 1 && read === length && utf8Length(codePoint) === length);
    if (valid && length === 4) {
      units[count++] = 0xd7c0 + (codePoint >> 10);
      codePoint = 0xdc00 + (codePoint & 0x3ff);
    }
    units[count++] = valid ? codePoint : ESCAPE + lead;
    i += valid ? length : 1;
  }
  return Reflect.apply(String.fromCharCode, null, units.subarray(0, count)) as string;
}

/** 0 for what UTF-8 may not encode. */
function utf8Length(codePoint: number): number {
  if (codePoint < 0 || codePoint > 0x10ffff || (codePoint >= 0xd800 && codePoint <= 0xdfff)) {
    return 0;
  }
  return codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
}

/** Replaces each escape of a byte that was not UTF-8. */
export function replaceStrayBytes(text: string, replacement: (byte: number) => string): string {
  return mapPieces(text, (piece) =>
    piece.replace(/[\udc80-\udcff]/gu, (escape) => replacement(escape.charCodeAt(0) - ESCAPE)),
  );
}

export function encodeLossless(text: string): Uint8Array {
  // The encoder writes three bytes for each escape. They are closed up in place, front to back.
  const bytes = new TextEncoder().encode(text);
  if (!/[\udc80-\udcff]/.test(text)) return bytes;
  let written = 0;
  for (let i = 0, read = 0; i < text.length; i++) {
    const codePoint = text.codePointAt(i) as number;
    const length = utf8Length(codePoint) || 3;
    if (codePoint >= ESCAPE + 0x80 && codePoint <= ESCAPE + 0xff) {
      bytes[written++] = codePoint - ESCAPE;
    } else for (let at = read; at < read + length; at++) bytes[written++] = bytes[at];
    read += length;
    if (length === 4) i++;
  }
  return bytes.slice(0, written);
}
