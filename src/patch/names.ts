import { decodeLossless, encodeLossless } from '../text/lossless.js';

const NAMED_ESCAPES: Record<string, string> = {
  '\t': '\\t',
  '\n': '\\n',
  '\r': '\\r',
  '"': '\\"',
  '\\': '\\\\',
};

function escape(char: string): string {
  const octal = (byte: number): string => `\\${byte.toString(8).padStart(3, '0')}`;
  return NAMED_ESCAPES[char] ?? Array.from(encodeLossless(char), octal).join('');
}

/** A file name as it is, or, if the name could be misread, in the C quotes that patch and git know. */
export function quoteName(name: string): string {
  const escaped = name.replace(/["\\]|[^ -~\xa0-\ud7ff\ue000-\u{10ffff}]/gu, escape);
  return escaped === name && name !== '' && name.trim() === name ? name : `"${escaped}"`;
}

/** A name for the `---` or `+++` line. `date` is left as it is, but for control characters. */
export function headerLabel(name: string, date?: string): string {
  const quoted = quoteName(name);
  if (date !== undefined) return `${quoted}\t${date.replace(/[^\t -~\xa0-\uffff]/g, escape)}`;
  // Unless a tab follows a name, GNU patch takes the name to end at its first space.
  return quoted === name && name.includes(' ') ? `${name}\t` : quoted;
}

/** The name of the side that a file is created from or deleted to. */
export const NO_FILE = '/dev/null';

const ESCAPED: Record<string, number> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };

/** The place after the closing quote of the quoted name that `field` starts with, or 0. */
export function quotedEnd(field: string): number {
  for (let i = 1; field[0] === '"' && i < field.length; i += field[i] === '\\' ? 2 : 1) {
    if (field[i] === '"') return i + 1;
  }
  return 0;
}

/** The plain form of a name that may be in C quotes. */
export function unquoteName(name: string): string {
  if (name === '' || quotedEnd(name) !== name.length) return name;
  const bytes = encodeLossless(name.slice(1, -1));
  const isOctal = (at: number): boolean => bytes[at] >> 3 === 6;
  let written = 0;
  for (let at = 0; at < bytes.length;) {
    let byte = bytes[at++];
    if (byte === 0x5c && isOctal(at)) {
      byte = 0;
      for (const end = at + 3; at < end && isOctal(at); at++) byte = 8 * byte + (bytes[at] & 7);
    } else if (byte === 0x5c) {
      byte = ESCAPED[String.fromCharCode(bytes[at])] ?? bytes[at];
      at++;
    }
    bytes[written++] = byte;
  }
  return decodeLossless(bytes.subarray(0, written), null);
}
