import { BACKWARD, FORWARD } from '../box.js';
import { inconsistent } from '../../plain/rule.js';
import { Frontier } from './frontier.js';
import { FIRST_KEPT_COST, History, KEPT_COSTS } from './history.js';

// Finds anchors after a long search of the wavefront. It follows the two outermost shortest paths back through the
// frontier's history; all others lie between them, so a point where the two touch is an anchor. That adds a
// twentieth to the search, but spares the recursion most of its searches, which is 1.2 to 1.5 times as fast in all.
//
// Edits _away_ and _towards_ are defined in frontier.ts.

/** A point that moves back along a shortest path. It was reached with `cost` edits, `away` of them away. */
interface Cursor {
  /** Which edit to undo where both are possible: 1 for the edit away, 0 for the edit towards. */
  readonly prefers: number;
  cost: number;
  away: number;
  x: number;
}

/** A frontier's table at one cost: the furthest x with `away` edits away is `xs[at + away * stride]`. */
interface Snapshot {
  readonly cost: number;
  readonly xs: Int32Array;
  readonly at: number;
  readonly stride: number;
}

/** The memory that `retrace` needs for a history with this spacing. */
export function retraceSize(spacing: number): number {
  // A snapshot on the stack is at most 1.5 times as wide as the costs left to trace, and those halve each time.
  return 4 * (spacing + FIRST_KEPT_COST) + 64;
}

/** Calls `onAnchor` for each anchor between the frontier's corner and `start`. `stack` is scratch memory. */
export function retrace(
  frontier: Frontier,
  stack: Int32Array,
  start: { x: number; y: number; cost: number },
  onAnchor: (x: number, y: number, cost: number) => void,
): void {
  const { pair, toward, direction } = frontier;
  const sign = direction | 1;
  /** 1 if an edit away is an insertion. With `edit` as in `prefers`, `edit ^ inserting` is then 1 for a deletion. */
  const inserting = toward > 0 ? 1 : 0;
  const diagonal = (cursor: Cursor): number => Math.imul(toward, cursor.cost - 2 * cursor.away);

  /** Moves `cursor` back over a snake and the edit before it. Returns the x at which the snake starts. */
  function undoEdit(cursor: Cursor, { xs, at, stride }: Snapshot): number {
    const k = diagonal(cursor);
    const previous = cursor.away - cursor.prefers;
    const exists = previous >= 0 && previous < cursor.cost;
    // The x at which the preferred edit lands on this diagonal. It is on the path if the matches reach back to it.
    const entry = exists ? xs[at + previous * stride] + (cursor.prefers ^ inserting) : -1;
    let { x } = cursor;
    if (x > entry) {
      const back = direction === FORWARD ? BACKWARD : FORWARD;
      const max = Math.min(x - entry, x, x - k);
      x -= pair.run(
        frontier.x + Math.imul(sign, x),
        frontier.y + Math.imul(sign, x - k),
        max,
        back,
      );
    }
    const away = x <= entry ? cursor.prefers : 1 - cursor.prefers;
    cursor.cost--;
    cursor.away -= away;
    cursor.x = x - (away ^ inserting);
    if (cursor.away < 0 || cursor.away > cursor.cost || cursor.x < Math.max(0, diagonal(cursor))) {
      throw inconsistent();
    }
    return x;
  }

  /**
   * Moves `outer` and `inner`, which may be one cursor, back to the cost of `snapshot`. Undoing an edit needs the
   * table of the cost just before. So while the snapshot is further back than that, the search is repeated from it
   * up to half way, on just the diagonals that the paths can reach, and the result is pushed as a nearer snapshot.
   */
  function traceTo(snapshot: Snapshot, outer: Cursor, inner: Cursor, stackTop: number): void {
    while (outer.cost > Math.max(0, snapshot.cost)) {
      const { cost } = outer;
      const span = cost - snapshot.cost;
      const fewest = Math.min(outer.away, inner.away);
      const most = Math.max(outer.away, inner.away);
      if (most - fewest > span) {
        // The paths are too far apart to touch before the snapshot, so each is traced alone.
        traceTo(snapshot, outer, outer, stackTop);
        traceTo(snapshot, inner, inner, stackTop);
      } else if (span > 1) {
        const from = snapshot.cost;
        const middle = from + (span >> 1);
        // At cost d, both paths have made at least d − mostToward edits away.
        const mostToward = cost - fewest;
        for (let away = Math.max(0, from - mostToward); away <= Math.min(most, from); away++) {
          frontier.setFurthestX(from, away, snapshot.xs[snapshot.at + away * snapshot.stride]);
        }
        for (let d = from + 1; d <= middle; d++) {
          frontier.computeCost(d, Math.max(0, d - mostToward), Math.min(most, d));
        }
        const first = Math.max(0, middle - mostToward);
        const at = stackTop - first;
        const last = Math.min(most, middle);
        for (let away = first; away <= last; away++) {
          stack[at + away] = frontier.furthestX(middle, away);
        }
        traceTo({ cost: middle, xs: stack, at, stride: 1 }, outer, inner, at + last + 1);
      } else if (outer === inner) {
        undoEdit(outer, snapshot);
      } else {
        const k = diagonal(outer);
        const x = Math.min(outer.x, inner.x);
        const entry = Math.max(undoEdit(outer, snapshot), undoEdit(inner, snapshot));
        if (most === fewest && entry <= x) onAnchor(x, x - k, cost);
      }
    }
  }

  const { x, y, cost } = start;
  const away = (cost - Math.imul(toward, x - y)) >> 1;
  const outer = { prefers: 0, cost, away, x };
  const inner = { prefers: 1, cost, away, x };
  const { xs, spacing } = frontier.history as History;
  for (let i = Math.floor((cost - 1) / spacing); i * spacing >= FIRST_KEPT_COST; i--) {
    traceTo({ cost: i * spacing, xs, at: i - 1, stride: KEPT_COSTS }, outer, inner, 0);
  }
  // Nothing is saved for the lowest costs. They are searched again from the corner, as if from a snapshot at cost −1.
  traceTo({ cost: -1, xs, at: 0, stride: 0 }, outer, inner, 0);
}
