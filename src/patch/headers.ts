// The lines of `FilePatch.headers`: which there are, in what order, and what they say.

export const GIT_START = 'diff --git ';
export const INDEX_START = 'Index: ';
export const RULE_START = '====';
export const PROPERTIES_START = 'Property changes on: ';

/** How the lines after `diff --git` start. */
export const GIT_FIELDS = [
  'old mode ',
  'new mode ',
  'deleted file mode ',
  'new file mode ',
  'copy from ',
  'copy to ',
  'rename from ',
  'rename to ',
  'similarity index ',
  'dissimilarity index ',
  'index ',
];

/** Both sides are missing or empty: these are the hashes of no bytes, in SHA-1 and SHA-256. */
const EMPTY_INDEX = /^index (?:0+|e69d\w*|473a\w*)\.\.(?:0+|e69d\w*|473a\w*)(?: |$)/;
const CVS_FIELD = /^(?:RCS file:|retrieving revision) /;

/** The words after `differ` are those that mba-diff's own command writes. */
export const BINARY_PAIR = /^Binary files (.*) differ(?:; use --bytes to see how)?\s*$/s;
export const BINARY_FILE = /^Binary file (.*) has changed\s*$/s;
const BINARY_UNNAMED = /^(?:GIT binary patch\s*$|Cannot display: file marked as a binary)/;

export function isBinaryNotice(line: string): boolean {
  if (BINARY_PAIR.test(line)) return line.includes(' and ');
  return BINARY_UNNAMED.test(line) || BINARY_FILE.test(line);
}

/** Whether `line` belongs to the same header as `before`; without `before`, whether `line` starts a header. */
export function continuesHeader(before: string | undefined, line: string): boolean {
  if (before !== undefined && isBinaryNotice(before)) return false;
  if (isBinaryNotice(line)) return true;
  if (before === undefined) return line.startsWith(INDEX_START) || line.startsWith('diff ');
  if (before.startsWith(GIT_START) || isGitField(before)) return isGitField(line);
  if (before.startsWith('diff ')) return false;
  if (before.startsWith(INDEX_START) && line.startsWith(RULE_START)) return true;
  return CVS_FIELD.test(line) || line.startsWith('diff ');
}

function isGitField(line: string): boolean {
  return GIT_FIELDS.some((field) => line.startsWith(field));
}

/** The rest of the first header that starts with `prefix`. */
export function fieldOf(headers: string[], prefix: string): string | undefined {
  return headers.find((line) => line.startsWith(prefix))?.slice(prefix.length);
}

export function isFromGit(headers: string[]): boolean {
  return fieldOf(headers, GIT_START) !== undefined;
}

export function createsOrDeletes(headers: string[]): boolean {
  return headers.some((line) => /^(?:new|deleted) file mode /.test(line));
}

/** Whether git's `index` line shows that the content has changed, so that hunks must follow. */
export function promisesHunks(headers: string[]): boolean {
  return headers.some((line) => /^index \w+\.\./.test(line) && !EMPTY_INDEX.test(line));
}
