import { Meter } from '../../base/meter.js';
import { PatchError } from '../error.js';
import { StringWriter } from '../write/writers.js';
import { Cursor } from './cursor.js';

const TAB_STOP = 8;
const INDENTED_START = /^[ \t]+(?=@@ -\d|diff --git )/;
/** Labels are left out, since trimming takes the indentation off the first line. */
const SIGNED = /^(?!--- |\+\+\+ )[-+]/;

/** The text without the indentation of its first patch, line for line; null if no patch is indented. */
export function unindented(text: string, meter: Meter | null): string | null {
  let width = firstIndentation(new Cursor(text, meter));
  if (width === 0) return null;
  const writer = new StringWriter(meter);
  for (const cursor = new Cursor(text, meter); !cursor.done; cursor.advance()) {
    let at = cursor.start;
    let column = 0;
    for (; text[at] === ' ' || text[at] === '\t'; at++) {
      if ((column = columnAfter(column, text[at])) > width) break;
    }
    const rest = text.slice(at, cursor.end);
    if (column < width && INDENTED_START.test(cursor.content)) width = column;
    // A line left of the patch is prose, so its sign must not read as a change.
    if (column < width && SIGNED.test(rest)) writer.add('>');
    writer.add(rest);
  }
  return writer.finish();
}

/** Once a text is unindented, a hunk that is still indented would be passed over as prose. */
export function refuseIndentedHunk(cursor: Cursor): void {
  if (!INDENTED_START.test(cursor.content)) return;
  throw new PatchError('this is indented more than the patch before it', undefined, cursor.line);
}

function firstIndentation(cursor: Cursor): number {
  for (; !cursor.done; cursor.advance()) {
    const [indentation] = INDENTED_START.exec(cursor.content) ?? [];
    if (!indentation) continue;
    let column = 0;
    for (const blank of indentation) column = columnAfter(column, blank);
    return column;
  }
  return 0;
}

function columnAfter(column: number, blank: string): number {
  return blank === '\t' ? column + TAB_STOP - (column % TAB_STOP) : column + 1;
}
