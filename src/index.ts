export type { Bytes, NewBytes } from './base/bytes.js';
export { arrayIdx, type CmpFn, type IdxFn, type KeyFn } from './base/callbacks.js';
export { DiffLimitError, type LimitOptions } from './base/limits.js';
export {
  type Change,
  DIFF_DELETE,
  DIFF_INSERT,
  DIFF_MATCH,
  type DiffEdit,
  type DiffOp,
  type Span,
} from './base/ops.js';

export { diff, type RawInput } from './mba/diff.js';
export { EINVAL, ENOMEM, ERANGE, errno, errorMessage } from './mba/errno.js';
export { keyCmp, strictCmp } from './mba/key-cmp.js';
export { listNodes } from './mba/list-nodes.js';
export { SesBuffer } from './base/ses-buffer.js';
export { workspaceSize } from './mba/workspace-size.js';

export type { Sequence, SequenceOptions, Uninferred } from './sequences/elements.js';
export { type DiffItem, diffItems, patch } from './sequences/items.js';
export { mapPosition, mapRange } from './sequences/positions.js';
export { diffSequences, editDistance, editScript, lcs } from './sequences/sequences.js';
export type { ElementOf, Sliceable, SliceOf } from './sequences/slices.js';
export type { ListUpdate } from './sequences/list-update.js';
export { listUpdates, type UpdateOptions } from './sequences/updates.js';

export { diffChars, diffLines, diffWords, type TextChange } from './text/changes.js';
export type { TextOptions } from './text/options.js';

export type { TextEdit } from './base/text-edit.js';
export { applyEdits, invertEdits } from './edits/apply.js';
export { type TextEditOptions, textEdits } from './edits/text-edits.js';

export { applyPatch } from './patch/apply-patch.js';
export type { ApplyOptions } from './patch/apply/options.js';
export { PatchError } from './patch/error.js';
export type { FilePatch, Hunk, HunkLine } from './patch/model.js';
export { formatPatch } from './patch/write/format.js';
export { diffHunks } from './patch/write/hunks.js';
export type { HunkOptions } from './patch/inputs.js';
export { parsePatch } from './patch/read/parse.js';
export { unifiedDiff, type UnifiedOptions } from './patch/write/unified.js';

export type { FoldedRow, LineRow, Row, RowLine, RowMark } from './rows/model.js';
export { diffRows, type RowOptions } from './rows/rows.js';

export { applyDelta } from './delta/apply.js';
export { createDelta, type DeltaOptions } from './delta/create.js';

export { editGraphSvg } from './graph/svg.js';
export { type Trace, trace, type TracePoint, type TraceSnake } from './graph/trace.js';
