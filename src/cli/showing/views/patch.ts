import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH } from '../../../base/ops.js';
import { Script } from '../../../base/script.js';
import type { RowMark } from '../../../rows/model.js';
import { rowsOf } from '../../../rows/rows.js';
import { idsUnder } from '../../../text/align.js';
import { decodeLossless } from '../../../text/lossless.js';
import type { TextOptions } from '../../../text/options.js';
import { lineAt, splitLines } from '../../../text/tokens/lines.js';
import type { Style } from '../style.js';

const OPS = { ' ': DIFF_MATCH, '-': DIFF_DELETE, '+': DIFF_INSERT } as const;
const HEADER_LINES = 2;
const AT_SIGN = 0x40;
/** A larger hunk gets no highlighted words, since its rows would take seconds and fill the heap. */
const MAX_MARKED_BYTES = 4 * 2 ** 20;

/** A unified patch, styled line by line. In colour, the words that changed stand out. */
export function* patchView(
  patch: Uint8Array,
  style: Style,
  options: TextOptions,
): Generator<string> {
  const lines = splitLines(patch, null);
  for (let i = 0; i < Math.min(HEADER_LINES, lines.length); i++) {
    yield style('header', lineAt(lines, i));
  }
  // A hunk's lines run from `first` to `end`, where the next header is.
  for (let first = HEADER_LINES + 1, end = first; first < lines.length; first = ++end) {
    yield hunkHeaderView(lineAt(lines, first - 1), style);
    while (end < lines.length && patch[lines.bounds[end]] !== AT_SIGN) end++;
    if (style.colored && lines.bounds[end] - lines.bounds[first] <= MAX_MARKED_BYTES) {
      const bytes = patch.subarray(lines.bounds[first], lines.bounds[end]);
      const hunk = splitLines(decodeLossless(bytes, null), null).toArray();
      const marks = marksOf(hunk, options);
      yield hunk.map((line, i) => lineView(line, style, marks[i])).join('');
    } else {
      for (let i = first; i < end; i++) yield lineView(lineAt(lines, i), style);
    }
  }
}

function hunkHeaderView(line: string, style: Style): string {
  // What -p adds has no colour.
  const end = line.indexOf(' @@') + ' @@'.length;
  return style('position', line.slice(0, end)) + style('plain', line.slice(end));
}

/** The marks of a hunk's lines, from the rows of its two sides. They do not count the signs. */
function marksOf(hunk: string[], options: TextOptions): RowMark[][] {
  if (!['-', '+'].every((sign) => hunk.some((line) => line[0] === sign))) return [];
  const script = new Script();
  const texts = ['', ''];
  /** For each side, where its lines are in the hunk. */
  const places: number[][] = [[], []];
  hunk.forEach((line, i) => {
    if (line[0] === '\\') return;
    script.append(OPS[line[0] as keyof typeof OPS], 1);
    const text = line.slice(1, hunk[i + 1]?.[0] === '\\' ? -1 : undefined);
    for (let side = 0; side < 2; side++) {
      const isOfOtherSide = line[0] === (side === 0 ? '+' : '-');
      if (isOfOtherSide) continue;
      texts[side] += text;
      places[side].push(i);
    }
  });
  const sides = texts.map((text) => splitLines(text, null));
  const ids = idsUnder(options, sides, null);
  const marks: RowMark[][] = [];
  for (const row of rowsOf({ sides, ids, options, meter: null }, script)) {
    if (row.kind !== 'changed') continue;
    marks[places[0][row.a.number - 1]] = row.a.marks;
    marks[places[1][row.b.number - 1]] = row.b.marks;
  }
  return marks;
}

function lineView(line: string, style: Style, marks: RowMark[] = []): string {
  if (line[0] !== '-' && line[0] !== '+') return style('plain', line);
  const role = line[0] === '-' ? 'deleted' : 'inserted';
  let painted = '';
  let shown = 0;
  for (const { from, to } of marks) {
    painted += style(role, line.slice(shown, from + 1));
    painted += style(`${role}Words`, line.slice(from + 1, (shown = to + 1)));
  }
  return painted + style(role, line.slice(shown));
}
