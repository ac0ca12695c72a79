import { IS_LITTLE_ENDIAN } from '../../base/host.js';
import { Meter } from '../../base/meter.js';
import type { Ranges } from '../../base/ranges.js';
import { type Direction, FORWARD } from '../box.js';
import { afterEdit, type Front, SHORT_RUN } from './pair.js';
import { RawPair } from './raw-pair.js';

/**
 * Elements of one or two bytes, compared four bytes at a time. Each word is loaded with the nearest
 * element on top, so the leading zeros of an XOR count the matches without a branch. That is
 * 3.6 times as fast as one byte at a time.
 */
export class PackedPair extends RawPair<Uint8Array> {
  /** Views of the two ranges, once a search or a run is long enough to repay making the views. */
  private aView: DataView | null = null;
  private bView: DataView | null = null;

  /** @param shift 0 for bytes; 1 for 16-bit elements, whose offsets must be 0 */
  constructor(
    private readonly ranges: Ranges<Uint8Array>,
    private readonly shift: number,
    meter: Meter | null,
  ) {
    super(ranges, meter);
  }

  sweep(front: Front, k: number, end: number, stride: number): number {
    const { shift } = this;
    const a = (this.aView ??= this.view(this.a, this.aoff, this.ranges.n));
    const b = (this.bView ??= this.view(this.b, this.boff, this.ranges.m));
    const { table, zero, n, m, direction } = front;
    const perWord = 4 >> shift;
    const lastX = n - perWord;
    const lastY = m - perWord;
    const backward = direction !== FORWARD;
    const i = front.x + (direction & (1 - perWord));
    const j = front.y + (direction & (1 - perWord));
    let furthest = front.reach;
    k |= 0;
    for (let x = afterEdit(table, zero + k), far = (x + SHORT_RUN) | 0; ;) {
      const y = (x - k) | 0;
      // Negative while the run may go on: here if the point is inside the box, and below if the whole word matched.
      let unfinished = (x - n) & (y - m);
      if (x <= lastX && y <= lastY) {
        const differing =
          a.getInt32(((i + (x ^ direction)) << shift) >>> 0, backward) ^
          b.getInt32(((j + (y ^ direction)) << shift) >>> 0, backward);
        const equalBits = Math.clz32(differing);
        x = (x + (equalBits >> (3 + shift))) | 0;
        unfinished = 31 - equalBits;
        if ((unfinished & (x - far)) < 0) continue;
      }
      table[(zero + k) | 0] = x;
      // The caller finishes a long run, or one near an edge. A rarely taken branch here would make V8 recompile.
      if (unfinished < 0) break;
      if (x > furthest) furthest = x;
      k = (k + stride) | 0;
      if (k === end) break;
      // `afterEdit`, spelled out. Below, `x ^ direction` counts backwards if the direction is −1.
      const deletion = (table[(zero + k - 1) | 0] + 1) | 0;
      const lead = (deletion - table[(zero + k + 1) | 0]) | 0;
      x = (deletion - (lead & (lead >> 31))) | 0;
      far = (x + SHORT_RUN) | 0;
    }
    front.reach = furthest | 0;
    return k;
  }

  read(side: 'a' | 'b', origin: number, out: Int32Array, from: number, to: number): void {
    const source = side === 'a' ? this.a : this.b;
    const start = origin + (side === 'a' ? this.aoff : this.boff);
    const low = IS_LITTLE_ENDIAN ? 0 : 1;
    for (let i = 0; i < to - from; i++) {
      const at = start + i;
      out[from + i] =
        this.shift === 0 ? source[at] : source[2 * at + low] | (source[2 * at + 1 - low] << 8);
    }
  }

  protected probe(x: number, y: number, max: number, direction: Direction): number {
    const { a, b, shift } = this;
    const i = this.aoff + x * (1 + shift);
    const j = this.boff + y * (1 + shift);
    let bytes = 0;
    while (bytes >> shift < max && a[i + (bytes ^ direction)] === b[j + (bytes ^ direction)]) {
      bytes++;
    }
    return bytes >> shift;
  }

  protected compare(x: number, y: number, max: number, direction: Direction): number {
    const a = (this.aView ??= this.view(this.a, this.aoff, this.ranges.n));
    const b = (this.bView ??= this.view(this.b, this.boff, this.ranges.m));
    const perBlock = 16 >> this.shift;
    const advance = direction * 32 + 16;
    let i = x * (1 + this.shift) + (direction & -16);
    let j = y * (1 + this.shift) + (direction & -16);
    let length = 0;
    for (; length + perBlock <= max; length += perBlock, i += advance, j += advance) {
      const differing =
        (a.getInt32(i, true) ^ b.getInt32(j, true)) |
        (a.getInt32(i + 4, true) ^ b.getInt32(j + 4, true)) |
        (a.getInt32(i + 8, true) ^ b.getInt32(j + 8, true)) |
        (a.getInt32(i + 12, true) ^ b.getInt32(j + 12, true));
      if (differing !== 0) break;
    }
    return this.finish(x, y, length, max, direction);
  }

  private view(bytes: Uint8Array, offset: number, count: number): DataView {
    return new DataView(bytes.buffer, bytes.byteOffset + offset, count * (1 + this.shift));
  }
}
