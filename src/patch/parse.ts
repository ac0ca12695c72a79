import type { Bytes } from '../base/bytes.js';
import { type LimitOptions, startLimits } from '../base/limits.js';
import { Meter } from '../base/meter.js';
import { PatchError } from './error.js';
import type { FilePatch } from './model.js';
import { asString } from './inputs.js';
import { PatchReader } from './read/files.js';
import { whyNoPatch } from './read/hints.js';
import { unindented } from './read/indentation.js';

/**
 * The files of a unified patch, as GNU diff, git, Subversion and Mercurial write them, in linear
 * time. Of bytes, UTF-8 is decoded, and any other byte becomes the lone surrogate U+DC00 + byte,
 * which {@link applyPatch} turns back.
 *
 * @throws {@link PatchError} if a hunk is cut or malformed, or the text is not empty and holds no patch
 */
export function parsePatch(text: string | Bytes, options: LimitOptions = {}): FilePatch[] {
  const { meter } = startLimits(options);
  return readPatch(asString('text', text, meter), meter, false).files;
}

/** @param keepsCr see `PatchReader` */
export function readPatch(
  text: string,
  meter: Meter | null,
  keepsCr: boolean,
): { files: FilePatch[]; sawCrlf: boolean } {
  let reader = new PatchReader(text, meter, { keepsCr, wasIndented: false });
  let files = reader.read();
  // Beside a patch that is not indented, one that is has only been quoted.
  const flush = files.length === 0 ? unindented(text, meter) : null;
  if (flush !== null) {
    reader = new PatchReader(flush, meter, { keepsCr, wasIndented: true });
    files = reader.read();
  }
  if (files.length === 0 && text.trim() !== '') throw new PatchError(whyNoPatch(text));
  return { files, sawCrlf: reader.sawCrlf };
}
