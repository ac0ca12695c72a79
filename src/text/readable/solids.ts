import { allocate } from '../../base/memory.js';
import { Meter } from '../../base/meter.js';
import { CR, LF, TOKEN_STEPS, Tokens } from '../tokens/tokens.js';
import { isWhiteSpace } from '../tokens/words.js';

/** A solid is a token that is not white space: a word or a punctuation mark. These are a text's solids. */
export class Solids {
  readonly text: string;
  readonly length: number;
  /** The index of each solid among all the tokens. */
  readonly indexes: Int32Array;
  /** 1 for each code unit of a white-space token. */
  readonly blank: Uint8Array;

  constructor(
    readonly tokens: Tokens,
    meter: Meter | null,
  ) {
    const { text, bounds } = tokens;
    const indexes = allocate(tokens.length);
    this.text = text;
    this.blank = new Uint8Array(text.length);
    let count = 0;
    for (let i = 0; i < tokens.length; i++) {
      const first = text.charCodeAt(bounds[i]);
      const printable = first > 0x20 && first < 0x7f;
      if (printable || !isWhiteSpace(tokens.at(i))) indexes[count++] = i;
      else for (let at = bounds[i]; at < bounds[i + 1]; at++) this.blank[at] = 1;
      meter?.spend(TOKEN_STEPS);
    }
    this.indexes = indexes.subarray(0, count);
    this.length = count;
  }

  /** Where solid `i` starts, or the end of the text if `i` is `length`. */
  start(i: number): number {
    return i < this.length ? this.tokens.bounds[this.indexes[i]] : this.text.length;
  }

  /** Where the white space before solid `i` starts. */
  spaceStart(i: number): number {
    return i > 0 ? this.tokens.bounds[this.indexes[i - 1] + 1] : 0;
  }

  spaceBefore(i: number): string {
    return this.text.slice(this.spaceStart(i), this.start(i));
  }

  /** The white-space character or CRLF that starts at `at`, or '' if there is none. */
  blankAt(at: number): string {
    if (this.blank[at] !== 1) return '';
    return this.text.slice(at, this.isCrlf(at) ? at + 2 : at + 1);
  }

  /** The white-space character or CRLF that ends at `at`, or '' if there is none. */
  blankBefore(at: number): string {
    return this.blankAt(this.isCrlf(at - 2) ? at - 2 : at - 1);
  }

  private isCrlf(at: number): boolean {
    return this.text.charCodeAt(at) === CR && this.text.charCodeAt(at + 1) === LF;
  }
}
