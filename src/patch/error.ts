import { sharedError } from '../base/shared-error.js';

/** A patch cannot be read, or does not fit. Nothing has been changed. */
export class PatchError extends /* @__PURE__ */ sharedError('PatchError') {
  /** Always `PatchError`. */
  override readonly name = 'PatchError';
  /** The hunk at fault, counted from 1 within its file; undefined if the fault is in no hunk. */
  readonly hunk: number | undefined;
  /** The line of the patch, counted from 1; undefined if there is no line to name. */
  readonly line: number | undefined;

  /** @param problem what is wrong; with `hunk`, these words follow "hunk N" in the message */
  constructor(problem: string, hunk?: number, line?: number) {
    const place = line === undefined ? '' : `line ${line} of the patch: `;
    super(place + (hunk === undefined ? problem : `hunk ${hunk} ${problem}`));
    this.hunk = hunk;
    this.line = line;
  }
}

// Advice that names an option ends its message, where the command puts its flag for the option's name.
export const TRY_RECOUNT = 'if its counts are wrong, use recount';
export const TRY_IGNORING = {
  change: "to ignore that, use ignoreWhitespace: 'change'",
  all: "to ignore that, use ignoreWhitespace: 'all'",
};

export const tooManyLines = (): string => `has more lines than its header says; ${TRY_RECOUNT}`;
export const OUT_OF_ORDER = 'is out of order: it starts above the hunk before it';

/** Advice for a last line without its line end, in a hunk whose lines end in `lineEnd`. */
export function ifWhole(lineEnd: string): string {
  return `if the line is whole, add a newline to the patch${lineEnd === '\n' ? '' : ', as CRLF'}`;
}
