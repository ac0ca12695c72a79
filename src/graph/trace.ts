import { DiffLimitError, finished, type Limits, startLimits } from '../base/limits.js';
import { type Keys, readInputs, readKeys, type SequenceOptions } from '../sequences/elements.js';

/** The most elements of both sides together. A trace of N elements has up to N²/4 snakes. */
const MAX_TRACED = 1000;

/** A point of the edit graph: `x` elements of `a` and `y` of `b` are consumed. */
export interface TracePoint {
  /** The elements of `a` that are consumed. */
  x: number;
  /** The elements of `b` that are consumed. */
  y: number;
}

/** One edit and the matches after it. For d = 0 there is no edit, and `start` equals `mid`. */
export interface TraceSnake {
  /** The edits up to and including this one. */
  d: number;
  /** The line x − y that the matches run on. */
  k: number;
  /** Before the edit. */
  start: TracePoint;
  /** After the edit: a step right is a deletion, a step down an insertion. */
  mid: TracePoint;
  /** After the matches: the furthest point that `d` edits reach on line `k`. */
  end: TracePoint;
}

/** The record of Myers' greedy search. */
export interface Trace {
  /** The edit distance. */
  distance: number;
  /** For each d, its snakes by rising k. Those that leave the grid are left out. */
  contours: TraceSnake[][];
  /** The shortest path that it found, one snake for each d. {@link diff} may pick another. */
  path: TraceSnake[];
}

/**
 * Runs Myers' basic greedy search on two sequences and keeps every step, in O(D²) memory.
 *
 * @throws RangeError if `a` and `b` have more than 1,000 elements together
 */
export function trace<A, B = A, K = A | B>(
  a: Iterable<A> | ArrayBufferLike | DataView,
  b: Iterable<B> | ArrayBufferLike | DataView,
  options: SequenceOptions<A | B, K> = {},
): Trace {
  const inputs = readInputs(a, b, startLimits(options), MAX_TRACED);
  const size = inputs.a.length + inputs.b.length;
  if (size > MAX_TRACED) {
    throw new RangeError(
      `a and b have ${size} elements together, and a trace takes at most ${MAX_TRACED}`,
    );
  }
  return finished(inputs.limits.meter, traceGraph(readKeys(inputs, options), inputs.limits));
}

/** @internal */
export function traceGraph<K>({ a, b, same }: Keys<K>, limits: Limits): Trace {
  const [n, m] = [a.length, b.length];
  const zero = n + m + 1;
  const furthest = new Int32Array(2 * zero + 1);
  const contours: TraceSnake[][] = [];
  for (let d = 0; limits.dmax === 0 || d < limits.dmax; d++) {
    contours.push([]);
    for (let k = 0 - d; k <= d; k += 2) {
      const down = k === -d || (k !== d && furthest[zero + k - 1] < furthest[zero + k + 1]);
      const from = d === 0 ? 0 : k + (down ? 1 : -1);
      const start = { x: furthest[zero + from], y: furthest[zero + from] - from };
      const x = down ? start.x : start.x + 1;
      const mid = { x, y: x - k };
      const inside = mid.x <= n && mid.y <= m;
      const end = { ...mid };
      for (; end.x < n && end.y < m && same(a[end.x], b[end.y]); end.y++) end.x++;
      furthest[zero + k] = end.x;
      if (inside) contours[d].push({ d, k, start, mid, end });
      if (end.x === n && end.y === m) return { distance: d, contours, path: pathTo(k, contours) };
    }
    limits.meter?.spend(32 * d);
  }
  throw new DiffLimitError('dmax', limits.dmax);
}

function pathTo(lastK: number, contours: TraceSnake[][]): TraceSnake[] {
  const path: TraceSnake[] = [];
  for (let d = contours.length - 1, k = lastK; d >= 0; d--) {
    const snake = contours[d].find((candidate) => candidate.k === k) as TraceSnake;
    path.push(snake);
    k = snake.start.x - snake.start.y;
  }
  return path.reverse();
}
