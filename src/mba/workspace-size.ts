import { requireCount } from '../base/arguments.js';
import { workspaceFor } from '../engine/index.js';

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
  return workspaceFor(n, m, dmax ?? 0);
}
