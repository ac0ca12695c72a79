import type { TextOptions } from '../../../text/options.js';
import { lineAt, splitLines } from '../../../text/tokens/lines.js';
import { Tokens } from '../../../text/tokens/tokens.js';
import type { Role, Style } from '../style.js';
import { changedWords, type Range } from './changed-words.js';

const ROLES: Record<string, Role> = { '-': 'deleted', '+': 'inserted' };
const HEADER_LINES = 2;
/** In a larger group of changed lines, no words are sought. */
const MAX_GROUP_BYTES = 16_384;

/** A unified patch, styled line by line. In colour, the words that changed stand out. */
export function* patchView(
  patch: Uint8Array,
  style: Style,
  options: TextOptions,
): Generator<string> {
  const lines = splitLines(patch, null);
  for (let i = 0; i < Math.min(HEADER_LINES, lines.length); i++)
    yield style('header', lineAt(lines, i));
  for (let first = HEADER_LINES, end; first < lines.length; first = end) {
    end = groupEnd(lines, first);
    const isSmall = lines.bounds[end] - lines.bounds[first] <= MAX_GROUP_BYTES;
    if (style.colored && end > first + 1 && isSmall) {
      const group = Array.from({ length: end - first }, (_, i) => lineAt(lines, first + i));
      yield groupView(group, style, options);
    } else {
      for (let i = first; i < end; i++) yield lineView(lineAt(lines, i), style);
    }
  }
}

function lineView(line: string, style: Style): string {
  if (line[0] !== '@') return style(ROLES[line[0]] ?? 'plain', line);
  // What -p adds has no colour.
  const end = line.indexOf(' @@') + ' @@'.length;
  return style('position', line.slice(0, end)) + style('plain', line.slice(end));
}

/** The line after the changed lines that start at `first`, or the next line if none do. */
function groupEnd({ text, bounds, length }: Tokens<Uint8Array>, first: number): number {
  let end = first;
  while (end < length && '-+\\'.includes(String.fromCharCode(text[bounds[end]]))) end++;
  return Math.max(end, first + 1);
}

function groupView(lines: string[], style: Style, options: TextOptions): string {
  const textOf = (sign: string): string =>
    lines.map((line) => (line[0] === sign ? line.slice(1) : '')).join('');
  const [deleted, inserted] = changedWords(textOf('-'), textOf('+'), options);
  const painters: Record<string, (line: string) => string> = {
    '-': painter(deleted, style, 'deleted'),
    '+': painter(inserted, style, 'inserted'),
  };
  return lines.map((line) => painters[line[0]]?.(line) ?? style('plain', line)).join('');
}

/** Styles the lines of one side in turn. `ranges` count their text without the signs. */
function painter(
  ranges: Range[],
  style: Style,
  role: 'deleted' | 'inserted',
): (line: string) => string {
  let lineStart = 0;
  let next = 0;
  return (line) => {
    let painted = '';
    let shown = 0;
    for (; next < ranges.length; next++) {
      const [start, end] = ranges[next].map((offset) => offset - lineStart + 1);
      if (start >= line.length) break;
      const from = Math.max(start, 1);
      painted +=
        style(role, line.slice(shown, from)) + style(`${role}Words`, line.slice(from, end));
      shown = end;
      if (end > line.length) break;
    }
    lineStart += line.length - 1;
    return painted + style(role, line.slice(shown));
  };
}
