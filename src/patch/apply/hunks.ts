import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH } from '../../base/ops.js';
import type { Hunk, HunkLine } from '../model.js';

/** The texts of the lines that a hunk expects in the file. */
export function oldLines({ lines }: Pick<Hunk, 'lines'>): string[] {
  const old: string[] = [];
  for (const { op, text } of lines) if (op !== DIFF_INSERT) old.push(text);
  return old;
}

/** How many lines of context come before a hunk's first change, and how many after its last. */
export function contextOf({ lines }: Hunk): { leading: number; trailing: number } {
  let leading = 0;
  let end = lines.length;
  while (leading < end && lines[leading].op === DIFF_MATCH) leading++;
  while (end > leading && lines[end - 1].op === DIFF_MATCH) end--;
  return { leading, trailing: lines.length - end };
}

export function reversed(hunk: Hunk): Hunk {
  const opposite = [DIFF_MATCH, DIFF_INSERT, DIFF_DELETE] as const;
  const { aStart, aEnd, bStart, bEnd } = hunk;
  const turned = mapLines(hunk, ({ op, text }) => ({ op: opposite[op - 1], text }));
  return { ...turned, aStart: bStart, aEnd: bEnd, bStart: aStart, bEnd: aEnd };
}

export function mapTexts(hunk: Hunk, change: (text: string, i: number) => string): Hunk {
  return mapLines(hunk, ({ op, text }, i) => ({ op, text: change(text, i) }));
}

function mapLines(hunk: Hunk, change: (line: HunkLine, i: number) => HunkLine): Hunk {
  const changed = { ...hunk, lines: hunk.lines.map(change) };
  if (hunk.tail) changed.tail = hunk.tail.map(change);
  return changed;
}
