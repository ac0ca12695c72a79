export { diffRows, type RowOptions } from './rows.js';
export type { FoldedRow, LineRow, Row, RowLine, RowMark } from './model.js';
