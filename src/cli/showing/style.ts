import { replaceStrayBytes } from '../../text/lossless.js';
import { mapPieces } from '../../text/pieces.js';

/** Characters that a terminal would obey instead of showing: controls and bidirectional overrides. */
const ACTIVE = /[^\t\n -~\xa0-\u2029\u202f-\u2065\u206a-\ud7ff\ue000-\u{10ffff}]/gu;

const COLORS = {
  deleted: 31,
  inserted: 32,
  deletedWords: '31;7',
  insertedWords: '32;7',
  position: 36,
  header: 1,
};
export type Role = keyof typeof COLORS | 'plain';

/** Prepares a piece of text for the output. */
export interface Style {
  (role: Role, text: string): string;
  readonly colored?: boolean;
}

/** Spells out control characters: `^[` for ESC, `<e9>` for a byte that is not UTF-8, `<U+202E>` for the rest. */
export function visible(text: string): string {
  const spelt = replaceStrayBytes(text, (byte) => `<${byte.toString(16)}>`);
  return mapPieces(spelt, (piece) => piece.replace(ACTIVE, spellOut));
}

function spellOut(char: string): string {
  const code = char.charCodeAt(0);
  if (code < 0x80) return `^${String.fromCharCode(code ^ 0x40)}`;
  return `<U+${code.toString(16).toUpperCase().padStart(4, '0')}>`;
}

/** Null if the output needs neither colour nor escaping. */
export function chooseStyle(color: 'always' | 'never' | 'auto', terminal: boolean): Style | null {
  const { NO_COLOR, TERM } = process.env;
  const colored =
    color === 'always' || (color === 'auto' && terminal && !NO_COLOR && TERM !== 'dumb');
  if (!colored && !terminal) return null;
  const style: Style = (role, text) => {
    const shown = terminal ? visible(text) : text;
    // Each line has its own codes, for pagers that start in the middle.
    return colored && role !== 'plain'
      ? mapPieces(shown, (piece) => piece.replace(/[^\n]+/g, `\x1b[${COLORS[role]}m$&\x1b[0m`))
      : shown;
  };
  return Object.assign(style, { colored });
}

export const PLAIN: Style = (_, text) => text;
