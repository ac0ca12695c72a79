import type { Bytes, NewBytes } from '../base/bytes.js';
import { finished, startLimits } from '../base/limits.js';
import { encodeLossless } from '../text/lossless.js';
import { splitLines } from '../text/tokens/lines.js';
import { applyFile } from './apply/file.js';
import { type ApplyOptions, checkApplyOptions } from './apply/options.js';
import { recounted } from './apply/recounted.js';
import { checkCounts, checkFilePatch } from './check.js';
import { PatchError } from './error.js';
import { asString } from './inputs.js';
import { type FilePatch, LINE_READ } from './model.js';
import { readPatch } from './read/parse.js';

/**
 * The text that a unified patch for one file makes of `a`. As in GNU `patch`, each hunk is sought at
 * its stated line and then at the nearest offset. A hunk that is not in its place takes one
 * pass over the text at worst, for each level of fuzz. `patch` may be what {@link parsePatch} gave.
 *
 * @throws {@link PatchError} unless all of the patch applies
 */
export function applyPatch(
  a: string,
  patch: string | Bytes | FilePatch | readonly FilePatch[],
  options?: ApplyOptions,
): string;
/**
 * Applies a patch to bytes, up to 500 MiB. The lines keep whatever encoding they had.
 *
 * @throws {@link PatchError} unless all of the patch applies
 */
export function applyPatch(
  a: Bytes,
  patch: string | Bytes | FilePatch | readonly FilePatch[],
  options?: ApplyOptions,
): NewBytes;
export function applyPatch(
  a: string | Bytes,
  patch: string | Bytes | FilePatch | readonly FilePatch[],
  options: ApplyOptions = {},
): string | Uint8Array {
  const { meter } = startLimits(options);
  checkApplyOptions(options);
  const base = splitLines(asString('a', a, meter), meter);
  const recount = Boolean(options.recount);
  const wanted = 'a string, bytes or one FilePatch';
  const given: unknown[] = Array.isArray(patch) ? patch : [patch];
  const isParsed = given.every(isFilePatch);
  const file = onlyFileOf(
    isParsed ? given : readPatch(asString('patch', patch as Bytes, meter, wanted), recount, meter),
  );
  const name = given === patch ? 'patch[0]' : 'patch';
  if (isParsed && file) checkFilePatch(name, file);
  const hunks = (isParsed && recount ? file?.hunks.map(recounted) : file?.hunks) ?? [];
  if (isParsed) checkCounts(name, hunks);
  const result = file ? applyFile(base, file, hunks, options, meter) : base.text;
  return finished(meter, typeof a === 'string' ? result : encodeLossless(result));
}

function isFilePatch(patch: unknown): patch is FilePatch {
  return Array.isArray((patch as FilePatch)?.hunks);
}

/** The patch's one file; undefined for the empty patch. */
function onlyFileOf(files: FilePatch[]): FilePatch | undefined {
  if (files.length <= 1) return files[0];
  const problem = `a second of ${files.length} files starts here, where one is expected: apply them one at a time`;
  throw new PatchError(problem, undefined, LINE_READ.get(files[1]));
}
