import { requireCount } from '../base/arguments.js';

/**
 * From this distance on, the full engine also keeps past V arrays, to trace its paths back. `mba-diff/lite`
 * asks for the same size, so that one `buf` serves both entries.
 */
const RETRACED_DISTANCE = 191;

/**
 * The length of a `buf` that is always enough for the search of {@link diff}, for ranges
 * of up to `n` and `m` elements. It grows linearly with `dmax`, or with `n + m` if there is no limit.
 *
 * @throws RangeError or TypeError if an argument is negative or no integer
 */
export function workspaceSize(n: number, m: number, dmax: number | null = 0): number {
  requireCount('n', n);
  requireCount('m', m);
  requireCount('dmax', dmax ?? 0);
  const distance = Math.min(n + m, dmax || Infinity);
  const fronts = 2 * distance + 9;
  if (distance < RETRACED_DISTANCE) return fronts;
  const slack = Math.min(n, m, Math.floor(distance / 2), 2 ** 15);
  const histories = 128 * (slack + 1);
  const stack = 4 * Math.max(32, Math.ceil(distance / 64)) + 448;
  const anchors = 2 * (distance + 1);
  return fronts + histories + stack + anchors;
}
