import { isUtf8 } from 'node:buffer';
import { Meter } from '../base/meter.js';
import { decodeLossless } from '../text/lossless.js';

const BOM = '\ufeff';

export interface TextFile {
  /** With its BOM, and with bytes that are not UTF-8 escaped, so that no two files give one text. */
  readonly text: string;
  readonly encoding: 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'not UTF-8';
}

export function decodeFile(bytes: Buffer, meter: Meter | null): TextFile {
  const mark = bytes.length >= 2 && bytes.length % 2 === 0 ? bytes.readUInt16BE(0) : 0;
  if (mark === 0xfffe || mark === 0xfeff) {
    const text = (mark === 0xfffe ? bytes : Buffer.from(bytes).swap16()).toString('utf16le');
    // UTF-32 and binary files can start in the same way.
    if (!/[\0\p{Cs}]/u.test(text)) {
      return { text, encoding: mark === 0xfffe ? 'UTF-16LE' : 'UTF-16BE' };
    }
  }
  if (isUtf8(bytes)) return { text: bytes.toString(), encoding: 'UTF-8' };
  return { text: decodeLossless(bytes, meter), encoding: 'not UTF-8' };
}

export function isUtf16({ encoding }: TextFile): boolean {
  return encoding.startsWith('UTF-16');
}

export function hasBom({ text }: TextFile): boolean {
  return text.startsWith(BOM);
}

export function withoutBom(file: TextFile): string {
  return hasBom(file) ? file.text.slice(1) : file.text;
}
