import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH, type DiffOp } from '../base/ops.js';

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
  /**
   * What came after its counts ran out, if that can be prose or more of the hunk. The file decides
   * when it is applied.
   */
  tail?: HunkLine[];
  /**
   * With `recount`: how many of its last lines were empty in the patch, and so may only set it off from what
   * follows. They are left out if it does not fit with them.
   */
  spacing?: number;
  /**
   * With `recount`: the text that was passed over after the hunk, if that can be prose or the rest of a
   * damaged hunk. The file decides when the patch is applied.
   */
  skipped?: string;
  /** What was put back, if the text of the patch ended within it. The file has to confirm that. */
  trimmed?: {
    /** How many of its last lines, all blank context, were missing. */
    blankLines: number;
    /** Whether the line before those had no line end, and so may have been longer. */
    lineEnd: boolean;
  };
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
  /**
   * Present if the labels ended in CRLF, so that the CRs of the lines may be the file's or an editor's.
   * With `'throughout'` every line had one, which is taken off. With `'partly'` the lines are as written.
   */
  crlf?: 'throughout' | 'partly';
}

/** The line of the patch at which a file or a hunk was read. It serves messages, and decides nothing. */
export const LINE_READ = /* @__PURE__ */ new WeakMap<FilePatch | Hunk, number | undefined>();

export function isChange({ op }: HunkLine): boolean {
  return op !== DIFF_MATCH;
}

/** How many of these lines the old file has, and how many the new one. */
export function countsOf(lines: HunkLine[]): [number, number] {
  const counts: [number, number] = [0, 0];
  for (const { op } of lines) {
    if (op !== DIFF_INSERT) counts[0]++;
    if (op !== DIFF_DELETE) counts[1]++;
  }
  return counts;
}
