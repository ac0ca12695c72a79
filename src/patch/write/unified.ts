import { requireOptional } from '../../base/arguments.js';
import type { Bytes, NewBytes } from '../../base/bytes.js';
import { finished, type Limits } from '../../base/limits.js';
import { startScriptLimits } from '#engine';
import { lacksLastNewline, splitLines } from '../../text/tokens/lines.js';
import type { Text, Tokens } from '../../text/tokens/tokens.js';
import { checkedTexts, type HunkOptions } from '../inputs.js';
import type { Hunk } from '../model.js';
import { headerLabel } from '../names.js';
import { outlinesOf, type RunVisitor } from './outline.js';
import { writerLike } from './writers.js';

export const NO_NEWLINE = '\\ No newline at end of file';

/** The options of {@link unifiedDiff}. */
export interface UnifiedOptions extends HunkOptions {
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
  const limits = startScriptLimits(options);
  requireOptional('labelA', options.labelA, 'string');
  requireOptional('labelB', options.labelB, 'string');
  const headers = [options.labelA ?? 'a', options.labelB ?? 'b'].map((name) => headerLabel(name));
  const patch = writePatch(checkedTexts(a, b, options), headers, options, limits);
  return finished(limits.meter, typeof patch === 'string' ? patch : patch.slice());
}

/**
 * @param headers what follows `---` and `+++`, ready to be written
 * @param headingOf what follows the `@@` of the hunk that starts at a line of `a`; asked in order
 */
export function writePatch<T extends Text>(
  [a, b]: T[],
  headers: string[],
  options: UnifiedOptions,
  limits: Limits,
  headingOf?: (lines: Tokens<T>, start: number) => string,
): T {
  const { meter } = limits;
  const sides = [splitLines(a, meter), splitLines(b, meter)];
  const writer = writerLike(a, meter);
  let labels = `--- ${headers[0]}\n+++ ${headers[1]}\n`;
  const writeRun: RunVisitor<T> = (op, lines, start, end) => {
    if (start === end) return;
    writer.addLines(' -+'[op - 1], lines, start, end);
    if (end === lines.length && lacksLastNewline(lines)) writer.add(`\n${NO_NEWLINE}\n`);
  };
  for (const hunk of outlinesOf(sides, options, limits)) {
    writer.add(`${labels}${hunkHeader(hunk, headingOf?.(sides[0], hunk.aStart))}\n`);
    labels = '';
    hunk.forEachRun(writeRun);
  }
  return writer.finish();
}

export function hunkHeader(hunk: Omit<Hunk, 'lines'>, heading?: string): string {
  const ranges = `-${range(hunk.aStart, hunk.aEnd)} +${range(hunk.bStart, hunk.bEnd)}`;
  return heading ? `@@ ${ranges} @@ ${heading}` : `@@ ${ranges} @@`;
}

/** An empty range is named by the line before it. */
function range(start: number, end: number): string {
  if (end - start === 1) return `${end}`;
  return `${start === end ? start : start + 1},${end - start}`;
}
