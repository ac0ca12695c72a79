/** CRLF, LF, or nothing for a file's last line if that lacks a newline. */
export function lineEndOf(line: string): string {
  if (line[line.length - 1] !== '\n') return '';
  return line[line.length - 2] === '\r' ? '\r\n' : '\n';
}

export function withoutLineEnd(line: string): string {
  return line.slice(0, line.length - lineEndOf(line).length);
}

/** The line with `lineEnd` in place of its own. A line that has no line end stays without. */
export function withLineEnd(line: string, lineEnd: string): string {
  return lineEndOf(line) ? withoutLineEnd(line) + lineEnd : line;
}

/** The line with one more CR before its LF. */
export function withCr(line: string): string {
  return lineEndOf(line) ? `${line.slice(0, -1)}\r\n` : line;
}

/** The line with one CR fewer before its LF. */
export function withoutCr(line: string): string {
  return withLineEnd(line, '\n');
}
