import { type Direction, FORWARD } from '../box.js';
import { type Front, SHORT_RUN } from './pair.js';
import { RawPair } from './raw-pair.js';

/** From this many code units on, comparing slices beats reading them one by one. */
const SLICE = 128;

/** Two strings, as UTF-16 code units. */
export class StringPair extends RawPair<string> {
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
        a.charCodeAt((i + (x ^ direction)) | 0) === b.charCodeAt((j + (y ^ direction)) | 0) &&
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
    for (let i = 0; i < to - from; i++) out[from + i] = source.charCodeAt(start + i);
  }

  protected compare(x: number, y: number, max: number, direction: Direction): number {
    const { a, b } = this;
    const i = this.aoff + x;
    const j = this.boff + y;
    let length = 0;
    // The slices double while they are equal, and halve to close in on the difference.
    for (let size = SLICE, growing = true; size >= SLICE; size = growing ? size * 2 : size >> 1) {
      const from = direction === FORWARD ? length : 0 - length - size;
      const equal =
        length + size <= max &&
        a.slice(i + from, i + from + size) === b.slice(j + from, j + from + size);
      if (equal) length += size;
      else growing = false;
    }
    return this.finish(x, y, length, max, direction);
  }

  protected probe(x: number, y: number, max: number, direction: Direction): number {
    const { a, b } = this;
    const i = this.aoff + x;
    const j = this.boff + y;
    let length = 0;
    while (
      length < max &&
      a.charCodeAt(i + (length ^ direction)) === b.charCodeAt(j + (length ^ direction))
    ) {
      length++;
    }
    return length;
  }
}
