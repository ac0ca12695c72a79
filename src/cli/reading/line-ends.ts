import { CR, LF } from '../../text/tokens/tokens.js';

/** The kinds of line end in a file, such as "CRLF mixed with LF"; empty if it has none. */
export function lineEndsOf(bytes: Buffer): string {
  if (!bytes.includes(CR)) return bytes.includes(LF) ? 'LF' : '';
  const found = { CRLF: false, LF: false, CR: false };
  for (let i = 0; i < bytes.length; i++) {
    if (bytes[i] === LF) found[bytes[i - 1] === CR ? 'CRLF' : 'LF'] = true;
    else if (bytes[i] === CR && bytes[i + 1] !== LF) found.CR = true;
  }
  return Object.entries(found)
    .flatMap(([name, present]) => (present ? [name] : []))
    .join(' mixed with ');
}

/** Reads a text byte by byte, with LF for every line end. */
class LineEndReader {
  /** What the LF that was just returned was in the text, if it was no plain LF. */
  ending: 'CR' | 'CRLF' | null = null;
  private piece: Uint8Array = new Uint8Array(0);
  private at = 0;

  constructor(private readonly pieces: Iterator<Uint8Array>) {}

  /** −1 at the end. */
  read(): number {
    const byte = this.peek();
    this.at++;
    this.ending = byte !== CR ? null : this.peek() === LF ? 'CRLF' : 'CR';
    if (this.ending === 'CRLF') this.at++;
    return byte === CR ? LF : byte;
  }

  private peek(): number {
    while (this.at >= this.piece.length) {
      const { done, value } = this.pieces.next();
      if (done) return -1;
      this.piece = value;
      this.at = 0;
    }
    return this.piece[this.at];
  }
}

/** Whether two texts differ in nothing, in line ends only, or in more. */
export function differenceOf(
  a: Iterator<Uint8Array>,
  b: Iterator<Uint8Array>,
): 'nothing' | 'line ends' | 'text' {
  const [aReader, bReader] = [a, b].map((pieces) => new LineEndReader(pieces));
  let endsDiffer = false;
  for (let byte = 0; byte >= 0; endsDiffer ||= aReader.ending !== bReader.ending) {
    if ((byte = aReader.read()) !== bReader.read()) return 'text';
  }
  return endsDiffer ? 'line ends' : 'nothing';
}
