import { Meter } from '../../base/meter.js';
import { Tokens } from '../../text/tokens/tokens.js';
import { PatchError } from '../error.js';
import { isBinaryNotice } from '../headers.js';
import { withCr, withoutCr } from '../line-ends.js';
import { type FilePatch, type Hunk, LINE_READ } from '../model.js';
import { NO_FILE } from '../names.js';
import { mapTexts, reversed } from './hunks.js';
import type { ApplyOptions } from './options.js';
import { placeHunks } from './place.js';
import { rewritten } from './rewriter.js';
import { keyIgnoring, LineSearch } from './search.js';

/** The text that the hunks `forwards` make of `base`. If their line ends are in doubt, each reading is tried. */
export function applyFile(
  base: Tokens,
  file: FilePatch,
  forwards: Hunk[],
  { fuzz, reverse, ignoreWhitespace }: ApplyOptions,
  meter: Meter | null,
): string {
  const fault = (problem: string): PatchError =>
    new PatchError(problem, undefined, LINE_READ.get(file));
  const [from, to] = reverse ? [file.labelB, file.labelA] : [file.labelA, file.labelB];
  const hunks = reverse ? forwards.map(reversed) : forwards;
  if (file.headers?.some(isBinaryNotice)) {
    throw fault('this is a binary patch, which cannot be applied');
  }
  // A label can be anything, so `/dev/null` is believed only if the hunks have no lines on that side.
  if (from === NO_FILE && base.length > 0 && hunks.every(({ aEnd }) => aEnd === 0)) {
    throw fault('the patch creates a file, and this one is not empty: it may be already applied');
  }

  const keyOf = ignoreWhitespace ? keyIgnoring(ignoreWhitespace, meter) : undefined;
  const search = new LineSearch(base, meter, keyOf);
  const manner = { search, fuzz: fuzz ?? 0, reverse: Boolean(reverse) };
  let likeliest: PatchError | undefined;
  for (const reading of readingsOf(hunks, file.crlf, base)) {
    const placed = placeHunks(reading, manner, file);
    if (placed instanceof PatchError) {
      likeliest ??= placed;
      continue;
    }
    const result = rewritten(placed, search, Boolean(ignoreWhitespace));
    if (to !== NO_FILE || result === '' || hunks.some(({ bEnd }) => bEnd !== 0)) return result;
    throw fault('the patch deletes a file, and this one has lines that it does not have');
  }
  throw likeliest;
}

/**
 * What the hunks may mean, the likeliest first. Saving a patch with CRLF gives every line a CR, or a second
 * CR. Where some lines have no CR, the CRs are likelier the file's, as git takes them.
 */
function readingsOf(hunks: Hunk[], crlf: FilePatch['crlf'], base: Tokens): Hunk[][] {
  if (!crlf) return [hunks];
  if (crlf === 'partly') return [hunks, hunks.map((hunk) => mapTexts(hunk, withoutCr))];
  const written = hunks.map((hunk) => mapTexts(hunk, withCr));
  const isDoubled = hunks.some(({ lines }) => lines.some(({ text }) => text.endsWith('\r\n')));
  const wantsCr = base.length > 0 && base.at(0).endsWith('\r\n');
  return wantsCr && !isDoubled ? [written, hunks] : [hunks, written];
}
