import { PatchError } from '../error.js';
import {
  continuesHeader,
  createsOrDeletes,
  fieldOf,
  INDEX_START,
  isBinaryNotice,
  isFromGit,
  promisesHunks,
  PROPERTIES_START,
} from '../headers.js';
import { countsOf, type FilePatch, LINE_READ } from '../model.js';
import { headerLabel, NO_FILE } from '../names.js';

/** What a reader would take for a label or a part of a hunk. */
const LIKE_A_BODY = /^(?:[-+ \t\\@]|$)/;
const PROPERTY_LINE = /^(?:[-+ \t\\]|___|## |(?:Added|Deleted|Modified|Property changes on): )/;

/** The lines to write before a file's hunks and after them; no lines if the file has no change to write. */
export function linesAround(file: FilePatch, hasHunks: boolean): [string[], string[]] {
  const { labelA, labelB } = file;
  const all = file.headers ?? [];
  const split = all.findIndex((line) => line.startsWith(PROPERTIES_START));
  const [headers, properties] = split < 0 ? [all, []] : [all.slice(0, split), all.slice(split)];
  const isWhole = hasHunks || isWholeForGit(headers);
  const problem =
    faultOf(headers, properties, hasHunks) ?? (isWhole && faultOfAbsentSide(file, headers));
  if (problem) throw new PatchError(problem, undefined, LINE_READ.get(file));

  const labelled = headers.concat(`--- ${headerLabel(labelA)}`, `+++ ${headerLabel(labelB)}`);
  const after = properties.length > 0 ? [''].concat(properties) : [];
  if (hasHunks) return [labelled, after];
  if (headers.some(isBinaryNotice) || isWhole) return [headers, after];
  // Subversion lists a file that is empty, or has only new properties.
  const isListed = fieldOf(headers, INDEX_START) !== undefined && !isFromGit(headers);
  return [isListed || after.length > 0 ? labelled : [], after];
}

/** Whether git's header tells of a change that needs no hunk. */
function isWholeForGit(headers: string[]): boolean {
  if (!isFromGit(headers)) return false;
  if (createsOrDeletes(headers)) return !promisesHunks(headers);
  return headers.some((line) => /^(?:new mode|rename to|copy to) /.test(line));
}

function faultOfAbsentSide({ labelA, labelB, hunks }: FilePatch, headers: string[]): string | null {
  // A label can be anything, so `/dev/null` is believed only if the hunks' positions agree.
  const isAbsent = (label: string, end: 'aEnd' | 'bEnd'): boolean =>
    label === NO_FILE && hunks.every((hunk) => !hunk[end]);
  const isCreated = isAbsent(labelA, 'aEnd') || fieldOf(headers, 'new file mode ');
  const isDeleted = isAbsent(labelB, 'bEnd') || fieldOf(headers, 'deleted file mode ');
  const hasLines = (side: 0 | 1): boolean => hunks.some(({ lines }) => countsOf(lines)[side] > 0);
  if (isCreated && hasLines(0)) return 'the file is marked as created, but a hunk has old lines';
  return isDeleted && hasLines(1) ? 'the file is marked as deleted, but a hunk leaves lines' : null;
}

function faultOf(headers: string[], properties: string[], hasHunks: boolean): string | null {
  if (fieldOf(headers, 'GIT binary patch') !== undefined) {
    return 'this is a git binary patch, whose data is not read, so it cannot be written';
  }
  if (hasHunks && headers.some(isBinaryNotice)) return 'a binary file cannot have hunks';
  const broken = headers.concat(properties).findIndex((line) => line.includes('\n'));
  if (broken >= 0) return `headers[${broken}] has a newline in it`;

  // Before the first line that starts a known header, any line will do that a reader takes for prose.
  const first = headers.findIndex((line) => continuesHeader(undefined, line));
  const stray = headers.concat(properties).findIndex((line, i) => {
    if (i >= headers.length) return !PROPERTY_LINE.test(line);
    if (first < 0 || i <= first) return LIKE_A_BODY.test(line);
    return !continuesHeader(headers[i - 1], line);
  });
  return stray < 0 ? null : `headers[${stray}] would not be read back as a header of this file`;
}
