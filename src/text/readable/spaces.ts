import { MAX_CHANGES, requireWithin } from '../../base/max-sizes.js';
import { Meter } from '../../base/meter.js';
import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH, type DiffOp, type Span } from '../../base/ops.js';
import { normalize } from '../normalize.js';
import type { TextOptions } from '../options.js';
import { Solids } from './solids.js';

/**
 * Writes the changes of two texts whose words and punctuation are already matched, from front to back.
 * To settle the gap between two such matches is to decide which of its white space matches too, and which
 * is deleted or inserted. (x, y) is always an offset in `a` and one in `b`.
 */
export class SpaceSettler {
  readonly spans: Span[] = [];
  /** The changes are written up to here. */
  private x = 0;
  private y = 0;

  constructor(
    private readonly a: Solids,
    private readonly b: Solids,
    private readonly options: TextOptions,
    private readonly meter: Meter | null,
  ) {}

  matchUpTo(x: number, y: number): void {
    this.add(DIFF_MATCH, x, y);
  }

  /** Settles the gap that ends at (x, y). */
  settleUpTo(x: number, y: number): void {
    if (this.isSameSpace(x, y)) return this.matchUpTo(x, y);
    const [innerX, innerY] = this.trim(x, y);
    // A line end that both sides have is a match, so it cuts the change in two.
    for (;;) {
      const [aEnd, bEnd] = [lineEnd(this.a, this.x, innerX), lineEnd(this.b, this.y, innerY)];
      if (aEnd < 0 || bEnd < 0) break;
      if (!this.isSame(this.a.blankBefore(aEnd), this.b.blankBefore(bEnd))) break;
      this.settleLine(aEnd, bEnd);
    }
    this.settleLine(innerX, innerY);
    this.matchUpTo(x, y);
  }

  private settleLine(x: number, y: number): void {
    if (this.isSameSpace(x, y)) return this.matchUpTo(x, y);
    const [innerX, innerY] = this.trim(x, y);
    if (this.options.ignoreWhitespace === 'all') {
      this.matchUpTo(
        isBlank(this.a, this.x, innerX) ? innerX : this.x,
        isBlank(this.b, this.y, innerY) ? innerY : this.y,
      );
    }
    this.add(DIFF_DELETE, innerX, this.y);
    this.add(DIFF_INSERT, innerX, innerY);
    this.matchUpTo(x, y);
  }

  /** Matches a gap's common leading white space, and returns where its common trailing one starts. */
  private trim(x: number, y: number): [number, number] {
    const { a, b } = this;
    while (this.x < x && this.y < y && this.isSame(a.blankAt(this.x), b.blankAt(this.y))) {
      this.matchUpTo(this.x + a.blankAt(this.x).length, this.y + b.blankAt(this.y).length);
    }
    while (x > this.x && y > this.y && this.isSame(a.blankBefore(x), b.blankBefore(y))) {
      this.meter?.spend(4);
      x -= a.blankBefore(x).length;
      y -= b.blankBefore(y).length;
    }
    return [x, y];
  }

  /** Whether two white-space characters are equal. Under any option, a line end equals only a line end. */
  private isSame(one: string, other: string): boolean {
    if (one === '' || other === '') return false;
    if (one === other) return true;
    const { ignoreWhitespace, stripTrailingCr } = this.options;
    const lineEnds = Number(one.endsWith('\n')) + Number(other.endsWith('\n'));
    return Boolean(
      lineEnds === 2 ? ignoreWhitespace || stripTrailingCr : lineEnds === 0 && ignoreWhitespace,
    );
  }

  /** Whether both sides have only white space up to (x, y), and the options count it as equal. */
  private isSameSpace(x: number, y: number): boolean {
    const { a, b, options, meter } = this;
    if (!isBlank(a, this.x, x) || !isBlank(b, this.y, y)) return false;
    const [one, other] = [a.text.slice(this.x, x), b.text.slice(this.y, y)];
    return (
      one === other ||
      normalize(one, false, options, meter) === normalize(other, false, options, meter)
    );
  }

  private add(op: DiffOp, aEnd: number, bEnd: number): void {
    const { spans, x, y } = this;
    if (aEnd === x && bEnd === y) return;
    this.meter?.spend(4);
    this.x = aEnd;
    this.y = bEnd;
    if (spans.length > 0 && spans[spans.length - 1].op === op) {
      spans[spans.length - 1].aEnd = aEnd;
      spans[spans.length - 1].bEnd = bEnd;
    } else {
      requireWithin(MAX_CHANGES, spans.length + 1, 'changes in the result');
      spans.push({ op, aStart: x, aEnd, bStart: y, bEnd });
    }
  }
}

function isBlank({ blank }: Solids, start: number, end: number): boolean {
  while (start < end && blank[start] === 1) start++;
  return start === end;
}

/** The place after the first line end from `start` to `end`, or −1. */
function lineEnd({ text }: Solids, start: number, end: number): number {
  const found = text.slice(start, end).indexOf('\n');
  return found < 0 ? -1 : start + found + 1;
}
