import { isAscii, isUtf8 } from 'node:buffer';
import { Meter } from '../../base/meter.js';
import { bytePieces, decodeLossless, replaceStrayBytes } from '../../text/lossless.js';

const BOM = [0xef, 0xbb, 0xbf];

/** What Windows-1252 has at 0x80 to 0x9F. From there on it is Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export interface TextFile {
  /** The file's bytes, with any BOM. UTF-16 is converted to UTF-8. */
  readonly bytes: Buffer;
  readonly encoding: 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'not UTF-8';
}

export function hasUtf16Bom(bytes: Buffer): boolean {
  return (
    bytes.length >= 2 && bytes.length % 2 === 0 && [0xfffe, 0xfeff].includes(bytes.readUInt16BE(0))
  );
}

export function textFileOf(bytes: Buffer): TextFile {
  if (hasUtf16Bom(bytes)) {
    const isLittleEndian = bytes[0] === 0xff;
    const text = (isLittleEndian ? bytes : Buffer.from(bytes).swap16()).toString('utf16le');
    // UTF-32 and binary files can start in the same way.
    if (!/[\0\ud800-\udfff]/u.test(text)) {
      return { bytes: Buffer.from(text), encoding: isLittleEndian ? 'UTF-16LE' : 'UTF-16BE' };
    }
  }
  return { bytes, encoding: isUtf8(bytes) ? 'UTF-8' : 'not UTF-8' };
}

export function isUtf16({ encoding }: TextFile): boolean {
  return encoding.startsWith('UTF-16');
}

/** Whether the file is pure ASCII, and so the same in every ASCII-based encoding. */
export function fitsAnyEncoding(file: TextFile): boolean {
  return file.encoding === 'UTF-8' && isAscii(file.bytes);
}

export function hasBom({ bytes }: TextFile): boolean {
  return BOM.every((byte, i) => bytes[i] === byte);
}

export function withoutBom(file: TextFile): Buffer {
  return hasBom(file) ? file.bytes.subarray(BOM.length) : file.bytes;
}

/** The file in UTF-8 without a BOM, piece by piece. What is not UTF-8 is read as Windows-1252. */
export function* utf8Pieces(file: TextFile, meter: Meter | null): Generator<Uint8Array> {
  const legacy = (byte: number): string => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte);
  for (const piece of bytePieces(withoutBom(file))) {
    meter?.spend(piece.length);
    yield isUtf8(piece)
      ? piece
      : Buffer.from(replaceStrayBytes(decodeLossless(piece, null), legacy));
  }
}

export function asUtf8(file: TextFile, meter: Meter | null): Buffer {
  if (file.encoding !== 'not UTF-8') return withoutBom(file);
  return Buffer.concat([...utf8Pieces(file, meter)]);
}
