import { Meter } from '../base/meter.js';
import { mapPieces } from './pieces.js';

// Bytes of any encoding as a string and back. UTF-8 is decoded. A stray byte, one that is not part of
// valid UTF-8, becomes the lone surrogate U+DC00 + byte, as with Python's surrogateescape. Valid UTF-8
// never gives those, so different bytes never compare equal.

declare const TextDecoder: new (
  encoding: string,
  options: { ignoreBOM: boolean },
) => { decode(bytes: Uint8Array): string };
declare const TextEncoder: (new () => { encode(text: string): Uint8Array }) | undefined;

const ESCAPE = 0xdc00;
const REPLACEMENT = 0xfffd;
/** Few enough bytes to check the time limit often, and to pass as the arguments of one call. */
const DECODED_AT_ONCE = 16_384;

/** Below this many bytes or code units, a `TextDecoder` or `TextEncoder` costs more than it saves. */
const WORTH_NATIVE = 256;

export function decodeLossless(bytes: Uint8Array, meter: Meter | null): string {
  const pieces: string[] = [];
  for (const piece of bytePieces(bytes)) {
    pieces.push(decodeNatively(piece) ?? decodeEscaping(piece));
    meter?.spend(piece.length);
  }
  return pieces.join('');
}

/** `bytes` in short pieces, none of which ends inside a character. */
export function* bytePieces(bytes: Uint8Array): Generator<Uint8Array> {
  for (let start = 0, end; start < bytes.length; start = end) {
    end = Math.min(bytes.length, start + DECODED_AT_ONCE);
    // A character has at most three continuation bytes.
    for (let i = 0; i < 3 && (bytes[end] & 0xc0) === 0x80; i++) end++;
    yield bytes.subarray(start, end);
  }
}

/** Undefined if the bytes may not be UTF-8, or the runtime has no decoder. */
function decodeNatively(bytes: Uint8Array): string | undefined {
  if (bytes.length < WORTH_NATIVE || typeof TextDecoder !== 'function') return undefined;
  // Browsers refuse to decode a view of a resizable or shared buffer, so the decoder gets a copy.
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(new Uint8Array(bytes));
  return text.includes('\ufffd') ? undefined : text;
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

/** The bytes that UTF-8 takes for a code point, or 0 if it may not encode it. */
function utf8Length(codePoint: number): number {
  if (codePoint < 0 || codePoint > 0x10ffff || (codePoint >= 0xd800 && codePoint <= 0xdfff)) {
    return 0;
  }
  return codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
}

export function hasStrayBytes(text: string): boolean {
  return /[\udc80-\udcff]/u.test(text);
}

/** Replaces each lone surrogate that stands for a stray byte. */
export function replaceStrayBytes(text: string, replacement: (byte: number) => string): string {
  return mapPieces(text, (piece) =>
    piece.replace(/[\udc80-\udcff]/gu, (escape) => replacement(escape.charCodeAt(0) - ESCAPE)),
  );
}

export function encodeLossless(text: string): Uint8Array {
  const native = text.length >= WORTH_NATIVE && typeof TextEncoder === 'function';
  if (native && !hasStrayBytes(text)) return new TextEncoder().encode(text);
  const bytes = new Uint8Array(3 * text.length);
  let written = 0;
  for (let i = 0; i < text.length; i++) {
    let codePoint = text.codePointAt(i) as number;
    if (codePoint < 0x80 || (codePoint >= ESCAPE + 0x80 && codePoint <= ESCAPE + 0xff)) {
      bytes[written++] = codePoint & 0xff;
      continue;
    }
    if (utf8Length(codePoint) === 0) codePoint = REPLACEMENT;
    const length = utf8Length(codePoint);
    bytes[written++] = (0xff00 >> length) | (codePoint >> (6 * (length - 1)));
    for (let shift = 6 * (length - 2); shift >= 0; shift -= 6) {
      bytes[written++] = 0x80 | ((codePoint >> shift) & 0x3f);
    }
    if (length === 4) i++;
  }
  return bytes.slice(0, written);
}
