import { describe, requireOptional } from '../base/arguments.js';
import { bytesOf, requireAttached } from '../base/bytes.js';
import { arrayIdx } from '../base/callbacks.js';
import { MAX_LIST, requireWithin } from '../base/max-sizes.js';
import { intern, type Keyed, sameKey, spendOnKey } from '../base/intern.js';
import { rawKind, type RawSequence, typedArrayName } from '../base/kinds.js';
import type { LimitOptions, Limits } from '../base/limits.js';
import { fromStarts } from '../base/ranges.js';
import { Script } from '../base/script.js';
import {
  compareByCmp,
  compareLists,
  compareRaw,
  type Comparison,
  findScript,
  type KeyComparison,
  requireComparable,
} from '#engine';

/** A user's callback may take any time, so the clock is read after every few calls. @internal */
export const CALLBACK_STEPS = 4096;
/** The most keys, of both lists together, that are kept so that they need not be interned. */
const MAX_KEPT = 4_194_304;

/** Any iterable. An `ArrayBuffer` or a `DataView` counts as its bytes. */
export type Sequence<E> = Iterable<E> | ArrayBufferLike | DataView;

/** `NoInfer`, for TypeScript before 5.4 too. It leaves the type of the keys to `key` alone. */
export type Uninferred<T> = [T][T extends unknown ? 0 : never];

/** How the elements of sequences are compared. By default they are equal as `Map` keys are. */
export interface SequenceOptions<E, K = E> extends LimitOptions {
  /**
   * Compare by this key in place of the element. A diff calls it once for each element, and
   * {@link patch} twice for each deletion.
   */
  key?: ((element: E) => K) | undefined;
  /**
   * Any predicate, given an element of `a` and one of `b`, or their keys. It rules out the
   * bit-parallel method, so prefer `key` where that will do.
   */
  equals?: ((x: Uninferred<K>, y: Uninferred<K>) => boolean) | undefined;
  /**
   * `false` asks for a correct script in near-linear time, which is the shortest only if that is quick
   * to find. It is the same in every runtime. It cannot go with `equals`. Only
   * {@link diffSequences}, {@link editScript} and {@link diffItems} heed it.
   */
  minimal?: boolean | undefined;
  /**
   * Arrange the changes for a reader: as many edits, slid together and opposite each other. Only
   * {@link diffSequences} and {@link editScript} heed it.
   */
  readable?: boolean | undefined;
  /**
   * A match of fewer than so many elements, between two changes, becomes part of them. The default
   * is 1, which changes nothing. Only {@link diffSequences} and {@link editScript} heed it.
   */
  minMatch?: number | undefined;
}

/** What a timeout advises where `equals` rules out every quicker way. @internal */
export function remedyFor(options: { equals?: unknown }): string | undefined {
  return options?.equals == null
    ? undefined
    : 'compare by key alone, which is far quicker than equals';
}

/**
 * `sequence` itself if it can be indexed, or a view of its bytes. Any other iterable is read once.
 *
 * @param most the elements that are read before an iterable is refused
 * @internal
 */
export function indexable<E>(
  name: string,
  sequence: Sequence<E>,
  { meter }: Limits,
  most = MAX_LIST,
): ArrayLike<E> {
  if (typeof sequence === 'string' || Array.isArray(sequence)) return sequence as ArrayLike<E>;
  if (typedArrayName(sequence)) {
    requireAttached(name, sequence as DataView);
    return sequence as unknown as ArrayLike<E>;
  }
  if (typeof (sequence as Iterable<E>)?.[Symbol.iterator] !== 'function') {
    const wanted = 'an iterable, such as an array, a typed array or a string';
    return bytesOf(name, sequence as DataView, wanted) as ArrayLike<unknown> as ArrayLike<E>;
  }
  const elements: E[] = [];
  const what = `elements in ${name}`;
  for (const element of sequence as Iterable<E>) {
    requireWithin(most, elements.length + 1, what);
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
  const meteredKey = (element: E): K => {
    if (!key) return element as unknown as K;
    meter?.spend(CALLBACK_STEPS);
    return key(element);
  };
  return {
    keyOf: key && !meter ? key : meteredKey,
    same(x, y) {
      spendOnKey(meter, x);
      if (!equals) return sameKey(x, y);
      meter?.spend(CALLBACK_STEPS);
      return checkedAnswer('equals', equals(x as Uninferred<K>, y as Uninferred<K>));
    },
  };
}

/** A comparator, which gives 0 for equal, would otherwise yield a wrong diff in silence. @internal */
export function checkedAnswer(option: string, answer: unknown): boolean {
  if (typeof answer === 'boolean') return answer;
  throw new TypeError(`${option} returned ${describe(answer)}: return true or false`);
}

/** The arguments of a function on two sequences, checked, with the clock running. */
export interface Inputs<A, B> {
  readonly a: ArrayLike<A>;
  readonly b: ArrayLike<B>;
  readonly limits: Limits;
}

export function readInputs<A, B>(
  a: Sequence<A>,
  b: Sequence<B>,
  limits: Limits,
  most?: number,
): Inputs<A, B> {
  return { a: indexable('a', a, limits, most), b: indexable('b', b, limits, most), limits };
}

/** The keys of two lists, each read once, and the way to compare them. @internal */
export type Keys<K> = { a: ArrayLike<K>; b: ArrayLike<K>; same: (x: K, y: K) => boolean };

/** @internal */
export function readKeys<E, K>(
  { a, b, limits }: Inputs<E, E>,
  options: SequenceOptions<E, K>,
): Keys<K> {
  const { keyOf, same } = callbacksOf(options, limits);
  if (!options.key) return { a: a as ArrayLike<never>, b: b as ArrayLike<never>, same };
  requireWithin(MAX_LIST, Math.max(a.length, b.length), 'keys to keep for equals or readable');
  return { a: keysOf(a, keyOf), b: keysOf(b, keyOf), same };
}

/** @param maxReserved the most keys that room is made for at once; the array grows beyond that */
export function keysOf<E, K>(
  list: ArrayLike<E>,
  keyOf: (element: E) => K,
  maxReserved = MAX_KEPT,
): K[] {
  const read = typeof list === 'string' ? readerOf<E>(list) : null;
  // V8 makes a dictionary of an array that starts much longer.
  const keys = new Array<K>(Math.min(list.length, maxReserved));
  for (let i = 0; i < list.length; i++) keys[i] = keyOf(read ? read(i) : list[i]);
  return keys;
}

/** The script of a function that heeds `minimal`. @internal */
export function scriptOf<E, K>(inputs: Inputs<E, E>, options: SequenceOptions<E, K>): Script {
  const { minimal } = options;
  if (minimal === false && options.equals != null) {
    throw new TypeError('minimal: false has to hash the elements: pass key in place of equals');
  }
  return findScript(compareElements(inputs, options), inputs.limits, { minimal });
}

/** @internal */
export function compareElements<E, K>(
  inputs: Inputs<E, E>,
  options: SequenceOptions<E, K>,
): Comparison {
  const { a, b, limits } = inputs;
  if (options.equals != null) {
    requireComparable(a.length, b.length);
    const keys = readKeys(inputs, options);
    const cmp = (x: K, y: K): number => (keys.same(x, y) ? 0 : 1);
    return compareByCmp(fromStarts(keys.a, a.length, keys.b, b.length), arrayIdx<K>, cmp, null);
  }
  const kind = options.key == null && !Array.isArray(a) && rawKind(a);
  if (kind && kind === rawKind(b)) {
    return compareRaw(a as unknown as RawSequence, b as unknown as RawSequence, limits.meter);
  }
  return compareKeys(inputs, options.key, false);
}

/** @internal */
export function compareKeys<E>(
  { a, b, limits }: Inputs<E, E>,
  key: ((element: E) => unknown) | undefined,
  areRows: boolean,
): KeyComparison {
  const { meter } = limits;
  const keyOf = key == null ? null : callbacksOf({ key }, limits).keyOf;
  requireComparable(a.length, b.length);
  if (!keyOf) return compareLists(a, b, meter, areRows);
  if (a.length + b.length <= MAX_KEPT) {
    return compareLists(keysOf(a, keyOf), keysOf(b, keyOf), meter, areRows);
  }
  const keyed = (list: ArrayLike<E>): Keyed => ({
    length: list.length,
    keyAt: (i) => keyOf(list[i]),
  });
  const ids = intern(keyed(a), keyed(b), meter);
  return compareLists(ids.a, ids.b, meter, areRows, ids);
}
