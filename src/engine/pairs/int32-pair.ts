import type { Direction } from '../box.js';
import { type Front, SHORT_RUN } from './pair.js';
import { RawPair } from './raw-pair.js';

/** 32-bit elements, such as interned lines. */
export class Int32Pair extends RawPair<Int32Array> {
  sweep(front: Front, k: number, end: number, stride: number): number {
    const { a, b } = this;
    const { table, zero, n, m, direction } = front;
    const i = this.aoff + front.x;
    const j = this.boff + front.y;
    let furthest = front.reach;
    for (k |= 0; k !== end; k = (k + stride) | 0) {
      // `afterEdit`, spelled out. Below, `x ^ direction` counts backwards if the direction is −1.
      const deletion = (table[(zero + k - 1) | 0] + 1) | 0;
      const lead = (deletion - table[(zero + k + 1) | 0]) | 0;
      let x = (deletion - (lead & (lead >> 31))) | 0;
      let y = (x - k) | 0;
      const far = (x + SHORT_RUN) | 0;
      while (
        x < n &&
        y < m &&
        a[(i + (x ^ direction)) | 0] === b[(j + (y ^ direction)) | 0] &&
        ++x < far
      ) {
        y++;
      }
      table[(zero + k) | 0] = x;
      if (x === far) break;
      if (x > furthest) furthest = x;
    }
    front.reach = furthest | 0;
    return k;
  }

  read(side: 'a' | 'b', origin: number, out: Int32Array, from: number, to: number): void {
    const source = side === 'a' ? this.a : this.b;
    const start = origin + (side === 'a' ? this.aoff : this.boff);
    for (let i = 0; i < to - from; i++) out[from + i] = source[start + i];
  }

  protected compare(x: number, y: number, max: number, direction: Direction): number {
    const { a, b } = this;
    // Four elements at a time. Backwards, the direction is −1: the advance is −4, from four elements earlier.
    const advance = direction * 8 + 4;
    let i = this.aoff + x + (direction & -4);
    let j = this.boff + y + (direction & -4);
    let length = 0;
    for (; length + 4 <= max; length += 4, i += advance, j += advance) {
      const differing =
        (a[i] ^ b[j]) | (a[i + 1] ^ b[j + 1]) | (a[i + 2] ^ b[j + 2]) | (a[i + 3] ^ b[j + 3]);
      if (differing !== 0) break;
    }
    return this.finish(x, y, length, max, direction);
  }

  protected probe(x: number, y: number, max: number, direction: Direction): number {
    const { a, b } = this;
    const i = this.aoff + x;
    const j = this.boff + y;
    let length = 0;
    while (length < max && a[i + (length ^ direction)] === b[j + (length ^ direction)]) length++;
    return length;
  }
}
