// The public names that CommonJS loads at once: the C interface.
export { arrayIdx } from '../src/base/callbacks.ts';
export { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH } from '../src/base/ops.ts';
export { diff } from '../src/mba/diff.ts';
export { EINVAL, ENOMEM, ERANGE, errno, errorMessage } from '../src/mba/errno.ts';
export { keyCmp, strictCmp } from '../src/mba/key-cmp.ts';
export { listNodes } from '../src/mba/list-nodes.ts';
export { SesBuffer } from '../src/mba/ses-buffer.ts';
export { workspaceSize } from '../src/mba/workspace-size.ts';
