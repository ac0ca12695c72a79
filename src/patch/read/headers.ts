import {
  BINARY_FILE,
  BINARY_PAIR,
  continuesHeader,
  fieldOf,
  GIT_FIELDS,
  GIT_START,
  INDEX_START,
  isBinaryNotice,
  isFromGit,
  promisesHunks,
  RULE_START,
} from '../headers.js';
import { NO_FILE, unquoteName } from '../names.js';
import { Cursor } from './cursor.js';
import { atHunkHeader } from './hunk-header.js';
import { splitNames } from './name-pair.js';
import { changeFollows } from './tail.js';

/** Subversion's rule has 67 signs, and other tools' rules have about as many. */
const LONG_RULE = 60;

export function readHeaders(cursor: Cursor): string[] {
  const headers: string[] = [];
  while (continuesHeader(headers[headers.length - 1], cursor.content)) headers.push(cursor.take());
  return headers;
}

/** The names in a header that ends at the cursor; null if the header is not enough to be a file. */
export function namesInHeaders(headers: string[], cursor: Cursor): string[] | null {
  const field = (prefix: string): string | undefined => fieldOf(headers, prefix);
  const both = field(GIT_START);
  if (both !== undefined && headers.length > 1) {
    const [a, b] = splitNames(both, ' ', field('rename from ') ?? field('copy from '));
    return [field('new file mode ') ? NO_FILE : a, field('deleted file mode ') ? NO_FILE : b];
  }

  const indexed = field(INDEX_START);
  const notice = headers.find(isBinaryNotice) ?? '';
  if (indexed !== undefined && (notice || hasRule(headers, cursor))) return [indexed, indexed];
  const pair = BINARY_PAIR.exec(notice);
  if (pair) return splitNames(pair[1], ' and ');
  const single = BINARY_FILE.exec(notice);
  return single && [unquoteName(single[1]), unquoteName(single[1])];
}

/** A short rule with prose after it underlines a heading. */
function hasRule([, rule = '']: string[], cursor: Cursor): boolean {
  if (!rule.startsWith(RULE_START)) return false;
  const ahead = cursor.afterBlankLines();
  return rule.length >= LONG_RULE || ahead.done || ahead.startsWith(INDEX_START);
}

/** For a file without labels: which of its parts is damaged at the cursor; null if the file is whole. */
export function damagedPart(headers: string[], cursor: Cursor): string | null {
  if (headers.some(isBinaryNotice)) return null;
  const { content } = cursor;
  const hasContent = promisesHunks(headers);
  if (hasContent && /^(?:Binary file|GIT binary)/.test(content)) return 'binary notice is';
  const expected = [...GIT_FIELDS, 'Binary files ', 'GIT binary patch'];
  if (hasContent || !isFromGit(headers)) expected.push('--- ');
  const isCut = content && !cursor.endsInLf && expected.some((start) => start.startsWith(content));
  const hasRemains =
    /^(?:---|\+\+\+) /.test(content) ||
    atHunkHeader(cursor) ||
    (hasContent && changeFollows(cursor));
  return isCut || hasRemains ? '--- and +++ lines are' : null;
}
