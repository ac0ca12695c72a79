import type { Direction } from '../box.js';
import type { Front } from './pair.js';
import { RawPair } from './raw-pair.js';

/** Bytes too few to repay the making of two DataViews. */
export class ShortBytePair extends RawPair {
  constructor(
    private readonly a: Uint8Array,
    private readonly aoff: number,
    n: number,
    private readonly b: Uint8Array,
    private readonly boff: number,
  ) {
    super(n);
  }

  sweep(front: Front, k: number, count: number, step: number): number {
    const { a, b } = this;
    const { table, zero, n, m, direction } = front;
    const i = this.aoff + front.x;
    const j = this.boff + front.y;
    const end = (k + Math.imul(count, step)) | 0;
    let furthest = 0;
    for (let x = 0; ; k = (k + step) | 0) {
      for (k |= 0; k !== end; k = (k + step) | 0) {
        const deletion = (table[(zero + k - 1) | 0] + 1) | 0;
        const lead = (deletion - table[(zero + k + 1) | 0]) | 0;
        x = (deletion - (lead & (lead >> 31))) | 0;
        const y = (x - k) | 0;
        if (x < n && y < m && a[(i + (x ^ direction)) | 0] === b[(j + (y ^ direction)) | 0]) break;
        table[(zero + k) | 0] = x;
        if (x > furthest) furthest = x;
      }
      if (k === end) return furthest | 0;
      const far = x + 16;
      do x++;
      while (
        x < far &&
        x < n &&
        x - k < m &&
        a[i + (x ^ direction)] === b[j + ((x - k) ^ direction)]
      );
      table[zero + k] = x = x === far ? this.slide(front, k, x) : x;
      if (x > furthest) furthest = x;
    }
  }

  read(side: 'a' | 'b', origin: number, direction: Direction, out: Int32Array): void {
    const source = side === 'a' ? this.a : this.b;
    const start = origin + (side === 'a' ? this.aoff : this.boff);
    for (let i = 0; i < out.length; i++) out[i] = source[start + (i ^ direction)];
  }

  protected compare(x: number, y: number, max: number, direction: Direction): number {
    const { a, b } = this;
    const i = this.aoff + x;
    const j = this.boff + y;
    let length = 0;
    while (length < max && a[i + (length ^ direction)] === b[j + (length ^ direction)]) length++;
    return length;
  }
}
