import { Cursor } from './cursor.js';
import { readHunk } from './hunk.js';

/** The lines of Subversion's "Property changes". A value can look like a patch, so it is passed by its counts. */
export function readProperties(cursor: Cursor): string[] {
  const { start } = cursor;
  cursor.advance();
  while (/^(?:___|(?:Added|Deleted|Modified): |## | {3})/.test(cursor.content)) {
    const isValue =
      cursor.startsWith('## ') &&
      /^[-+]|^ (?! {2})/.test(cursor.text.slice(cursor.end, cursor.end + 3));
    if (isValue) readHunk(cursor, []);
    else cursor.advance();
  }
  return cursor.text.slice(start, cursor.start).split(/\r?\n/).filter(Boolean);
}
