import { BACKWARD, FORWARD } from '../box.js';
import { inconsistent } from '../../plain/rule.js';
import { Frontier } from './frontier.js';
import { FIRST_KEPT_COST, History, KEPT_COSTS } from './history.js';

/** Follows a shortest path back to the frontier's corner. */
interface Walker {
  /** 1 if the walker undoes an edit away whenever it can; 0 if it prefers an edit towards. */
  readonly prefers: number;
  cost: number;
  away: number;
  x: number;
}

/** The states of one cost: the state with `away` edits away is `states[at + away * stride]`. */
interface Snapshot {
  readonly cost: number;
  readonly states: Int32Array;
  readonly at: number;
  readonly stride: number;
}

/** The memory that `retrace` needs for a history with this spacing. */
export function retraceSize(spacing: number): number {
  // A snapshot spans the two paths and the half of the way that is left. The ways halve in turn.
  return 4 * (spacing + FIRST_KEPT_COST) + 64;
}

/**
 * Traces the two outermost shortest paths from a point back to the frontier's corner, and tells
 * `onAnchor` where the paths touch. Tracing takes a twentieth of the search's states, and spares the
 * recursion from computing all the states again: 1.2 to 1.5 times as fast in all.
 */
export function retrace(
  frontier: Frontier,
  stack: Int32Array,
  start: { x: number; y: number; cost: number },
  onAnchor: (x: number, y: number, cost: number) => void,
): void {
  const { pair, toward, direction } = frontier;
  const sign = direction | 1;
  /** With 1 for an edit away and 0 for one towards, `edit ^ inserting` is 1 for a deletion. */
  const inserting = toward > 0 ? 1 : 0;
  const diagonal = (walker: Walker): number => Math.imul(toward, walker.cost - 2 * walker.away);

  /** Undoes the matches and the edit that led to `walker`. Returns the x at which that edit had landed. */
  function undoEdit(walker: Walker, { states, at, stride }: Snapshot): number {
    const k = diagonal(walker);
    const previous = walker.away - walker.prefers;
    const exists = previous >= 0 && previous < walker.cost;
    // Where the preferred edit lands on this diagonal. If the matches lead back to there, that edit was taken.
    const entry = exists ? states[at + previous * stride] + (walker.prefers ^ inserting) : -1;
    let { x } = walker;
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
    const away = x <= entry ? walker.prefers : 1 - walker.prefers;
    walker.cost--;
    walker.away -= away;
    walker.x = x - (away ^ inserting);
    if (walker.away < 0 || walker.away > walker.cost || walker.x < Math.max(0, diagonal(walker))) {
      throw inconsistent();
    }
    return x;
  }

  /**
   * Takes `outer` and `inner`, which may be one path, back to `snapshot`. Undoing an edit needs the
   * states of the cost before. So the few states that the paths can reach are computed again up to the middle
   * of the way, kept on the stack as a nearer snapshot, and so on by halves.
   */
  function traceTo(snapshot: Snapshot, outer: Walker, inner: Walker, stackTop: number): void {
    while (outer.cost > Math.max(0, snapshot.cost)) {
      const { cost } = outer;
      const span = cost - snapshot.cost;
      const fewest = Math.min(outer.away, inner.away);
      const most = Math.max(outer.away, inner.away);
      if (most - fewest > span) {
        // The paths cannot touch before the snapshot, so the states between them are of no use.
        traceTo(snapshot, outer, outer, stackTop);
        traceTo(snapshot, inner, inner, stackTop);
      } else if (span > 1) {
        const from = snapshot.cost;
        const middle = from + (span >> 1);
        // A state of cost d on the way has at least d − mostToward edits away.
        const mostToward = cost - fewest;
        for (let away = Math.max(0, from - mostToward); away <= Math.min(most, from); away++) {
          frontier.setState(from, away, snapshot.states[snapshot.at + away * snapshot.stride]);
        }
        for (let d = from + 1; d <= middle; d++) {
          frontier.redo(d, Math.max(0, d - mostToward), Math.min(most, d));
        }
        const first = Math.max(0, middle - mostToward);
        const at = stackTop - first;
        const last = Math.min(most, middle);
        for (let away = first; away <= last; away++) {
          stack[at + away] = frontier.state(middle, away);
        }
        traceTo({ cost: middle, states: stack, at, stride: 1 }, outer, inner, at + last + 1);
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
  const { states, spacing } = frontier.history as History;
  for (let i = Math.floor((cost - 1) / spacing); i * spacing >= FIRST_KEPT_COST; i--) {
    traceTo({ cost: i * spacing, states, at: i - 1, stride: KEPT_COSTS }, outer, inner, 0);
  }
  // The search starts from nothing, as if from the cost −1.
  traceTo({ cost: -1, states, at: 0, stride: 0 }, outer, inner, 0);
}
