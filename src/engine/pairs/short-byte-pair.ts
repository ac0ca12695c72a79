import type { Direction } from '../box.js';
import { afterEdit, type Front } from './pair.js';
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
    let furthest = 0;
    for (; count > 0; count--, k += step) {
      let x = afterEdit(table, zero + k);
      for (let matches = 0; x < n && x - k < m; x++) {
        if (a[i + (x ^ direction)] !== b[j + ((x - k) ^ direction)]) break;
        if (++matches < 16) continue;
        x = this.slide(front, k, x);
        break;
      }
      table[zero + k] = x;
      if (x > furthest) furthest = x;
    }
    return furthest;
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
