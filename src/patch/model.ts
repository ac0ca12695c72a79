import type { DiffOp } from '../base/ops.js';

/** A hunk takes the memory of this many lines, and counts as so many towards their limit. */
export const HUNK_WEIGHT = 3;

/** One line of a hunk. */
export interface HunkLine {
  /** Whether it is context, deleted or inserted. */
  op: DiffOp;
  /** The line with its line end. Only the last line of a file can lack one. */
  text: string;
}

/** Some changed lines and their context. Positions count lines from 0, and ends are exclusive. */
export interface Hunk {
  /** Where it starts in the old file. */
  aStart: number;
  /** Where it ends there. */
  aEnd: number;
  /** Where it starts in the new file. */
  bStart: number;
  /** Where it ends there. */
  bEnd: number;
  /** Its lines, in order. */
  lines: HunkLine[];
}

/** The part of a patch that is for one file. */
export interface FilePatch {
  /** The name of the old file: unquoted, without its date, and with any `a/`. */
  labelA: string;
  /** The name of the new file. */
  labelB: string;
  /** Empty for a mere rename or change of mode, and for an empty or a binary file. */
  hunks: Hunk[];
  /** The file's other header lines, such as modes, renames and `index`, without their line ends. */
  headers: string[];
}
