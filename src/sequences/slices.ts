import type { NewBytes } from '../base/bytes.js';
import { byteRange, typedArrayName } from '../base/kinds.js';
import { RESULT_STEPS } from '../base/limits.js';
import { MAX_CHANGES, requireWithin } from '../base/max-sizes.js';
import { Meter } from '../base/meter.js';
import { type Change, DIFF_DELETE, DIFF_INSERT, type DiffOp } from '../base/ops.js';
import { Script } from '../base/script.js';

/** The element type of a sequence. What is no iterable is bytes. */
export type ElementOf<S> = S extends Iterable<infer E> ? E : number;

/** The sequences whose slices are not arrays. */
export type Sliceable =
  | string
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | Float32Array
  | Float64Array
  | BigInt64Array
  | BigUint64Array;

/**
 * The type of a slice: strings and typed arrays keep theirs, other bytes give a `Uint8Array`, and all else an array. A mere
 * `Iterable` may be any of these.
 */
export type SliceOf<S> = S extends string
  ? string
  : S extends Iterable<unknown>
    ? S extends ArrayBufferView
      ? S
      : ElementOf<S>[] | Extract<Sliceable, S>
    : NewBytes;

/** The records of `script`, each with its slice of `a` or of `b`. @internal */
export function slicedChanges(
  script: Script,
  a: ArrayLike<unknown>,
  b: ArrayLike<unknown>,
  meter: Meter | null,
): Change<unknown>[] {
  // `changesOf` spelled out, which makes a short call a third quicker.
  const { fields, length } = script;
  requireWithin(MAX_CHANGES, length, 'changes in the result');
  const changes = new Array<Change<unknown>>(length);
  for (let i = 0, aStart = 0, bStart = 0; i < length; i++) {
    const op = fields[3 * i] as DiffOp;
    const aEnd = aStart + (op === DIFF_INSERT ? 0 : fields[3 * i + 2]);
    const bEnd = bStart + (op === DIFF_DELETE ? 0 : fields[3 * i + 2]);
    const value = op === DIFF_INSERT ? slice(b, bStart, bEnd) : slice(a, aStart, aEnd);
    changes[i] = { op, aStart, aEnd, bStart, bEnd, value };
    meter?.spend(RESULT_STEPS);
    aStart = aEnd;
    bStart = bEnd;
  }
  return changes;
}

/** A copy of part of `list`. @internal */
export function slice(list: ArrayLike<unknown>, start: number, end: number): unknown {
  const name = typedArrayName(list);
  if (!name) return (list as string | unknown[]).slice(start, end);
  const typed = list as Uint8Array;
  const Plain = globalThis[name as 'Uint8Array'];
  // A Buffer's own slice is a view. The built-in slice trusts the constructor, which only these deserve.
  const className = typed.constructor?.name;
  if (className === name || className === 'Buffer') {
    return Plain.prototype.slice.call(typed, start, end);
  }
  const copy = newOfSpecies(typed, end - start) ?? new Plain(end - start);
  const [buffer, offset] = byteRange(typed, start, 0);
  Plain.prototype.set.call(copy, new Plain(buffer as ArrayBuffer, offset, end - start));
  return copy;
}

/** A new array of the class of `typed`, if its constructor gives one of this kind and length, with memory of its own. */
function newOfSpecies(typed: Uint8Array, length: number): Uint8Array | null {
  try {
    const Species: Uint8ArrayConstructor = Reflect.get(typed.constructor, Symbol.species);
    const made = new Species(length);
    const isOwn = made.buffer !== typed.buffer && made.buffer.byteLength === made.byteLength;
    const isAlike = made.length === length && typedArrayName(made) === typedArrayName(typed);
    return isOwn && isAlike ? made : null;
  } catch {
    return null;
  }
}
