import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH } from '../../../base/ops.js';
import type { TextChange } from '../../../text/changes.js';
import { splitLines } from '../../../text/tokens/lines.js';
import type { Style } from '../style.js';

/** The text with its changes marked in place. Lines beyond `context` of a change are left out. */
export function* inlineView(
  changes: TextChange[],
  a: string,
  b: string,
  context: number,
  style: Style,
): Generator<string> {
  const aLine = lineCounter(a);
  const bLine = lineCounter(b);
  let ended = false;
  for (const [i, change] of changes.entries()) {
    const { op, aEnd, bStart, bEnd } = change;
    // If white space is ignored, a match may differ in it. Before an insertion, show that of `b`.
    const leadsIn = op === DIFF_MATCH && changes[i + 1]?.op === DIFF_INSERT;
    const value = leadsIn ? b.slice(bStart, bEnd) : change.value;
    ended = false;
    if (op === DIFF_DELETE) yield style('deleted', `[-${value}-]`);
    else if (op === DIFF_INSERT) yield style('inserted', `{+${value}+}`);
    else {
      // A match starts and ends inside changed lines, which do not count as context.
      const { bounds, length } = splitLines(value, null);
      const whole = value.endsWith('\n') ? length : length - 1;
      const isLast = i === changes.length - 1;
      const headEnd = i === 0 ? 0 : Math.min(length, context + 1);
      const tailStart = isLast ? length : whole - context;
      const folded = tailStart > headEnd;
      const head = folded ? value.slice(0, bounds[headEnd]) : value;
      yield style('plain', head);
      ended = head.endsWith('\n');
      if (folded && !isLast) {
        const [x, y] = [aLine(aEnd) - context, Math.max(1, bLine(bEnd) - context)];
        yield style('position', `@@ -${x} +${y} @@\n`);
        yield style('plain', value.slice(bounds[tailStart]));
      }
    }
  }
  if (!ended) yield '\n';
}

/** Gives the line number of an offset. The offsets must be asked for in rising order. */
function lineCounter(text: string): (offset: number) => number {
  let line = 1;
  let newline = text.indexOf('\n');
  return (offset) => {
    for (; newline >= 0 && newline < offset; line++) newline = text.indexOf('\n', newline + 1);
    return line;
  };
}
