import { requireCount, requireOptional } from '../base/arguments.js';
import { MAX_LIST, requireWithin } from '../base/max-sizes.js';
import { typedArrayName } from '../base/kinds.js';
import { RESULT_STEPS, startLimits, startScriptLimits } from '../base/limits.js';
import { mergedScript } from '../base/min-match.js';
import { type Change, DIFF_INSERT, DIFF_MATCH } from '../base/ops.js';
import { Script } from '../base/script.js';
import { rearranged } from '../base/slide.js';
import { changesOf, spansOf } from '../base/spans.js';
import { findScript, solve } from '../engine/index.js';
import {
  compareElements,
  type Inputs,
  readerOf,
  readInputs,
  readKeys,
  remedyFor,
  scriptOf,
  type SequenceOptions,
} from './elements.js';

const EXACT_ONLY = 'this is always exact, but diffSequences takes minimal: false';

/** The element type of a sequence. */
export type ElementOf<S> = S extends Iterable<infer E> ? E : never;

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
 * The type of a slice: strings and typed arrays keep theirs, and all else gives an array. A mere
 * `Iterable` may be any of these.
 */
export type SliceOf<S> = S extends string
  ? string
  : S extends ArrayBufferView
    ? S
    : ElementOf<S>[] | Extract<Sliceable, S>;

/**
 * The fewest deletions and insertions that turn `a` into `b`, with the matches between them. A
 * string counts as its UTF-16 code units. It takes the time of {@link diff} with {@link keyCmp}.
 *
 * @throws {@link DiffLimitError} at `dmax` or `timeoutMs`
 */
export function diffSequences<
  A extends Iterable<unknown>,
  B extends Iterable<unknown>,
  K = ElementOf<A | B>,
>(a: A, b: B, options: SequenceOptions<ElementOf<A | B>, K> = {}): Change<SliceOf<A | B>>[] {
  const inputs = readInputs(a, b, startScriptLimits(options, remedyFor(options)));
  const { meter } = inputs.limits;
  const minMatch = options.minMatch ?? 1;
  requireCount('minMatch', minMatch);
  requireOptional('readable', options.readable, 'boolean');
  const find = options.readable ? readableScriptOf : scriptOf;
  const script = mergedScript(
    find(inputs, options as SequenceOptions<unknown, K>),
    minMatch,
    meter,
  );
  return changesOf(script, meter, ({ op, aStart, aEnd, bStart, bEnd }) => {
    const value =
      op === DIFF_INSERT ? slice(inputs.b, bStart, bEnd) : slice(inputs.a, aStart, aEnd);
    return { op, aStart, aEnd, bStart, bEnd, value: value as SliceOf<A | B> };
  });
}

function readableScriptOf<E, K>(inputs: Inputs<E, E>, options: SequenceOptions<E, K>): Script {
  // The keys are kept, since the sliding compares them again.
  const { a, b, same } = readKeys(inputs, options);
  const { equals, minimal } = options;
  const script = scriptOf<K, K>({ ...inputs, a, b }, { equals, minimal });
  return rearranged(script, (x, y) => same(a[x], b[y]), inputs.limits.meter);
}

function slice(list: ArrayLike<unknown>, start: number, end: number): unknown {
  // A Buffer's own slice is a view, which would change along with the input.
  if (typedArrayName(list)) return Uint8Array.prototype.slice.call(list, start, end);
  return (list as string | unknown[]).slice(start, end);
}

/**
 * The fewest deletions plus insertions that turn `a` into `b`, or `dmax` if that is no larger.
 * It is cheaper than the script.
 *
 * @throws {@link DiffLimitError} at `timeoutMs`
 */
export function editDistance<A, B = A, K = A | B>(
  a: Iterable<A>,
  b: Iterable<B>,
  options: SequenceOptions<A | B, K> = {},
): number {
  const inputs = readInputs(a, b, startLimits(options, remedyFor(options) ?? EXACT_ONLY));
  return solve(compareElements(inputs, options), inputs.limits);
}

/**
 * A longest common subsequence, as elements of `a`: the ones that {@link diffSequences} matches.
 *
 * @throws {@link DiffLimitError} at `dmax` or `timeoutMs`
 */
export function lcs<A, B = A, K = A | B>(
  a: Iterable<A>,
  b: Iterable<B>,
  options: SequenceOptions<A | B, K> = {},
): A[] {
  const inputs = readInputs(a, b, startLimits(options, remedyFor(options) ?? EXACT_ONLY));
  const { meter } = inputs.limits;
  const script = findScript(compareElements(inputs, options), inputs.limits);
  requireWithin(MAX_LIST, script.total(DIFF_MATCH), 'elements in the result');
  const read = readerOf(inputs.a);
  const common: A[] = [];
  for (const { op, aStart, aEnd } of spansOf(script, meter)) {
    for (let i = aStart; op === DIFF_MATCH && i < aEnd; i++) {
      common.push(read(i));
      meter?.spend(RESULT_STEPS);
    }
  }
  return common;
}
