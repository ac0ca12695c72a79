import { Cursor } from './cursor.js';

const COLOR_CODE = '\x1b[';

export const NO_PATCH = 'the text holds no unified patch';
export const HAS_COLOR = 'it has colour codes, so write it with --color=never';

/** The message for a text in which no file was found. */
export function whyNoPatch(text: string): string {
  if (text.includes(COLOR_CODE)) return `${NO_PATCH}: ${HAS_COLOR}`;
  return text.includes('\r') && !text.includes('\n')
    ? `${NO_PATCH}: its lines end in CR alone`
    : NO_PATCH;
}

export function atColor(cursor: Cursor): boolean {
  return cursor.startsWith(COLOR_CODE);
}

export function atColoredHunk(cursor: Cursor): boolean {
  return atColor(cursor) && /^(?:.\[[\d;]*m){1,4}@@ -\d/.test(cursor.content);
}
