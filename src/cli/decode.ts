import { isUtf8 } from 'node:buffer';
import { decodeLossless } from '../text/lossless.js';

const BOM = '\ufeff';
const OTHER = 'Latin-1 or Windows-1252';
/** What Windows-1252 has at 0x80 to 0x9F. From there on it is Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export interface TextFile {
  /** With its BOM, and with bytes that are not UTF-8 escaped, so that no two files give one text. */
  readonly text: string;
  readonly encoding: 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | typeof OTHER;
}

export function decodeFile(bytes: Buffer): TextFile {
  const mark = bytes.length >= 2 && bytes.length % 2 === 0 ? bytes.readUInt16BE(0) : 0;
  if (mark === 0xfffe || mark === 0xfeff) {
    const text = (mark === 0xfffe ? bytes : Buffer.from(bytes).swap16()).toString('utf16le');
    // UTF-32 and binary files can start in the same way.
    if (!/[\0\p{Cs}]/u.test(text))
      return { text, encoding: mark === 0xfffe ? 'UTF-16LE' : 'UTF-16BE' };
  }
  if (isUtf8(bytes)) return { text: bytes.toString(), encoding: 'UTF-8' };
  return { text: decodeLossless(bytes, null), encoding: OTHER };
}

export function isUtf16({ encoding }: TextFile): boolean {
  return encoding.startsWith('UTF-16');
}

export function withoutBom({ text }: TextFile): string {
  return text.startsWith(BOM) ? text.slice(1) : text;
}

/** How two files differ, if it is only in the way that they were saved. */
export function savingDifference(a: TextFile, b: TextFile): string | undefined {
  const marked = [a, b].map(({ text }) => (text.startsWith(BOM) ? 'BOM' : 'none'));
  const savedAlike = a.encoding === b.encoding && marked[0] === marked[1];
  if (savedAlike && !a.text.includes('\r') && !b.text.includes('\r')) return undefined;

  const [aText, bText] = [a, b].map((file) =>
    a.encoding === b.encoding ? withoutBom(file) : asWindows1252(withoutBom(file)),
  );
  if (aText.replace(/\r\n?/g, '\n') !== bText.replace(/\r\n?/g, '\n')) return undefined;
  const causes: string[] = [];
  if (a.encoding !== b.encoding) causes.push(`encoding (${a.encoding} against ${b.encoding})`);
  if (marked[0] !== marked[1] && !isUtf16(a) && !isUtf16(b))
    causes.push(`byte-order mark (${marked.join(' against ')})`);
  if (aText !== bText) causes.push(`line ends (${lineEnds(aText)} against ${lineEnds(bText)})`);
  return causes.join(' and ') || undefined;
}

function asWindows1252(text: string): string {
  return text.replace(/[\udc80-\udcff]/gu, (escape) => {
    const byte = escape.charCodeAt(0) & 0xff;
    return WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte);
  });
}

function lineEnds(text: string): string {
  const kinds = Object.entries({ CRLF: /\r\n/, LF: /(?<!\r)\n/, CR: /\r(?!\n)/ });
  return kinds
    .flatMap(([name, pattern]) => (pattern.test(text) ? [name] : []))
    .join(' mixed with ');
}
