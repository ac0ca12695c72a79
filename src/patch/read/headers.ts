import { NO_FILE, unquoteName } from '../names.js';
import { Cursor } from './cursor.js';
import { splitNames } from './name-pair.js';

const GIT_START = 'diff --git ';
const GIT_HEADER =
  /^(?:(?:old|new|deleted file|new file) mode|(?:copy|rename) (?:from|to)|(?:dis)?similarity index|index) /;
/** Both sides are missing or empty: these are the hashes of no bytes, in SHA-1 and SHA-256. */
const EMPTY_INDEX = /^index (?:0+|e69d\w*|473a\w*)\.\.(?:0+|e69d\w*|473a\w*)(?: |$)/;
/** The ending after `differ` is that of our own command. */
const BINARY_PAIR = /^Binary files (.*) differ(?:; use --bytes to see how)?$/s;
const BINARY_FILE = /^Binary file (.*) has changed$/s;
const BINARY_UNNAMED = /^(?:GIT binary patch$|Cannot display: file marked as a binary)/;
/** A shorter or longer one underlines a heading in prose. */
const SUBVERSION_RULE = /^={67}$/;

export function isBinaryNotice(line: string): boolean {
  return (
    BINARY_UNNAMED.test(line) ||
    BINARY_FILE.test(line) ||
    (BINARY_PAIR.test(line) && line.includes(' and '))
  );
}

export function isFromGit(headers: string[]): boolean {
  return headers.some((line) => line.startsWith(GIT_START));
}

/** Reads what git, Subversion, Mercurial or `diff -r` put before a file's labels, if any is there. */
export function readHeaders(cursor: Cursor): string[] {
  const headers: string[] = [];
  if (cursor.startsWith('Index: ')) {
    headers.push(cursor.take());
    if (cursor.startsWith('====')) headers.push(cursor.take());
  }
  if (cursor.startsWith('diff ')) {
    const isGit = cursor.startsWith(GIT_START);
    headers.push(cursor.take());
    while (isGit && GIT_HEADER.test(cursor.content)) headers.push(cursor.take());
  }
  if (isBinaryNotice(cursor.content)) headers.push(cursor.take());
  return headers;
}

/** The names of a file that has no `---` and `+++`; null if these headers are only prose. */
export function labelsOfHeaders(headers: string[]): string[] | null {
  const after = (prefix: string): string | undefined =>
    headers.find((line) => line.startsWith(prefix))?.slice(prefix.length);
  const both = after(GIT_START);
  if (both !== undefined && headers.length > 1) {
    const [a, b] = splitNames(both, ' ', after('rename from ') ?? after('copy from '));
    return [after('new file mode ') ? NO_FILE : a, after('deleted file mode ') ? NO_FILE : b];
  }

  const indexed = after('Index: ');
  if (indexed !== undefined && SUBVERSION_RULE.test(headers[1] ?? '')) return [indexed, indexed];
  const notice = headers.find(isBinaryNotice) ?? '';
  const pair = BINARY_PAIR.exec(notice);
  if (pair) return splitNames(pair[1], ' and ');
  const single = BINARY_FILE.exec(notice);
  return single && [unquoteName(single[1]), unquoteName(single[1])];
}

/** Whether git's headers tell of a change that needs no hunk, and of no content that would. */
export function needsNoHunk(headers: string[]): boolean {
  const details = headers.filter((line) => GIT_HEADER.test(line));
  return (
    details.length > 0 &&
    details.every((line) => !line.startsWith('index ') || EMPTY_INDEX.test(line))
  );
}
