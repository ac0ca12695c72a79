/** Tokenizing takes about as long as this many steps of the engine for each token. */
export const TOKEN_STEPS = 16;

/** A text cut into tokens: token `i` is `text.slice(bounds[i], bounds[i + 1])`. */
export class Tokens {
  bounds: Int32Array = new Int32Array(16);
  length = 0;

  constructor(
    readonly text: string,
    readonly areLines = false,
  ) {}

  /** Where the last token ends. */
  get end(): number {
    return this.bounds[this.length];
  }

  /** Adds the token that runs from the last one up to `end`. */
  add(end: number): void {
    if (this.length + 1 === this.bounds.length) {
      const old = this.bounds;
      this.bounds = new Int32Array(Math.min(4 * old.length, this.text.length + 2));
      this.bounds.set(old);
    }
    this.bounds[++this.length] = end;
  }

  /** Makes the last token run up to `end`. */
  extend(end: number): void {
    this.bounds[this.length] = end;
  }

  toArray(): string[] {
    return Array.from({ length: this.length }, (_, i) => this.at(i));
  }

  at(i: number): string {
    return this.text.slice(this.bounds[i], this.bounds[i + 1]);
  }
}
