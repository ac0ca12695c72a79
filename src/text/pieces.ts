/** A `replace` on a huge text cannot be interrupted, and with enough matches it aborts V8. */
const REPLACED_AT_ONCE = 16_384;

/** `start + size`, but at most `stop`, and moved on by one if that would cut a surrogate pair. */
export function pieceEnd(text: string, start: number, size: number, stop: number): number {
  const end = start + size;
  if (end >= stop) return stop;
  return (text.codePointAt(end - 1) as number) > 0xffff ? end + 1 : end;
}

/** `text` with `change` applied to each piece of it in turn. No piece ends inside a CRLF. */
export function mapPieces(text: string, change: (piece: string) => string): string {
  if (text.length <= REPLACED_AT_ONCE) return change(text);
  const changed: string[] = [];
  for (let start = 0; start < text.length;) {
    let end = pieceEnd(text, start, REPLACED_AT_ONCE, text.length);
    if (text.startsWith('\r\n', end - 1)) end++;
    changed.push(change(text.slice(start, end)));
    start = end;
  }
  return changed.join('');
}
