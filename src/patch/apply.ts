import { requireCount, requireOptional } from '../base/arguments.js';
import type { Bytes, NewBytes } from '../base/bytes.js';
import { type LimitOptions, startLimits } from '../base/limits.js';
import { Meter } from '../base/meter.js';
import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH } from '../base/ops.js';
import { encodeLossless } from '../text/lossless.js';
import { splitLines } from '../text/tokens/lines.js';
import { Tokens } from '../text/tokens/tokens.js';
import { checkFilePatch } from './check.js';
import { cutHint, disproof, DOUBTS, IF_WHOLE } from './doubts.js';
import { PatchError } from './error.js';
import type { FilePatch } from './model.js';
import { asString } from './inputs.js';
import { locate } from './locate.js';
import { misfitOf, reversed } from './misfit.js';
import { NO_FILE } from './names.js';
import { readPatch } from './parse.js';
import { LINES_READ } from './read/files.js';
import { isBinaryNotice } from './read/headers.js';
import { Rewriter } from './rewriter.js';
import { LineSearch } from './search.js';
import { placeIfLonger } from './uncut.js';

/** The options of {@link applyPatch}. */
export interface ApplyOptions extends LimitOptions {
  /** How many lines of context at each end of a hunk may fail to match; 0 by default. */
  fuzz?: number | undefined;
  /** Undo the patch. */
  reverse?: boolean | undefined;
}

/**
 * The text that a unified patch for one file makes of `a`. As in GNU `patch`, each hunk is sought at
 * its stated line and then at the nearest offset. A hunk that is not in its place takes one
 * pass over the text at worst, for each level of fuzz.
 *
 * @throws {@link PatchError} unless all of the patch applies
 */
export function applyPatch(
  a: string,
  patch: string | Bytes | FilePatch,
  options?: ApplyOptions,
): string;
/**
 * The same for bytes, up to 500 MiB. The lines keep whatever encoding they had.
 *
 * @throws {@link PatchError} unless all of the patch applies
 */
export function applyPatch(
  a: Bytes,
  patch: string | Bytes | FilePatch,
  options?: ApplyOptions,
): NewBytes;
export function applyPatch(
  a: string | Bytes,
  patch: string | Bytes | FilePatch,
  options: ApplyOptions = {},
): string | Uint8Array {
  const { meter } = startLimits(options);
  requireCount('fuzz', options.fuzz ?? 0);
  requireOptional('reverse', options.reverse, 'boolean');
  const base = splitLines(asString('a', a, meter), meter);
  const file = Array.isArray((patch as FilePatch)?.hunks) ? (patch as FilePatch) : null;
  if (file) checkFilePatch(file);
  const result = file
    ? applyFile(base, file, options, meter)
    : applyText(
        base,
        asString('patch', patch as string, meter, 'a string, bytes or one FilePatch'),
        options,
        meter,
      );
  return typeof a === 'string' ? result : encodeLossless(result);
}

function applyText(base: Tokens, text: string, options: ApplyOptions, meter: Meter | null): string {
  const { files, sawCrlf } = readPatch(text, meter, false);
  if (files.length === 0) return base.text;
  if (files.length > 1) {
    const problem = `a second of ${files.length} files starts here, where one is expected`;
    throw new PatchError(problem, undefined, LINES_READ.get(files[1])?.[0]);
  }
  if (sawCrlf && base.length > 0 && base.at(0).endsWith('\r\n')) {
    // Saving a patch with CRLF leaves the lines that had it as they are, or gives them a second CR.
    try {
      return applyFile(base, readPatch(text, meter, true).files[0], options, meter);
    } catch (error) {
      if (!(error instanceof PatchError) || !text.includes('\r\r\n')) throw error;
    }
  }
  return applyFile(base, files[0], options, meter);
}

function applyFile(
  base: Tokens,
  file: FilePatch,
  { fuzz, reverse }: ApplyOptions,
  meter: Meter | null,
): string {
  const fault = (problem: string, hunk?: number): PatchError =>
    new PatchError(problem, hunk, LINES_READ.get(file)?.[hunk ?? 0]);
  const [from, to] = reverse ? [file.labelB, file.labelA] : [file.labelA, file.labelB];
  if (file.headers?.some(isBinaryNotice)) {
    throw fault('this is a binary patch, which cannot be applied');
  }
  // A label can be anything, so it is believed only if that side of the hunks is empty.
  if (
    from === NO_FILE &&
    base.length > 0 &&
    file.hunks.every((hunk) => (reverse ? hunk.bEnd : hunk.aEnd) === 0)
  ) {
    throw fault('the patch creates a file, and this one is not empty: it may be already applied');
  }

  const result = new Rewriter(base, meter);
  const search = new LineSearch(base, meter);
  let offset = 0;
  file.hunks.forEach((given, i) => {
    const hunk = reverse ? reversed(given) : given;
    const seeking = { search, offset, done: result.done, fuzz: fuzz ?? 0 };
    let line = locate(hunk, seeking);
    const end = line === undefined ? undefined : line + hunk.aEnd - hunk.aStart;
    const problem = disproof(given, base, end, Boolean(reverse));
    if (problem) throw fault(problem, i + 1);
    if (line === undefined) {
      throw fault(misfitOf(hunk, seeking, Boolean(reverse)) + cutHint(given), i + 1);
    }
    const stem = DOUBTS.get(given)?.stem;
    if (stem !== undefined && placeIfLonger(hunk, stem, seeking, meter) !== line) {
      throw fault(`may belong elsewhere: its last line has no line end; ${IF_WHOLE}`, i + 1);
    }
    offset = line - hunk.aStart;
    // Context comes from the base, since with fuzz it may differ.
    for (const { op, text } of hunk.lines) {
      if (op !== DIFF_MATCH) result.keepUpTo(line);
      if (op === DIFF_INSERT) result.insert(text);
      else line++;
      if (op === DIFF_DELETE) result.done = line;
    }
  });
  const text = result.finish();
  if (
    to === NO_FILE &&
    text !== '' &&
    file.hunks.every((hunk) => (reverse ? hunk.aEnd : hunk.bEnd) === 0)
  ) {
    throw fault('the patch deletes a file, and this one has lines that it does not have');
  }
  return text;
}
