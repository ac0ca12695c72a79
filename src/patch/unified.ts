import { requireCount, requireOptional } from '../base/arguments.js';
import { type Bytes, bytesOf, type NewBytes } from '../base/bytes.js';
import { type Limits, startLimits } from '../base/limits.js';
import { alignTexts, checkTexts } from '../text/align.js';
import { decodeLossless, encodeLossless, MAX_TEXT_BYTES } from '../text/lossless.js';
import type { TextOptions } from '../text/options.js';
import { splitLines } from '../text/tokens/lines.js';
import { Tokens } from '../text/tokens/tokens.js';
import { findHunks } from './hunks.js';
import { quoteName } from './names.js';

export const DEFAULT_CONTEXT = 3;

/** Lines are marked this many at a time: a string for each would fill the heap on huge files. */
const BLOCK = 4096;

/** The options of {@link unifiedDiff}. */
export interface UnifiedOptions extends TextOptions {
  /** The unchanged lines to show around each change; 3 by default. */
  context?: number | undefined;
  /** The name of the old file; `a` by default. It is quoted if it could be misread. */
  labelA?: string | undefined;
  /** The name of the new file; `b` by default. */
  labelB?: string | undefined;
}

/**
 * A minimal unified patch that GNU `patch` and `git apply` accept; empty if the texts are equal.
 *
 * @throws {@link DiffLimitError} at `dmax` or `timeoutMs`
 */
export function unifiedDiff(a: string, b: string, options?: UnifiedOptions): string;
/**
 * The same for bytes, up to 500 MiB together. The lines keep whatever encoding they had.
 *
 * @throws {@link DiffLimitError} at `dmax` or `timeoutMs`
 */
export function unifiedDiff(a: Bytes, b: Bytes, options?: UnifiedOptions): NewBytes;
export function unifiedDiff(
  a: string | Bytes,
  b: string | Bytes,
  options: UnifiedOptions = {},
): string | Uint8Array {
  const limits = startLimits(options);
  if (typeof a === 'string') return unifiedText(a, b as string, options, limits);

  const aBytes = bytesOf('a', a, 'a string or bytes');
  const bBytes = bytesOf('b', b as Bytes, 'bytes, as a is');
  const size = aBytes.length + bBytes.length;
  if (size > MAX_TEXT_BYTES) {
    throw new RangeError(
      `a and b have ${size} bytes together, above the limit of ${MAX_TEXT_BYTES}`,
    );
  }
  const { meter } = limits;
  return encodeLossless(
    unifiedText(decodeLossless(aBytes, meter), decodeLossless(bBytes, meter), options, limits),
  );
}

function unifiedText(
  aText: string,
  bText: string,
  options: UnifiedOptions,
  limits: Limits,
): string {
  checkTexts(aText, bText, options);
  const context = options.context ?? DEFAULT_CONTEXT;
  requireCount('context', context);
  requireOptional('labelA', options.labelA, 'string');
  requireOptional('labelB', options.labelB, 'string');

  const alignment = alignTexts(aText, bText, splitLines, options, limits);
  const hunks = findHunks(alignment, context);
  if (hunks.length === 0) return '';

  const { a, b } = alignment;
  const output = [header('---', options.labelA ?? 'a'), header('+++', options.labelB ?? 'b')];
  const addLines = (sign: string, lines: Tokens, start: number, end: number): void => {
    for (let from = start; from < end; from += BLOCK) {
      const block = lines.text.slice(lines.bounds[from], lines.bounds[Math.min(end, from + BLOCK)]);
      output.push(sign, block.slice(0, -1).replaceAll('\n', `\n${sign}`), block.slice(-1));
      limits.meter?.spend(block.length);
    }
    if (start < end && end === lines.length && !lines.text.endsWith('\n')) {
      output.push('\n\\ No newline at end of file\n');
    }
  };
  for (const hunk of hunks) {
    const first = hunk[0];
    const last = hunk[hunk.length - 1];
    const before = Math.min(context, first.aStart);
    const after = Math.min(context, a.length - last.aEnd);
    const aRange = range(first.aStart - before, last.aEnd + after);
    output.push(`@@ -${aRange} +${range(first.bStart - before, last.bEnd + after)} @@\n`);
    let shown = first.aStart - before;
    for (const { aStart, aEnd, bStart, bEnd } of hunk) {
      addLines(' ', a, shown, aStart);
      addLines('-', a, aStart, aEnd);
      addLines('+', b, bStart, bEnd);
      shown = aEnd;
    }
    addLines(' ', a, shown, shown + after);
  }
  return output.join('');
}

function header(sign: string, label: string): string {
  const name = quoteName(label);
  // Without a tab after it, patch takes a name to end at its first space.
  return `${sign} ${name}${name === label && name.includes(' ') ? '\t' : ''}\n`;
}

/** An empty range is named by the line before it. */
function range(start: number, end: number): string {
  if (end - start === 1) return `${end}`;
  return `${start === end ? start : start + 1},${end - start}`;
}
