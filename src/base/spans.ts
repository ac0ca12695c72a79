import { MAX_CHANGES, requireWithin } from './max-sizes.js';
import { RESULT_STEPS } from './limits.js';
import { allocate } from './memory.js';
import { Meter } from './meter.js';
import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH, type DiffOp, type Span } from './ops.js';
import { Script } from './script.js';

/** The records of a script that starts at 0, one at a time: a list of them could fill the heap. */
export function* spansOf(script: Script, meter: Meter | null): Generator<Span> {
  for (let field = 0, aStart = 0, bStart = 0; field < script.size; field += 3) {
    const op = script.fields[field] as DiffOp;
    const aEnd = aStart + (op === DIFF_INSERT ? 0 : script.fields[field + 2]);
    const bEnd = bStart + (op === DIFF_DELETE ? 0 : script.fields[field + 2]);
    meter?.spend(RESULT_STEPS);
    yield { op, aStart, aEnd, bStart, bEnd };
    aStart = aEnd;
    bStart = bEnd;
  }
}

/** One change for each record of `script`. */
export function changesOf<C>(script: Script, meter: Meter | null, make: (span: Span) => C): C[] {
  requireWithin(MAX_CHANGES, script.length, 'changes in the result');
  const changes: C[] = [];
  for (const span of spansOf(script, meter)) changes.push(make(span));
  return changes;
}

/** The index of each element in the records with this op. */
export function indexesOf({ fields, size }: Script, op: DiffOp): number[] {
  const indexes: number[] = [];
  for (let field = 0; field < size; field += 3) {
    if (fields[field] !== op) continue;
    for (let i = 0; i < fields[field + 2]; i++) indexes.push(fields[field + 1] + i);
  }
  return indexes;
}

/** Told that the elements `a[aStart, aEnd)` become `b[bStart, bEnd)`. */
type ReplacementVisitor = (aStart: number, aEnd: number, bStart: number, bEnd: number) => void;

/** Goes through what lies between the matches of a script that starts at 0. */
export function forEachReplacement(
  { fields, size }: Script,
  meter: Meter | null,
  visit: ReplacementVisitor,
): void {
  for (let field = 0, x = 0, y = 0; field < size; field += 3) {
    const aStart = x;
    const bStart = y;
    for (; field < size && fields[field] !== DIFF_MATCH; field += 3) {
      if (fields[field] === DIFF_DELETE) x += fields[field + 2];
      else y += fields[field + 2];
      meter?.spend(RESULT_STEPS);
    }
    if (x > aStart || y > bStart) visit(aStart, x, bStart, y);
    const matches = field < size ? fields[field + 2] : 0;
    x += matches;
    y += matches;
  }
}

/** Runs of matches: where each starts, and its length. */
export interface Runs {
  readonly x: Int32Array;
  readonly y: Int32Array;
  readonly length: Int32Array;
  count: number;
}

/** The matches of a script of `n` by `m` elements that starts at 0, and an empty one at each corner. */
export function matchesOf(script: Script, n: number, m: number, meter: Meter | null): Runs {
  const [x, y, length] = [0, 0, 0].map(() => allocate((script.length >> 1) + 3));
  let count = 1;
  for (const { op, aStart, aEnd, bStart } of spansOf(script, meter)) {
    if (op !== DIFF_MATCH) continue;
    x[count] = aStart;
    y[count] = bStart;
    length[count++] = aEnd - aStart;
  }
  x[count] = n;
  y[count] = m;
  return { x, y, length, count: count + 1 };
}
