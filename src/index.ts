export { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH, type DiffOp } from './engine/script.js';
export { arrayIdx, type CmpFn, type IdxFn, listNodes, strictCmp } from './mba/callbacks.js';
export { diff, type RawInput } from './mba/diff.js';
export { EINVAL, ENOMEM, ERANGE, errno, errorMessage } from './mba/errno.js';
export { type DiffEdit, SesBuffer } from './mba/ses-buffer.js';
export { workspaceSize } from './mba/buf.js';

export type { SequenceOptions } from './sequences/elements.js';
export { type DiffItem, diffItems, patch } from './sequences/items.js';
export { DiffLimitError, type LimitOptions } from './sequences/limits.js';
export { type Change, diffSequences, editDistance, lcs } from './sequences/sequences.js';

export type { Bytes } from './bytes.js';
export { diffChars, diffLines, diffWords, type TextChange } from './text/changes.js';
export type { TextOptions } from './text/options.js';
export { unifiedDiff, type UnifiedOptions } from './text/unified.js';

export { applyDelta } from './delta/apply.js';
export { createDelta } from './delta/create.js';

export { editGraphSvg } from './graph/svg.js';
export { type Trace, trace, type TracePoint, type TraceSnake } from './graph/trace.js';
