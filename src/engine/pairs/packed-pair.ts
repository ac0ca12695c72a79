import { type Direction, FORWARD } from '../box.js';
import type { Front } from './pair.js';
import { RawPair } from './raw-pair.js';

/**
 * Elements of one or two bytes, compared four bytes at a time. Each word is loaded with the nearest
 * element on top, so the leading zeros of an XOR count the matches without a branch.
 */
export class PackedPair extends RawPair {
  /**
   * @param a exactly the range to compare, like `b`
   * @param shift 0 for bytes, 1 for 16-bit elements
   */
  constructor(
    private readonly a: DataView,
    private readonly b: DataView,
    private readonly shift: number,
  ) {
    super(a.byteLength / (1 << shift));
  }

  sweep(front: Front, k: number, count: number, step: number): number {
    const { a, b, shift } = this;
    const { table, zero, n, m, direction } = front;
    const perWord = 4 >> shift;
    const lastX = n - perWord;
    const lastY = m - perWord;
    const backward = direction !== FORWARD;
    const i = front.x + (backward ? 1 - perWord : 0);
    const j = front.y + (backward ? 1 - perWord : 0);
    const end = (k + Math.imul(count, step)) | 0;
    let furthest = 0;
    for (let x = 0; ; k = (k + step) | 0) {
      for (k |= 0; k !== end; k = (k + step) | 0) {
        const deletion = (table[(zero + k - 1) | 0] + 1) | 0;
        const lead = (deletion - table[(zero + k + 1) | 0]) | 0;
        x = (deletion - (lead & (lead >> 31))) | 0;
        const y = (x - k) | 0;
        if (x <= lastX && y <= lastY) {
          const differing =
            a.getInt32(((i + (x ^ direction)) << shift) >>> 0, backward) ^
            b.getInt32(((j + (y ^ direction)) << shift) >>> 0, backward);
          if (differing === 0) break;
          x = (x + (Math.clz32(differing) >> (3 + shift))) | 0;
        } else if (x < n && y < m) break;
        table[(zero + k) | 0] = x;
        if (x > furthest) furthest = x;
      }
      if (k === end) return furthest | 0;
      table[zero + k] = x = this.slide(front, k, x);
      if (x > furthest) furthest = x;
    }
  }

  read(side: 'a' | 'b', origin: number, direction: Direction, out: Int32Array): void {
    const source = side === 'a' ? this.a : this.b;
    for (let i = 0; i < out.length; i++) out[i] = this.element(source, origin + (i ^ direction));
  }

  protected compare(x: number, y: number, max: number, direction: Direction): number {
    const { a, b, shift } = this;
    const size = 1 << shift;
    const perBlock = 16 >> shift;
    const stride = direction === FORWARD ? 16 : -16;
    let i = x * size + (direction & -16);
    let j = y * size + (direction & -16);
    let length = 0;
    for (; length + perBlock <= max; length += perBlock, i += stride, j += stride) {
      const differing =
        (a.getInt32(i, true) ^ b.getInt32(j, true)) |
        (a.getInt32(i + 4, true) ^ b.getInt32(j + 4, true)) |
        (a.getInt32(i + 8, true) ^ b.getInt32(j + 8, true)) |
        (a.getInt32(i + 12, true) ^ b.getInt32(j + 12, true));
      if (differing !== 0) break;
    }
    for (; length < max; length++) {
      const at = length ^ direction;
      if (this.element(a, x + at) !== this.element(b, y + at)) break;
    }
    return length;
  }

  private element(source: DataView, position: number): number {
    return this.shift === 0 ? source.getUint8(position) : source.getUint16(2 * position, true);
  }
}
