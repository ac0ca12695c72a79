/** CRLF, LF, or nothing for the last line of a file that has none. */
export function lineEndOf(line: string): string {
  if (line[line.length - 1] !== '\n') return '';
  return line[line.length - 2] === '\r' ? '\r\n' : '\n';
}

export function withoutLineEnd(line: string): string {
  return line.slice(0, line.length - lineEndOf(line).length);
}

/** A line that has no line end stays without. */
export function withLineEnd(line: string, lineEnd: string): string {
  return lineEndOf(line) ? withoutLineEnd(line) + lineEnd : line;
}

/** With one more CR before its LF. */
export function withCr(line: string): string {
  return lineEndOf(line) ? `${line.slice(0, -1)}\r\n` : line;
}

/** With one CR fewer before its LF. */
export function withoutCr(line: string): string {
  return withLineEnd(line, '\n');
}
