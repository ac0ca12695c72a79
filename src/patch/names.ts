import { encodeLossless } from '../text/lossless.js';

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

/** A file name as it is, or, if that could be misread, in the C quotes that patch and git know. */
export function quoteName(name: string): string {
  const escaped = name.replace(/["\\]|[^ -~\xa0-\ud7ff\ue000-\u{10ffff}]/gu, escape);
  return escaped === name && name !== '' && name.trim() === name ? name : `"${escaped}"`;
}

/** A name for the `---` or `+++` line. `date` is left as it is, but for control characters. */
export function headerLabel(name: string, date?: string): string {
  const quoted = quoteName(name);
  if (date !== undefined) return `${quoted}\t${date.replace(/[^\t -~\xa0-\uffff]/g, escape)}`;
  // Without a tab after it, patch takes a name to end at its first space.
  return quoted === name && name.includes(' ') ? `${name}\t` : quoted;
}
