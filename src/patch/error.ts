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
