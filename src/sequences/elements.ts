import { describe, requireOptional, wrongType } from '../base/arguments.js';
import { arrayIdx } from '../base/callbacks.js';
import { MAX_LIST, requireWithin } from '../base/growth.js';
import { intern, type Interned, type Keyed, sameKey } from '../base/intern.js';
import { rawKind, type RawSequence, typedArrayName } from '../base/kinds.js';
import { type LimitOptions, type Limits, startLimits } from '../base/limits.js';
import { POLL_INTERVAL } from '../base/meter.js';
import {
  CallbackPair,
  type Comparison,
  internedComparison,
  rawComparison,
  requireComparable,
} from '../engine/index.js';

/** A user's callback may take any time, so the clock is read after every few calls. */
const CALLBACK_STEPS = POLL_INTERVAL / 8;

/** `NoInfer`, for TypeScript before 5.4 too. It leaves the type of the keys to `key` alone. */
export type Uninferred<T> = [T][T extends unknown ? 0 : never];

/** How the elements of sequences are compared. By default they are equal as `Map` keys are. */
export interface SequenceOptions<E, K = E> extends LimitOptions {
  /** Compare by this key in place of the element. It is called once for each element. */
  key?: ((element: E) => K) | undefined;
  /**
   * Any predicate, given an element of `a` and one of `b`, or their keys. It rules out the
   * bit-parallel method, so prefer `key` where that will do.
   */
  equals?: ((x: Uninferred<K>, y: Uninferred<K>) => boolean) | undefined;
}

/** `sequence` itself if it can be indexed; any other iterable is read once. @internal */
export function indexable<E>(name: string, sequence: Iterable<E>, { meter }: Limits): ArrayLike<E> {
  if (typeof sequence === 'string' || Array.isArray(sequence) || typedArrayName(sequence)) {
    return sequence as unknown as ArrayLike<E>;
  }
  if (typeof sequence?.[Symbol.iterator] !== 'function') {
    throw wrongType(name, sequence, 'an iterable, such as an array, a typed array or a string');
  }
  const elements: E[] = [];
  const what = `elements in ${name}`;
  for (const element of sequence) {
    requireWithin(MAX_LIST, elements.length + 1, what);
    elements.push(element);
    meter?.spend(CALLBACK_STEPS);
  }
  return elements;
}

/** Reads elements for a result. A string's are shared, since each would be an object of its own. */
export function readerOf<E>(list: ArrayLike<E>): (i: number) => E {
  if (typeof list !== 'string') return (i) => list[i];
  const units: E[] = [];
  return (i) => (units[(list as string).charCodeAt(i)] ??= list[i]);
}

/** The checked callbacks of `options`, which count towards the timeout. @internal */
export function callbacksOf<E, K>(
  { key, equals }: SequenceOptions<E, K>,
  { meter }: Limits,
): { keyOf: (element: E) => K; same: (x: K, y: K) => boolean } {
  requireOptional('key', key, 'function');
  requireOptional('equals', equals, 'function');
  return {
    keyOf(element) {
      if (!key) return element as unknown as K;
      meter?.spend(CALLBACK_STEPS);
      return key(element);
    },
    same(x, y) {
      if (!equals) return sameKey(x, y);
      meter?.spend(CALLBACK_STEPS);
      const equal: unknown = equals(x as Uninferred<K>, y as Uninferred<K>);
      // A comparator, which gives 0 for equal, would otherwise yield a wrong diff in silence.
      if (typeof equal === 'boolean') return equal;
      throw new TypeError(`equals returned ${describe(equal)}: return true or false`);
    },
  };
}

/** The arguments of a function on two sequences, checked, with the clock running. */
export interface Inputs<A, B> {
  readonly a: ArrayLike<A>;
  readonly b: ArrayLike<B>;
  readonly limits: Limits;
}

export function readInputs<A, B>(
  a: Iterable<A>,
  b: Iterable<B>,
  options: LimitOptions,
): Inputs<A, B> {
  const limits = startLimits(options);
  return { a: indexable('a', a, limits), b: indexable('b', b, limits), limits };
}

/** @internal */
export function compareElements<E, K>(
  { a, b, limits }: Inputs<E, E>,
  options: SequenceOptions<E, K>,
): Comparison {
  const { keyOf, same } = callbacksOf(options, limits);
  requireComparable(a.length, b.length);
  if (options.equals) {
    const keysOf = (list: ArrayLike<E>): ArrayLike<K> => {
      if (!options.key) return list as ArrayLike<unknown> as ArrayLike<K>;
      requireWithin(MAX_LIST, list.length, 'keys to keep for equals');
      const read = readerOf(list);
      const keys: K[] = [];
      for (let i = 0; i < list.length; i++) keys.push(keyOf(read(i)));
      return keys;
    };
    const cmp = (x: K, y: K): number => (same(x, y) ? 0 : 1);
    const ranges = { a: keysOf(a), aoff: 0, n: a.length, b: keysOf(b), boff: 0, m: b.length };
    const pair = new CallbackPair(ranges, arrayIdx<K>, cmp, null);
    return { pair, n: a.length, m: b.length, floor: 0 };
  }
  const kind = rawKind(a);
  if (!options.key && kind && kind === rawKind(b)) {
    return rawComparison(a as unknown as RawSequence, b as unknown as RawSequence, limits);
  }
  return internedComparison(internElements({ a, b, limits }, keyOf), limits);
}

export function internElements<E>(
  { a, b, limits }: Inputs<E, E>,
  keyOf: (element: E) => unknown,
): Interned {
  requireComparable(a.length, b.length);
  const keyed = (list: ArrayLike<E>): Keyed => ({
    length: list.length,
    keyAt: (i) => keyOf(list[i]),
  });
  return intern(keyed(a), keyed(b), limits.meter);
}
