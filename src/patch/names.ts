import { encodeLossless } from '../text/lossless.js';

const NAMED_ESCAPES: Record<string, string> = {
  '\t': '\\t',
  '\n': '\\n',
  '\r': '\\r',
  '"': '\\"',
  '\\': '\\\\',
};
const NEEDS_ESCAPE = /["\\\p{Cc}\p{Cs}]/gu;

/** A file name as it is, or, if that could be misread, in the C quotes that patch and git know. */
export function quoteName(name: string): string {
  const octal = (byte: number): string => `\\${byte.toString(8).padStart(3, '0')}`;
  const escaped = name.replace(
    NEEDS_ESCAPE,
    (char) => NAMED_ESCAPES[char] ?? Array.from(encodeLossless(char), octal).join(''),
  );
  return escaped === name && name !== '' && name.trim() === name ? name : `"${escaped}"`;
}
