import { describe } from '../base/arguments.js';

const MAX_LABEL = 14;
const VISIBLE: Record<string, string> = { ' ': '␣', '\t': '→', '\n': '↵', '\r': '␍' };
/** Control characters, those that steer bidirectional text, lone surrogates, and two that XML bans. */
const FORBIDDEN =
  /[^ -~\xa0-\u{10ffff}]|[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]/u;

/** An element as a short line of characters that can be seen, and that XML allows. */
export function labelOf(element: unknown): string {
  const isObject = typeof element === 'object' || typeof element === 'function';
  const text = isObject ? describe(element) : String(element);
  const start = text.slice(0, 2 * MAX_LABEL + 2);
  // Inside a line of text, white space reads better as itself.
  const shown = /\S/.test(start) ? start.replace(/\n$/, '').replaceAll(' ', '\u00a0') : start;
  const chars = Array.from(shown, (char) => {
    const forbidden = FORBIDDEN.test(char);
    return (
      VISIBLE[char] ?? (forbidden ? `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}` : char)
    );
  });
  return chars.length > MAX_LABEL ? `${chars.slice(0, MAX_LABEL - 1).join('')}…` : chars.join('');
}

export function escapeXml(text: string): string {
  return text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}
