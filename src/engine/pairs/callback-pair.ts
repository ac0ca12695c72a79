import { arrayIdx } from '../../base/callbacks.js';
import { CallbackPair, notNumber } from '../../plain/pairs.js';
import { afterEdit, type Front, type SweepingPair } from './pair.js';

/** Input that is read through the caller's `idx` and `cmp`. Only the wavefront can search it. */
export class SweepingCallbackPair<S = unknown, E = unknown, C = unknown>
  extends CallbackPair<S, E, C>
  implements SweepingPair
{
  sweep(front: Front, k: number, end: number, stride: number): number {
    const { idx, cmp, context } = this;
    const { a, aoff, b, boff } = this.ranges;
    const { table } = front;
    const zero = front.zero | 0;
    const n = front.n | 0;
    const m = front.m | 0;
    const direction = front.direction | 0;
    const i = (aoff + front.x) | 0;
    const j = (boff + front.y) | 0;
    const last = (end - stride) | 0;
    let furthest = front.reach | 0;
    k |= 0;
    stride |= 0;
    const indexed = idx === (arrayIdx as unknown);
    for (let x = afterEdit(table, zero + k); ;) {
      const y = (x - k) | 0;
      if (x < n && y < m) {
        const aIndex = (i + (x ^ direction)) | 0;
        const bIndex = (j + (y ^ direction)) | 0;
        const order = indexed
          ? cmp((a as E[])[aIndex], (b as E[])[bIndex], context)
          : cmp(idx(a, aIndex, context), idx(b, bIndex, context), context);
        if (typeof order !== 'number') throw notNumber(order);
        if (order === 0) {
          x = (x + 1) | 0;
          continue;
        }
      }
      table[(zero + k) | 0] = x;
      if (x > furthest) furthest = x;
      if (k === last) break;
      k = (k + stride) | 0;
      x = afterEdit(table, zero + k);
    }
    front.reach = furthest | 0;
    return end;
  }
}
