import { NO_FILE, quotedEnd, unquoteName } from '../names.js';
import { Cursor } from './cursor.js';

const GIT_START = 'diff --git ';
const GIT_HEADER =
  /^(?:(?:old|new|deleted file|new file) mode|(?:copy|rename) (?:from|to)|(?:dis)?similarity index|index) /;
const BINARY =
  /^(?:GIT binary patch$|Binary files .* differ|Binary file .* has changed$|Cannot display: file marked as a binary)/;

export function isBinaryNotice(line: string): boolean {
  return BINARY.test(line);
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
export function labelsOfHeaders(headers: string[]): [string, string] | null {
  const after = (prefix: string): string | undefined =>
    headers.find((line) => line.startsWith(prefix))?.slice(prefix.length);
  const both = after(GIT_START);
  if (both !== undefined && headers.length > 1) {
    const target = after('rename to ') ?? after('copy to ');
    const [a, b] = splitGitNames(both, target);
    return [after('new file mode ') ? NO_FILE : a, after('deleted file mode ') ? NO_FILE : b];
  }

  const indexed = after('Index: ');
  if (indexed !== undefined && after('====') !== undefined) return [indexed, indexed];
  const notice = headers.find(isBinaryNotice);
  if (notice === undefined) return null;
  const names = notice
    .replace(/^Binary files? /, '')
    .replace(/ (?:differ(?:; .*)?|has changed)$/, '');
  const [a, b = a] = names.split(' and ', 2).map(unquoteName);
  return [a, b];
}

/** Git leaves spaces unquoted. The two names are then the same but for a prefix, or `target` is known. */
function splitGitNames(both: string, target: string | undefined): string[] {
  let space = quotedEnd(both);
  if (space === 0 && both.endsWith('"')) space = both.indexOf(' "');
  if (space === 0 && target !== undefined) {
    space = both.lastIndexOf(' ', both.length - target.length - 1);
  }
  if (space <= 0) space = both[both.length >> 1] === ' ' ? both.length >> 1 : both.indexOf(' ');
  return [both.slice(0, Math.max(0, space)), both.slice(space + 1)].map(unquoteName);
}
