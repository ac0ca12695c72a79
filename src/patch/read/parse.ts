// The grammar, by the starts of lines. Whatever the grammar does not take is prose, which is passed over unread.
//
//   patch   = { prose | file }
//   file    = [header] labels { hunk } [properties]    without hunks only if the header allows it
//           | header                                   a rename, a mode, an empty or a binary file
//           | hunk { hunk }                            as the first file only
//   header  = ["Index: " [rule] { CVS field }] ["diff " { git field }] [binary notice]
//   labels  = "--- " "+++ "                            or one label, until a file has had both
//   hunk    = "@@ -a,n +b,m @@" { line [marker] } tail with as many lines as n and m say
//   line    = " " | "-" | "+" | tab | empty
//   marker  = "\ "
//   tail    = { line [marker] }                        up to labels, or a signature: "-- " or "--" alone
//
// A tail without a "+" or "-" line is nothing. If the first such line comes before any empty line and does
// not start with "--", the counts are too low. Any other tail is kept with its hunk, for the file to decide.
// With `recount`, n and m are ignored, and the tail is part of the hunk; the file judges the prose after it.
// In a fenced block that looks like a diff, a "+" or "-" line is never prose.
// Between a mail's "Subject: " and a later "diff --git ", a file needs both labels and a hunk.
//
// A function named at… only looks. A function named read… or take… starts on the first line of its part,
// and leaves the cursor after that part.

import { requireOptional } from '../../base/arguments.js';
import type { Bytes } from '../../base/bytes.js';
import { finished, type LimitOptions, startLimits } from '../../base/limits.js';
import { Meter } from '../../base/meter.js';
import { PatchError } from '../error.js';
import { isFromGit } from '../headers.js';
import { asString } from '../inputs.js';
import type { FilePatch } from '../model.js';
import { Cursor } from './cursor.js';
import { PatchReader } from './files.js';
import { foreignFormat, likelyFault, NO_PATCH } from './hints.js';
import { unindented } from './indentation.js';

/**
 * The files of a unified patch, as GNU diff, git, Subversion, CVS and Mercurial write them, in linear
 * time. Of bytes, UTF-8 is decoded, and any other byte becomes the lone surrogate U+DC00 + byte,
 * which {@link applyPatch} turns back.
 *
 * @throws {@link PatchError} if a hunk is cut or malformed, or the text is not empty and holds no patch
 */
export function parsePatch(
  text: string | Bytes,
  options: LimitOptions & {
    /** Ignore each hunk's counts, and take all the lines that follow it, as `git apply --recount` does. */
    recount?: boolean | undefined;
  } = {},
): FilePatch[] {
  const { meter } = startLimits(options);
  requireOptional('recount', options.recount, 'boolean');
  return finished(meter, readPatch(asString('text', text, meter), Boolean(options.recount), meter));
}

export function readPatch(text: string, recount: boolean, meter: Meter | null): FilePatch[] {
  const read = (lines: string, wasIndented: boolean): FilePatch[] =>
    new PatchReader(new Cursor(lines, meter), recount, wasIndented).read();
  let files = read(text, false);
  // Beside a patch that is not indented, an indented patch is only a quotation.
  const flush = files.length === 0 ? unindented(text, meter) : null;
  if (flush !== null) files = read(flush, true);
  if (files.some(({ hunks, headers }) => hunks.length > 0 || isFromGit(headers))) return files;

  // `Index:` and binary notices are the same in every format, and must not pass for the whole patch.
  const foreign = foreignFormat(text);
  if (!foreign && (files.length > 0 || text.trim() === '')) return files;
  const cause = foreign ?? likelyFault(text);
  throw new PatchError(cause ? `${NO_PATCH}: ${cause}` : NO_PATCH);
}
