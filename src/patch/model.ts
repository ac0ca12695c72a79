import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH, type DiffOp } from '../base/ops.js';

/** A hunk takes the memory of this many lines, and counts as so many towards their limit. */
export const HUNK_WEIGHT = 3;

/** One line of a hunk. */
export interface HunkLine {
  /** Whether the line is context, deleted or inserted. */
  op: DiffOp;
  /** The line with its line end. Only the last line of a file can lack one. */
  text: string;
}

/** Some changed lines and their context. Positions count lines from 0, and ends are exclusive. */
export interface Hunk {
  /** Where the hunk starts in the old file. */
  aStart: number;
  /** Where the hunk ends in the old file. */
  aEnd: number;
  /** Where the hunk starts in the new file. */
  bStart: number;
  /** Where the hunk ends in the new file. */
  bEnd: number;
  /** The hunk's lines, in order. */
  lines: HunkLine[];
  /** What follows the second `@@` in a parsed patch, such as the name of a function. */
  heading?: string;
  /**
   * The lines after the counts ran out, if those lines can be prose or more of the hunk. The file decides
   * when the patch is applied.
   */
  tail?: HunkLine[];
  /** Whether `recount` left the tail, as it leaves `---`. Then the file can make the tail part of the hunk. */
  recounted?: boolean;
  /**
   * With `recount`: how many of the hunk's last lines were empty in the patch, and so may only set the hunk
   * off from what follows. The hunk is tried with and without those lines.
   */
  spacing?: number;
  /**
   * With `recount`: the text that was passed over after the hunk, if the text can be prose or the rest of a
   * damaged hunk. The file decides when the patch is applied.
   */
  skipped?: string;
  /** What was put back, if the text of the patch ended within this hunk. The file has to confirm the repair. */
  trimmed?: {
    /** How many of the hunk's last lines, all blank context, were missing. */
    blankLines: number;
    /** Whether the last line that was written had no line end, and so may have been longer. */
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
   * With `'throughout'` every line had a CR, which is taken off. With `'partly'` the lines are as written.
   */
  crlf?: 'throughout' | 'partly';
  /** Lines below dots or a `@@` line in the prose, which may be a hunk. The file decides, as for a tail. */
  skipped?: string;
}

/** The line of the patch at which a file or a hunk was read. The number only serves messages. */
export const LINE_READ = /* @__PURE__ */ new WeakMap<FilePatch | Hunk, number | undefined>();

export function isChange({ op }: HunkLine): boolean {
  return op !== DIFF_MATCH;
}

/** How many of these lines the old file has, and how many the new file has. */
export function countsOf(lines: HunkLine[]): [number, number] {
  const counts: [number, number] = [0, 0];
  for (const { op } of lines) {
    if (op !== DIFF_INSERT) counts[0]++;
    if (op !== DIFF_DELETE) counts[1]++;
  }
  return counts;
}
