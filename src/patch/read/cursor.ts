import { MAX_CHANGES, requireWithin } from '../../base/max-sizes.js';
import { Meter } from '../../base/meter.js';
import { CR, LF, TOKEN_STEPS } from '../../text/tokens/tokens.js';

const BOM = '\ufeff';

/** A place in the text of a patch, which moves on line by line. */
export class Cursor {
  /** The number of the current line, from 1. */
  line = 0;
  /** Where the current line starts, and where the next line does. */
  start = 0;
  end: number;
  private kept = 0;

  constructor(
    readonly text: string,
    private readonly meter: Meter | null,
  ) {
    this.end = text.startsWith(BOM) ? BOM.length : 0;
    this.advance();
  }

  get done(): boolean {
    return this.start === this.text.length;
  }

  get endsInLf(): boolean {
    return this.text.charCodeAt(this.end - 1) === LF;
  }

  get endsInCrlf(): boolean {
    return this.endsInLf && this.end - this.start > 1 && this.text.charCodeAt(this.end - 2) === CR;
  }

  get followsEmptyLine(): boolean {
    return this.text.endsWith('\n\n', this.start) || this.text.endsWith('\n\r\n', this.start);
  }

  /** The current line without its line end. */
  get content(): string {
    return this.text.slice(this.start, this.end - Number(this.endsInLf) - Number(this.endsInCrlf));
  }

  startsWith(prefix: string): boolean {
    return this.text.startsWith(prefix, this.start);
  }

  /** Whether this line and the next start like the `---` and `+++` of a file. */
  get atLabels(): boolean {
    return this.startsWith('--- ') && this.text.startsWith('+++ ', this.end);
  }

  /** A cursor at the same place, to look ahead with. */
  copy(): Cursor {
    return Object.assign(new Cursor('', null), this);
  }

  /** A copy of the cursor at the next line. */
  next(): Cursor {
    const ahead = this.copy();
    ahead.advance();
    return ahead;
  }

  /** A copy at the first line from here on that is not blank. */
  afterBlankLines(): Cursor {
    const ahead = this.copy();
    while (!ahead.done && ahead.content.trim() === '') ahead.advance();
    return ahead;
  }

  advanceTo({ start }: Cursor): void {
    while (this.start < start) this.advance();
  }

  advance(): void {
    this.line++;
    this.start = this.end;
    this.end = this.text.indexOf('\n', this.start) + 1 || this.text.length;
    this.meter?.spend(TOKEN_STEPS + ((this.end - this.start) >> 4));
  }

  /** Moves on, and gives the content of the line that was current, for the result to keep. */
  take(): string {
    const { content } = this;
    this.keep(1);
    this.advance();
    return content;
  }

  /** Counts lines towards the limit of the result. */
  keep(lines: number): void {
    requireWithin(MAX_CHANGES, (this.kept += lines), 'lines in the patch');
  }
}
