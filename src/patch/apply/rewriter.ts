import { Meter } from '../../base/meter.js';
import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH } from '../../base/ops.js';
import { Tokens } from '../../text/tokens/tokens.js';
import type { HunkLine } from '../model.js';
import { type Writer, writerLike } from '../write/writers.js';

/** Writes the new text, from the lines of the base and those of the hunks. */
export class Rewriter {
  /** The lines of the base that have been kept or deleted. */
  private done = 0;
  private readonly writer: Writer<string>;
  private inLine = false;

  /** @param lineEnd for a line that has none, and turns out not to be the last */
  constructor(
    private readonly base: Tokens,
    private readonly lineEnd: string,
    meter: Meter | null,
  ) {
    this.writer = writerLike('', meter);
  }

  /** Makes the changes of a hunk that starts at `line`. Context comes from the base, where it may differ. */
  change(line: number, lines: HunkLine[]): void {
    for (const { op, text } of lines) {
      if (op !== DIFF_MATCH) this.keepUpTo(line);
      if (op === DIFF_INSERT) this.add(text);
      else line++;
      if (op === DIFF_DELETE) this.done = line;
    }
  }

  finish(): string {
    this.keepUpTo(this.base.length);
    return this.writer.finish();
  }

  private keepUpTo(line: number): void {
    const { text, bounds, length } = this.base;
    const end = Math.min(line, length);
    if (end > this.done) this.add(text.slice(bounds[this.done], bounds[end]));
    this.done = Math.max(this.done, line);
  }

  private add(text: string): void {
    if (this.inLine) this.writer.add(this.lineEnd);
    this.writer.add(text);
    this.inLine = !text.endsWith('\n');
  }
}
