// How two sequences get to a worker: raw input as it is, and all else as the ids of its keys.
import { nextTurn } from '#threads';
import { requireCount, requireOptional } from '../base/arguments.js';
import { KeyTable } from '../base/intern.js';
import { rawKind } from '../base/kinds.js';
import type { Limits } from '../base/limits.js';
import { allocate } from '../base/memory.js';
import { Meter } from '../base/meter.js';
import { requireComparable } from '#engine';
import { indexable, readKeys, type Sequence, type SequenceOptions } from '../sequences/elements.js';
import { slice } from '../sequences/slices.js';
import type { Inputs } from './messages.js';

declare const performance: { now(): number };

/** The longest that interning keeps the thread. Every worker's call may be at it in one turn. */
const TURN_MS = 5;
/** Strings are shared out among so many tables, since a Map of a million takes 80 ms to grow. */
const TABLES = 16;

type List = ArrayLike<unknown>;
export type Options = SequenceOptions<never, unknown>;

/** Two sequences as they were at the call, and the way to send them. */
export interface Snapshot {
  readonly a: List;
  readonly b: List;
  inputs(): Inputs | Promise<Inputs>;
}

/** The options that choose among scripts, checked. */
export function scriptOptions({ minimal, minMatch, readable }: Options): object {
  requireOptional('minimal', minimal, 'boolean');
  requireCount('minMatch', minMatch ?? 1);
  requireOptional('readable', readable, 'boolean');
  return { minimal, minMatch, readable };
}

/** @param isSliced whether the result needs the snapshot, which then cannot be transferred */
export function snapshotOf(
  sequences: [Sequence<unknown>, Sequence<unknown>],
  { key, equals }: Options,
  limits: Limits,
  isSliced = false,
): Snapshot {
  if (equals != null) {
    throw new TypeError('equals cannot cross to a worker: pass key in its place');
  }
  const lists = [indexable('a', sequences[0], limits), indexable('b', sequences[1], limits)];
  requireComparable(lists[0].length, lists[1].length);
  const [a, b] = lists.map(copyOf);
  if (key == null && rawKind(a) && rawKind(a) === rawKind(b)) {
    const inputs = (): unknown => (isSliced ? { a: copyOf(a), b: copyOf(b) } : { a, b });
    return { a, b, inputs: inputs as () => Inputs };
  }
  // The keys are read now, since the elements may change. Interning them can wait.
  const keys = readKeys({ a: a as ArrayLike<never>, b: b as ArrayLike<never>, limits }, { key });
  return { a, b, inputs: () => internInTurns(keys.a, keys.b, limits.meter) };
}

function copyOf(list: List): List {
  return slice(list, 0, list.length) as List;
}

/** Interns as `intern` does, but with other integers, and with pauses for the thread's other work. */
async function internInTurns(a: List, b: List, callMeter: Meter | null): Promise<Inputs> {
  let turnEnd = performance.now() + TURN_MS;
  let isTurnOver = false;
  const meter = new Meter(() => {
    callMeter?.spend(Infinity);
    isTurnOver = performance.now() > turnEnd;
  });
  const tables: KeyTable[] = [];

  async function idsOf(keys: List, adds: boolean): Promise<Int32Array> {
    const ids = allocate(keys.length);
    for (let i = 0; i < keys.length; i++) {
      const key = keys[i];
      const which = typeof key === 'string' ? roughHash(key) % TABLES : 0;
      const table = (tables[which] ??= new KeyTable(a.length, meter));
      ids[i] = which + TABLES * table.idOf(key, adds);
      if (!isTurnOver) continue;
      await nextTurn();
      [turnEnd, isTurnOver] = [performance.now() + TURN_MS, false];
    }
    return ids;
  }
  return { a: await idsOf(a, true), b: await idsOf(b, false), areIds: true };
}

/** Of at most 16 code units, spread over `text`. */
function roughHash(text: string): number {
  let sum = 0;
  for (let i = text.length - 1; i >= 0; i -= 1 + (text.length >> 4)) sum += text.charCodeAt(i);
  return sum;
}
