import { requireCount, requireOptional } from '../base/arguments.js';
import { type Bytes, bytesOf } from '../base/bytes.js';
import { Meter } from '../base/meter.js';
import { decodeLossless } from '../text/lossless.js';
import { checkTextOptions, checkTexts, type TextOptions } from '../text/options.js';
import type { Text } from '../text/tokens/tokens.js';

const DEFAULT_CONTEXT = 3;

/** The most bytes of text that one call takes: 500 MiB, a little under the longest string of V8. */
export const MAX_TEXT_BYTES = 524_288_000;

/** The options of {@link diffHunks}. */
export interface HunkOptions extends TextOptions {
  /** The unchanged lines to show around each change; 3 by default, and `Infinity` for all. */
  context?: number | undefined;
  /**
   * As GNU's `-B`: a change of blank lines only makes no hunk, though it is shown within another change's hunk.
   * Such a patch does not rebuild `b`.
   */
  ignoreBlankLines?: boolean | undefined;
}

export function contextOption({ context }: HunkOptions): number {
  return context ?? DEFAULT_CONTEXT;
}

/** Checks the arguments of a diff of lines, and returns the texts as two strings or two views of bytes. */
export function checkedTexts(a: string | Bytes, b: string | Bytes, options: HunkOptions): Text[] {
  let texts = [a, b] as Text[];
  if (typeof a === 'string') checkTexts(a, b, options);
  else {
    texts = [bytesOf('a', a, 'a string or bytes'), bytesOf('b', b as Bytes, 'bytes, as a is')];
    requireSize('a and b have', texts[0].length + texts[1].length, 'bytes together');
    checkTextOptions(options);
  }
  if (options.context !== Infinity) requireCount('context', contextOption(options));
  requireOptional('ignoreBlankLines', options.ignoreBlankLines, 'boolean');
  return texts;
}

/** A string as it is, and bytes as a string that `encodeLossless` turns back. */
export function asString(
  name: string,
  input: string | Bytes,
  meter: Meter | null,
  wanted = 'a string or bytes',
): string {
  if (typeof input === 'string') return input;
  const bytes = bytesOf(name, input, wanted);
  requireSize(`${name} has`, bytes.length, 'bytes');
  return decodeLossless(bytes, meter);
}

function requireSize(subject: string, size: number, unit: string): void {
  if (size <= MAX_TEXT_BYTES) return;
  throw new RangeError(`${subject} ${size} ${unit}, above the limit of ${MAX_TEXT_BYTES}`);
}
