import { ComparisonError } from '../base/callbacks.js';
import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH } from '../base/ops.js';
import { Script } from '../base/script.js';
import { FORWARD, middleCost } from './box.js';
import type { Pair } from './pairs.js';

/**
 * libmba's choice among the shortest scripts, once the common prefix is matched: cut each box at its middle
 * snake, until what is left has one edit or no match. The code calls this choice the rule.
 * A subclass says how the middle snake is found.
 *
 * A box is passed as numbers, since an object for each would take most of a short call.
 */
export abstract class Rule {
  /** @param script null if only the distance is wanted */
  constructor(
    protected readonly pair: Pair,
    protected readonly script: Script | null,
  ) {}

  /** Finds the middle snake of a box of two edits or more, and calls `writeAround`. */
  protected abstract cut(x: number, y: number, n: number, m: number, distance: number): void;

  /** Appends the records of a box. Each level halves the distance, so the recursion is at most 31 deep. */
  write(x: number, y: number, n: number, m: number, distance: number): void {
    const script = this.script as Script;
    if (distance === n + m) {
      script.appendReplacement(n, m);
    } else if (distance === 0 || distance < Math.abs(n - m) || distance > n + m) {
      throw inconsistent();
    } else if (distance === 1) {
      // The edit comes last if the shorter side is a prefix of the longer, and otherwise first.
      const shorter = Math.min(n, m);
      const isLast = this.pair.run(x, y, shorter, FORWARD) === shorter;
      if (isLast) script.append(DIFF_MATCH, shorter);
      script.append(n > m ? DIFF_DELETE : DIFF_INSERT, 1);
      if (!isLast) script.append(DIFF_MATCH, shorter);
    } else {
      this.cut(x, y, n, m, distance);
    }
  }

  /** Writes a box around its middle snake, which starts `right` and `down` of the corner. */
  writeAround(
    x: number,
    y: number,
    n: number,
    m: number,
    distance: number,
    right: number,
    down: number,
    length: number,
  ): void {
    if (!this.script) return;
    const half = middleCost(distance);
    const restN = n - right - length;
    const restM = m - down - length;
    if ((right | down | restN | restM) < 0) throw inconsistent();
    this.write(x, y, right, down, half);
    this.script.append(DIFF_MATCH, length);
    this.write(x + n - restN, y + m - restM, restN, restM, distance - half);
  }
}

/** The error for a search that misses a path which an earlier search had found. */
export function inconsistent(): ComparisonError {
  return new ComparisonError(
    'two elements compared as equal and as unequal: keep cmp and the inputs steady during a call',
  );
}
