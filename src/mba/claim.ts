import { NO_INTS } from '../base/memory.js';

/**
 * In `buf[0]` while a call uses the rest. A nested call that finds it takes memory of its own, and
 * so, harmlessly, does a call whose dirty `buf` happens to hold it.
 */
const IN_USE = 0x6d626121;

export function unclaimed(buf: Int32Array | null | undefined): Int32Array {
  return buf && buf.length > 0 && buf[0] !== IN_USE ? buf : NO_INTS;
}

export function claim(buf: Int32Array | null | undefined): Int32Array {
  const workspace = unclaimed(buf);
  if (workspace.length > 0) workspace[0] = IN_USE;
  return workspace;
}

export function release(workspace: Int32Array): void {
  if (workspace.length > 0) workspace[0] = 0;
}
