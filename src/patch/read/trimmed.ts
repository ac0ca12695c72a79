import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH } from '../../base/ops.js';
import { ifWhole } from '../error.js';
import { lineEndOf, withLineEnd } from '../line-ends.js';
import type { Hunk, HunkLine } from '../model.js';

/**
 * Puts back what trimming takes off a hunk that ends the text: its last line end, and `blankLines` of context.
 *
 * @param earlier the hunks before this one in its file
 * @returns why the hunk's last line cannot be trusted; null if the line is sound
 */
export function mendTrimmed(
  hunk: Hunk,
  earlier: Hunk[],
  blankLines: number,
  headerHasCr: boolean,
): string | null {
  const { lines } = hunk;
  const last = lines[lines.length - 1];
  const isUnended = !last.text.endsWith('\n');
  if (blankLines === 0 && lineEndOf(last.text) === (headerHasCr ? '\r\n' : '\n')) return null;
  const before = (headerHasCr ? earlier.flatMap((other) => other.lines) : []).concat(lines);
  before.pop();
  // The only LF in a patch that is CRLF up to there was added after the trimming, unless the LF is the change.
  const hasLostCr = headerHasCr && endsInBareLf(last) && !before.some(endsInBareLf);
  const lineEnd = usualLineEnd(hasLostCr ? before : before.concat(last), headerHasCr);
  const withCr = { op: last.op, text: withLineEnd(last.text, lineEnd) };
  if (hasLostCr && changesText([...lines.slice(0, -1), withCr])) last.text = withCr.text;
  if (last.op === DIFF_INSERT && isUnended) {
    return `is cut short: this line has no line end; ${ifWhole(lineEnd)}`;
  }
  const followsCrlf = before[before.length - 1]?.text.endsWith('\r\n');
  if (last.op === DIFF_INSERT && blankLines > 0 && endsInBareLf(last) && followsCrlf) {
    return 'is cut short, and this line may have lost its CR: end it with CRLF, or put the blank context back';
  }

  if (isUnended) last.text = completed(last.text, lineEnd);
  for (let i = 0; i < blankLines; i++) lines.push({ op: DIFF_MATCH, text: lineEnd });
  if (isUnended || blankLines > 0) hunk.trimmed = { blankLines, lineEnd: isUnended };
  return null;
}

function changesText(lines: HunkLine[]): boolean {
  const [a, b] = [DIFF_INSERT, DIFF_DELETE].map((other) => lines.filter(({ op }) => op !== other));
  return a.length !== b.length || a.some(({ text }, i) => text !== b[i].text);
}

function endsInBareLf({ text }: HunkLine): boolean {
  return lineEndOf(text) === '\n';
}

/** A cut just before the LF leaves the CRs of a line end. */
function completed(line: string, lineEnd: string): string {
  if (!line.endsWith('\r')) return line + lineEnd;
  return line + (lineEnd === '\r\r\n' && !line.endsWith('\r\r') ? '\r\n' : '\n');
}

/** The line end of the last old line, with the second CR that saving the patch may have added. */
function usualLineEnd(lines: HunkLine[], headerHasCr: boolean): string {
  const ended = lines.filter(({ text }) => text.endsWith('\n'));
  const old = ended.filter(({ op }) => op !== DIFF_INSERT).pop();
  if (!headerHasCr) return old ? lineEndOf(old.text) : '\n';
  const text = (old ?? ended.pop())?.text ?? '\r\n';
  return text.endsWith('\r\r\n') ? '\r\r\n' : lineEndOf(text);
}
