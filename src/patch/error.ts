/** A patch cannot be read, or does not fit. Nothing has been changed. */
export class PatchError extends Error {
  /** Always `PatchError`. */
  override readonly name = 'PatchError';
  /** The hunk at fault, counted from 1 within its file; undefined if it is none. */
  readonly hunk: number | undefined;
  /** The line of the patch, counted from 1; undefined if there is none to name. */
  readonly line: number | undefined;

  /** @param problem what is wrong; after a hunk, it follows that hunk's name in the message */
  constructor(problem: string, hunk?: number, line?: number) {
    const place = line === undefined ? '' : `line ${line} of the patch: `;
    super(place + (hunk === undefined ? problem : `hunk ${hunk} ${problem}`));
    this.hunk = hunk;
    this.line = line;
  }
}

// The ends of messages that say what to do. The command has its own words for those that name an option.
export const TRY_RECOUNT = 'if its counts are wrong, use recount';

/** For a last line without its line end, in a hunk whose lines end in `lineEnd`. */
export function ifWhole(lineEnd: string): string {
  return `if the line is whole, add a newline to the patch${lineEnd === '\n' ? '' : ', as CRLF'}`;
}

export const TOO_MANY_LINES = `has more lines than its header says; ${TRY_RECOUNT}`;
