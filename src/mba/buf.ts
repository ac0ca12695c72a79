import { requireCount } from '../arguments.js';
import { NO_INTS } from '../engine/memory.js';
import { wavefrontSize } from '../engine/wavefront/wavefront.js';

/**
 * In `buf[0]` while a call uses the rest. A nested call that finds it takes memory of its own, and
 * so, harmlessly, does a call whose dirty `buf` happens to hold it.
 */
const IN_USE = 0x6d626121;

/**
 * The length of a `buf` that is always enough for the wavefront tables of {@link diff}, for ranges
 * of up to `n` and `m` elements. It grows linearly with `dmax`, or with `n + m` if there is no limit.
 *
 * @throws RangeError or TypeError if an argument is negative or no integer
 */
export function workspaceSize(n: number, m: number, dmax: number | null = 0): number {
  requireCount('n', n);
  requireCount('m', m);
  requireCount('dmax', dmax ?? 0);
  const distance = Math.min(n + m, dmax || Infinity);
  return 1 + wavefrontSize(distance, Math.min(n, m, Math.floor(distance / 2)));
}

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
