/** Tokenizing takes about as long as this many steps of the engine for each token. */
export const TOKEN_STEPS = 16;

/** A string, or the bytes of a text in UTF-8 or another encoding that contains ASCII. */
export type Text = string | Uint8Array;

/** The length of a table that has a place for each code point. */
export const CODE_POINTS = 0x110000;

export const TAB = 9;
export const LF = 10;
export const CR = 13;
export const SPACE = 32;

export function unitAt(text: Text, i: number): number {
  return typeof text === 'string' ? text.charCodeAt(i) : text[i];
}

/** As `text.codePointAt(i)`, which would make the splitting of words 1.5 times as slow. */
export function codePointAt(text: string, i: number): number {
  const unit = text.charCodeAt(i);
  return unit < 0xd800 ? unit : (text.codePointAt(i) as number);
}

/** The white space that GNU diff knows, which is all that can be ignored in lines. */
export function isAsciiSpace(unit: number): boolean {
  return unit === SPACE || (unit >= TAB && unit <= CR);
}

/** A text cut into tokens: token `i` runs from `bounds[i]` to `bounds[i + 1]`. */
export class Tokens<T extends Text = string> {
  bounds: Int32Array = new Int32Array(16);
  length = 0;

  constructor(
    readonly text: T,
    readonly areLines = false,
  ) {}

  /** Where the last token ends. */
  get end(): number {
    return this.bounds[this.length];
  }

  /** Adds the token that runs from the last one up to `end`. */
  add(end: number): void {
    if (this.length + 1 === this.bounds.length) this.grow();
    this.bounds[++this.length] = end;
  }

  private grow(): void {
    const old = this.bounds;
    this.bounds = new Int32Array(Math.min(4 * old.length, this.text.length + 2));
    this.bounds.set(old);
  }

  /** Makes the last token run up to `end`. */
  extend(end: number): void {
    this.bounds[this.length] = end;
  }

  /** The number of tokens that overlap the text from `start` to `end`. */
  countIn(start: number, end: number): number {
    return start === end ? 0 : this.indexAt(end - 1) - this.indexAt(start) + 1;
  }

  private indexAt(offset: number): number {
    let low = 0;
    for (let high = this.length - 1; low < high;) {
      const middle = (low + high + 1) >>> 1;
      if (this.bounds[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  toArray(this: Tokens): string[] {
    return Array.from({ length: this.length }, (_, i) => this.at(i));
  }

  at(this: Tokens, i: number): string {
    return this.text.slice(this.bounds[i], this.bounds[i + 1]);
  }
}
