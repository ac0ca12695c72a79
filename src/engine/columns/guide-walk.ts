import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH } from '../../base/ops.js';
import { Script } from '../../base/script.js';
import { FORWARD } from '../box.js';
import { Band } from './band.js';

/**
 * Walks along the guide beside a pass. Wherever the pass has found a cheaper way to the guide than the
 * guide's own, the pass's bound falls by as much. On a poor guide the pass is then 1.4 times as fast.
 */
export class GuideWalk {
  private column: number;
  private row: number;
  private editsLeft: number;
  /** The fields of the guide that are walked. */
  private walked = 0;

  /** @param trimmed the matches at the start of the walk that lie outside the grid */
  constructor(
    private readonly guide: Script,
    trimmed: number,
  ) {
    this.column = this.row = 0 - trimmed;
    this.editsLeft = guide.edits();
  }

  /** The cost of a path that comes to the band's column by the cheapest way, and then follows the guide. */
  costFrom(band: Band): number {
    const { fields, size } = this.guide;
    const { direction, transposed } = band.grid;
    const [acrossOp, downOp] = transposed ? [DIFF_INSERT, DIFF_DELETE] : [DIFF_DELETE, DIFF_INSERT];
    for (; ; this.walked += 3) {
      const field = direction === FORWARD ? this.walked : size - 3 - this.walked;
      const [op, length] = [fields[field], fields[field + 2]];
      const within = band.x - this.column;
      if (op !== downOp && within <= length) {
        const row = op === DIFF_MATCH ? this.row + within : this.row;
        const editsLeft = op === DIFF_MATCH ? this.editsLeft : this.editsLeft - within;
        return row < 32 * band.top ? Infinity : band.x + row - 2 * band.lcsAt(row) + editsLeft;
      }
      if (op !== downOp) this.column += length;
      if (op !== acrossOp) this.row += length;
      if (op !== DIFF_MATCH) this.editsLeft -= length;
    }
  }
}
