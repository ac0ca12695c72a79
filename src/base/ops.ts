/** The op of a record whose elements are in both sequences. Its `off` indexes `a`. */
export const DIFF_MATCH = 1;
/** The op of a record whose elements are only in `a`. Its `off` indexes `a`. */
export const DIFF_DELETE = 2;
/** The op of a record whose elements are only in `b`. Its `off` indexes `b`. */
export const DIFF_INSERT = 3;

/** What a record does: {@link DIFF_MATCH}, {@link DIFF_DELETE} or {@link DIFF_INSERT}. */
export type DiffOp = typeof DIFF_MATCH | typeof DIFF_DELETE | typeof DIFF_INSERT;

/** One record of an edit script: C's `struct diff_edit`. */
export interface DiffEdit {
  /** What happens to the elements. */
  op: DiffOp;
  /** The absolute index of the first element: in `a` for a match or deletion, else in `b`. */
  off: number;
  /** The number of elements; never 0. */
  len: number;
}

/** A record of the script, with its place in both sequences. Ends are exclusive. */
export interface Span {
  /** What happens to the elements. */
  op: DiffOp;
  /** Where they start in `a`. For an insertion, the place where it happens. */
  aStart: number;
  /** Where they end in `a`. */
  aEnd: number;
  /** Where they start in `b`. For a deletion, the place where it happens. */
  bStart: number;
  /** Where they end in `b`. */
  bEnd: number;
}

/** A stretch of elements that is kept, deleted or inserted. Ends are exclusive. */
export interface Change<V> extends Span {
  /** The slice of `a`, or of `b` for an insertion. */
  value: V;
}

/** The number of elements in a span. */
export function lengthOf({ aStart, aEnd, bStart, bEnd }: Span): number {
  return Math.max(aEnd - aStart, bEnd - bStart);
}
