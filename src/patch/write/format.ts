import { wrongType } from '../../base/arguments.js';
import { checkFilePatch } from '../check.js';
import { continuesHeader } from '../headers.js';
import { withCr } from '../line-ends.js';
import { countsOf, type FilePatch, type Hunk, isChange } from '../model.js';
import { checkHunksToWrite } from './format-checks.js';
import { linesAround } from './format-headers.js';
import { hunkHeader, NO_NEWLINE } from './unified.js';
import { StringWriter } from './writers.js';

/**
 * The text of a patch from {@link parsePatch}, or of the files and hunks that are left of one, in linear
 * time. The counts come from the lines, and the positions in the new file from the hunks that are there.
 * A file or a hunk that changes nothing is left out.
 *
 * @throws {@link PatchError} for what cannot be written whole, or would be read back as something else
 */
export function formatPatch(files: FilePatch | readonly FilePatch[]): string {
  const list = Array.isArray(files) ? files : [files];
  const writer = new StringWriter(null);
  /** The last header line written, if no hunks or properties have closed its file. */
  let open: string | undefined;
  for (let i = 0; i < list.length; i++) {
    const file = checked(list === files ? `files[${i}]` : 'files', list[i]);
    const hunks = file.hunks.filter(({ lines }) => lines.some(isChange));
    const [before, after] = linesAround(file, hunks.length > 0);
    if (before.length === 0) continue;

    const lineEnd = file.crlf ? '\r\n' : '\n';
    // An empty line keeps this file from being read as more of a file without hunks before it.
    const wouldJoin = before[0].startsWith('--- ') || continuesHeader(open, before[0]);
    if (open !== undefined && wouldJoin) writer.add(lineEnd);
    for (const line of before) writer.add(line + lineEnd);
    writeHunks(writer, hunks, lineEnd, file.crlf === 'throughout');
    for (const line of after) writer.add(line + lineEnd);
    open = hunks.length + after.length === 0 ? before[before.length - 1] : undefined;
  }
  return writer.finish();
}

function checked(name: string, file: FilePatch): FilePatch {
  if (!Array.isArray(file?.hunks)) throw wrongType(name, file, 'a FilePatch, with its hunks');
  checkFilePatch(name, file);
  for (const field of ['labelA', 'labelB'] as const) {
    const label = file[field];
    if (typeof label !== 'string') throw wrongType(`${name}.${field}`, label, 'a string');
  }
  for (const line of file.headers ?? []) {
    if (typeof line !== 'string') throw wrongType(`a line of ${name}.headers`, line, 'a string');
  }
  checkHunksToWrite(file.hunks);
  return file;
}

/** @param addsCr whether the lines have had a CR taken off */
function writeHunks(writer: StringWriter, hunks: Hunk[], lineEnd: string, addsCr: boolean): void {
  let growth = 0;
  for (const { aStart, lines, heading } of hunks) {
    const [aCount, bCount] = countsOf(lines);
    const bStart = aStart + growth;
    growth += bCount - aCount;
    const ranges = { aStart, aEnd: aStart + aCount, bStart, bEnd: bStart + bCount };
    writer.add(hunkHeader(ranges, heading) + lineEnd);
    for (const { op, text } of lines) {
      writer.add(' -+'[op - 1] + (addsCr ? withCr(text) : text));
      if (!text.endsWith('\n')) writer.add(lineEnd + NO_NEWLINE + lineEnd);
    }
  }
}
