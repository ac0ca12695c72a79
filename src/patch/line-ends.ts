/** CRLF, LF, or nothing for the last line of a file that has none. */
export function lineEndOf(line: string): string {
  if (line.endsWith('\r\n')) return '\r\n';
  return line.endsWith('\n') ? '\n' : '';
}

export function withoutLineEnd(line: string): string {
  return line.slice(0, line.length - lineEndOf(line).length);
}

/** A line that has no line end stays without. */
export function withLineEnd(line: string, lineEnd: string): string {
  return line.endsWith('\n') ? withoutLineEnd(line) + lineEnd : line;
}

/** With one more CR before its LF. */
export function withCr(line: string): string {
  return line.endsWith('\n') ? `${line.slice(0, -1)}\r\n` : line;
}

/** With one CR fewer before its LF. */
export function withoutCr(line: string): string {
  return withLineEnd(line, '\n');
}
