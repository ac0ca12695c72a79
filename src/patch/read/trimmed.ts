import { DIFF_INSERT, DIFF_MATCH } from '../../base/ops.js';
import { ifWhole } from '../error.js';
import { lineEndOf, withLineEnd } from '../line-ends.js';
import type { Hunk, HunkLine } from '../model.js';

/**
 * Puts back what trimming takes off a hunk that ends the text: its last line end, and `blankLines` of context.
 *
 * @returns why its last line cannot be trusted, if so
 */
export function mendTrimmed(hunk: Hunk, blankLines: number, headerHasCr: boolean): string | null {
  const { lines } = hunk;
  const last = lines[lines.length - 1];
  const isUnended = !last.text.endsWith('\n');
  const hasLostCr = lineEndOf(last.text) === '\n' && lines[lines.length - 2]?.text.endsWith('\r\n');
  const lineEnd = usualLineEnd(hasLostCr && headerHasCr ? lines.slice(0, -1) : lines, headerHasCr);
  if (hasLostCr && headerHasCr) last.text = withLineEnd(last.text, lineEnd);
  if (last.op === DIFF_INSERT && isUnended) {
    return `is cut short: this line has no line end; ${ifWhole(lineEnd)}`;
  }
  if (last.op === DIFF_INSERT && hasLostCr && !headerHasCr && blankLines > 0) {
    return 'is cut short, and this line may have lost its CR: end it with CRLF, or put the blank context back';
  }

  if (isUnended) last.text = last.text.replace(/\r$/, '') + lineEnd;
  for (let i = 0; i < blankLines; i++) lines.push({ op: DIFF_MATCH, text: lineEnd });
  if (isUnended || blankLines > 0) hunk.trimmed = { blankLines, lineEnd: isUnended };
  return null;
}

/** That of the last line from the old file, with the second CR that saving the patch may have given it. */
function usualLineEnd(lines: HunkLine[], headerHasCr: boolean): string {
  const ended = lines.filter(({ text }) => text.endsWith('\n'));
  const old = ended.filter(({ op }) => op !== DIFF_INSERT).pop();
  if (!headerHasCr) return old ? lineEndOf(old.text) : '\n';
  const text = (old ?? ended.pop())?.text ?? '\r\n';
  return text.endsWith('\r\r\n') ? '\r\r\n' : lineEndOf(text);
}
