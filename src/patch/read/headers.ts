import { NO_FILE, unquoteName } from '../names.js';
import { Cursor } from './cursor.js';
import { splitNames } from './name-pair.js';

const GIT_START = 'diff --git ';
const GIT_HEADER =
  /^(?:(?:old|new|deleted file|new file) mode|(?:copy|rename) (?:from|to)|(?:dis)?similarity index|index) /;
/** Both sides are missing or empty: these are the hashes of no bytes, in SHA-1 and SHA-256. */
const EMPTY_INDEX = /^index (?:0+|e69d\w*|473a\w*)\.\.(?:0+|e69d\w*|473a\w*)(?: |$)/;
/** The ending after `differ` is that of our own command. */
const BINARY_PAIR = /^Binary files (.*) differ(?:; use --bytes to see how)?\s*$/s;
const BINARY_FILE = /^Binary file (.*) has changed\s*$/s;
const BINARY_UNNAMED = /^(?:GIT binary patch\s*$|Cannot display: file marked as a binary)/;
/** Subversion's rule has 67 signs, and those of other tools about as many. */
const LONG_RULE = 60;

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
  const notice = headers.find(isBinaryNotice) ?? '';
  if (indexed !== undefined && (notice || hasRuleOfFile(headers))) return [indexed, indexed];
  const pair = BINARY_PAIR.exec(notice);
  if (pair) return splitNames(pair[1], ' and ');
  const single = BINARY_FILE.exec(notice);
  return single && [unquoteName(single[1]), unquoteName(single[1])];
}

/** In prose, a short rule underlines a heading: one of several words, or one just as long. */
function hasRuleOfFile([index, rule = '']: string[]): boolean {
  if (!rule.startsWith('====')) return false;
  if (rule.length >= LONG_RULE) return true;
  return rule.length !== index.length && !index.includes(' ', 'Index: '.length);
}

/** Whether git's headers create or delete a file, and tell of no content that would need a hunk. */
export function needsNoHunk(headers: string[]): boolean {
  return (
    headers.some((line) => /^(?:new|deleted) file mode /.test(line)) &&
    headers.every((line) => !line.startsWith('index ') || EMPTY_INDEX.test(line))
  );
}
