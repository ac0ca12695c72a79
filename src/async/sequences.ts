// Prepares two sequences for a worker. Strings and integer typed arrays are sent as they are. Other
// elements may not survive cloning, so they are interned here, and the worker compares integers.
import { nextTurn } from '#threads';
import { KeyTable } from '../base/intern.js';
import { rawKind } from '../base/kinds.js';
import type { Limits } from '../base/limits.js';
import { MAX_LIST, requireWithin } from '../base/max-sizes.js';
import { allocate } from '../base/memory.js';
import { Meter } from '../base/meter.js';
import { requireComparable } from '#engine';
import { callbacksOf, keysOf, type SequenceOptions } from '../sequences/elements.js';
import { slice } from '../sequences/slices.js';
import type { Inputs } from './messages.js';

declare const performance: { now(): number };

/** Interning pauses after this long. It is short, since as many calls as workers may intern at once. */
const TURN_MS = 5;
/** Growing the array of keys would triple the time. But V8 stores one that starts longer as a hash table. */
const MAX_RESERVED_KEYS = 2 ** 25;
/** Strings are spread over this many Maps, since one of a million blocks for 80 ms when it grows. */
const TABLES = 16;

type List = ArrayLike<unknown>;

/** Two sequences as they were at the call, and the `inputs` of their `Job`. */
interface Snapshot {
  readonly a: List;
  readonly b: List;
  inputs(meter: Meter): Inputs | Promise<Inputs>;
}

/** @param isSliced whether the result holds slices of the sequences, so that copies must stay here */
export function snapshotOf(
  { a, b, limits }: { a: List; b: List; limits: Limits },
  options: SequenceOptions<never, unknown>,
  isSliced = false,
): Snapshot {
  const { keyOf } = callbacksOf(options, limits);
  if (options.equals != null) {
    throw new TypeError('equals cannot cross to a worker: pass key in its place');
  }
  requireComparable(a.length, b.length);
  // With `key`, only the keys are compared, and they go into new arrays anyway.
  if (isSliced || !options.key) [a, b] = [copyOf(a), copyOf(b)];
  if (!options.key && rawKind(a) && rawKind(a) === rawKind(b)) {
    const inputs = (): unknown => (isSliced ? { a: copyOf(a), b: copyOf(b) } : { a, b });
    return { a, b, inputs: inputs as () => Inputs };
  }
  // The keys are read now, since the elements may change. Interning them can wait.
  if (options.key) requireWithin(MAX_LIST, Math.max(a.length, b.length), 'keys for a worker');
  const [aKeys, bKeys] = [a, b].map((list) =>
    options.key ? keysOf(list as never[], keyOf, MAX_RESERVED_KEYS) : list,
  );
  return { a, b, inputs: (meter) => internInTurns(aKeys, bKeys, meter) };
}

function copyOf(list: List): List {
  return slice(list, 0, list.length) as List;
}

/** Gives equal keys equal integers, as `intern` does, but pauses for the thread's other work. */
async function internInTurns(a: List, b: List, callMeter: Meter): Promise<Inputs> {
  let turnEnd = performance.now() + TURN_MS;
  let isTurnOver = false;
  const meter = new Meter(() => {
    // This throws if the call has ended.
    callMeter.spend(Infinity);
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

/** The sum of at most 16 code units, spread over `text`. */
function roughHash(text: string): number {
  let sum = 0;
  for (let i = text.length - 1; i >= 0; i -= 1 + (text.length >> 4)) sum += text.charCodeAt(i);
  return sum;
}
