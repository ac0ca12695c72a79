import { requireCount, requireOptional } from '../base/arguments.js';
import { type Bytes, bytesOf, type NewBytes } from '../base/bytes.js';
import { type Limits, startLimits } from '../base/limits.js';
import { align, checkTexts } from '../text/align.js';
import { checkTextOptions, type TextOptions } from '../text/options.js';
import { lacksLastNewline, splitLines } from '../text/tokens/lines.js';
import type { Text } from '../text/tokens/tokens.js';
import { headerLabel } from './names.js';
import { outlinesOf } from './outline.js';
import { writerLike } from './writers.js';

export const DEFAULT_CONTEXT = 3;

/** The most bytes of two texts together. Each line takes 8 more, and may be one byte long. */
export const MAX_TEXT_BYTES = 500 * 2 ** 20;

/** The options of {@link unifiedDiff}. */
export interface UnifiedOptions extends TextOptions {
  /** The unchanged lines to show around each change; 3 by default, and `Infinity` for all. */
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
  requireOptional('labelA', options.labelA, 'string');
  requireOptional('labelB', options.labelB, 'string');
  const headers = [options.labelA ?? 'a', options.labelB ?? 'b'].map((name) => headerLabel(name));
  if (typeof a === 'string') {
    checkTexts(a, b, options);
    return writePatch([a, b as string], headers, options, limits);
  }

  const aBytes = bytesOf('a', a, 'a string or bytes');
  const bBytes = bytesOf('b', b as Bytes, 'bytes, as a is');
  const size = aBytes.length + bBytes.length;
  if (size > MAX_TEXT_BYTES) {
    throw new RangeError(
      `a and b have ${size} bytes together, above the limit of ${MAX_TEXT_BYTES}`,
    );
  }
  checkTextOptions(options);
  return writePatch([aBytes, bBytes], headers, options, limits);
}

export function contextOption({ context }: UnifiedOptions): number {
  if (context !== Infinity) requireCount('context', context ?? DEFAULT_CONTEXT);
  return context ?? DEFAULT_CONTEXT;
}

/** @param headers what follows `---` and `+++`, ready to be written */
export function writePatch<T extends Text>(
  [a, b]: T[],
  headers: string[],
  options: UnifiedOptions,
  limits: Limits,
): T {
  const { meter } = limits;
  const context = contextOption(options);
  const alignment = align(splitLines(a, meter), splitLines(b, meter), options, limits);
  const writer = writerLike(a, meter);
  let heading = `--- ${headers[0]}\n+++ ${headers[1]}\n`;
  for (const hunk of outlinesOf(alignment, context, meter)) {
    writer.add(
      `${heading}@@ -${range(hunk.aStart, hunk.aEnd)} +${range(hunk.bStart, hunk.bEnd)} @@\n`,
    );
    heading = '';
    hunk.forEachRun((op, lines, start, end) => {
      writer.addLines(' -+'[op - 1], lines, start, end);
      if (start < end && end === lines.length && lacksLastNewline(lines)) {
        writer.add('\n\\ No newline at end of file\n');
      }
    });
  }
  return writer.finish();
}

/** An empty range is named by the line before it. */
function range(start: number, end: number): string {
  if (end - start === 1) return `${end}`;
  return `${start === end ? start : start + 1},${end - start}`;
}
