export const NO_PATCH = 'the text holds no unified patch';
export const COLOR_CODE = '\x1b[';
export const HAS_COLOR = 'it has colour codes, so write it with --color=never';

/** The hunks of formats that are not read, each with its advice. */
const FOREIGN_HUNKS: [RegExp, string][] = [
  [/^(?:[^\n -~]\[[\d;]*m){1,4}@@ -\d/m, HAS_COLOR],
  [/^\*{15}.*\r?\n\*\*\* \d/m, 'it is a context diff, so write it with diff -u'],
  [/^\d+(?:,\d+)?[acd]\d+(?:,\d+)?\r?\n[<>]/m, 'it is a normal diff, so write it with diff -u'],
];

/** Advice for a text that has changes in another format; undefined for any other text. */
export function foreignFormat(text: string): string | undefined {
  return FOREIGN_HUNKS.find(([pattern]) => pattern.test(text))?.[1];
}

/** What may be wrong with a text in which no file was found. */
export function likelyFault(text: string): string | undefined {
  if (text.includes(COLOR_CODE)) return HAS_COLOR;
  if (text.includes('\r') && !text.includes('\n')) return 'its lines end in CR alone';
  return /^@@(?! -\d)/m.test(text) ? 'its @@ header has no line numbers' : undefined;
}
