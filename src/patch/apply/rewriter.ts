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

  constructor(
    private readonly base: Tokens,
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
    // A line that was the last in the patch, or in the base, may not be any more.
    if (this.inLine) this.writer.add('\n');
    this.writer.add(text);
    this.inLine = !text.endsWith('\n');
  }
}
