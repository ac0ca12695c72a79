/** A stretch of a line's text to highlight, in UTF-16 code units. */
export interface RowMark {
  /** Where it starts. */
  from: number;
  /** Where it ends, as for `slice`. */
  to: number;
}

/** One side of a row. */
export interface RowLine {
  /** The line's number in its own text, from 1. */
  number: number;
  /** The line, with its line end. */
  text: string;
  /** What differs from the other side, in order. Only a changed row has any. */
  marks: RowMark[];
}

/** A row that shows a line of either text, or of both. */
export interface LineRow<Kind, A = RowLine, B = RowLine> {
  /** Same lines are equal but for what the options ignore. A changed `b` is what `a` has become. */
  kind: Kind;
  /** The line of `a`; null in an inserted row. */
  a: A;
  /** The line of `b`; null in a deleted row. */
  b: B;
}

/** Same rows that are further than `context` from every change. */
export interface FoldedRow {
  /** Always `folded`. */
  kind: 'folded';
  /** The rows that it stands for. */
  rows: LineRow<'same'>[];
}

/** A row of a review. */
export type Row =
  | LineRow<'same'>
  | LineRow<'changed'>
  | LineRow<'deleted', RowLine, null>
  | LineRow<'inserted', null>
  | FoldedRow;
