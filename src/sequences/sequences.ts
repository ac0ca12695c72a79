import { requireCount, requireOptional } from '../base/arguments.js';
import { MAX_LIST, requireWithin } from '../base/max-sizes.js';
import { finished, RESULT_STEPS, startLimits } from '../base/limits.js';
import { mergedScript } from '../base/min-match.js';
import { type Change, DIFF_MATCH } from '../base/ops.js';
import { giveBack, Script } from '../base/script.js';
import { SesBuffer } from '../base/ses-buffer.js';
import { rearranged } from '../base/slide.js';
import { spansOf } from '../base/spans.js';
import { findScript, solve, startScriptLimits, withEntry } from '#engine';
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
import { type ElementOf, slicedChanges, type SliceOf } from './slices.js';

export const EXACT_ONLY = 'this is always exact, but diffSequences takes minimal: false';

/**
 * The fewest deletions and insertions that turn `a` into `b`, with the matches between them. A
 * string counts as its UTF-16 code units. It takes the time of {@link diff} with {@link keyCmp}.
 *
 * @throws {@link DiffLimitError} at `dmax` or `timeoutMs`
 */
export function diffSequences<
  A extends Iterable<unknown> | ArrayBufferLike | DataView,
  B extends Iterable<unknown> | ArrayBufferLike | DataView,
  K = ElementOf<A | B>,
>(a: A, b: B, options: SequenceOptions<ElementOf<A | B>, K> = {}): Change<SliceOf<A | B>>[] {
  const inputs = readInputs(a, b, startScriptLimits(options, remedyFor(options)));
  const script = arrangedScriptOf(inputs, options as SequenceOptions<unknown, K>);
  const changes = slicedChanges(script, inputs.a, inputs.b, inputs.limits.meter);
  giveBack(script);
  return finished(inputs.limits.meter, changes as Change<SliceOf<A | B>>[]);
}

/**
 * The script of {@link diffSequences} as a new {@link SesBuffer}: no element is copied, and no object is
 * made for a record.
 *
 * @throws {@link DiffLimitError} at `dmax` or `timeoutMs`
 */
export function editScript<
  A extends Iterable<unknown> | ArrayBufferLike | DataView,
  B extends Iterable<unknown> | ArrayBufferLike | DataView,
  K = ElementOf<A | B>,
>(a: A, b: B, options: SequenceOptions<ElementOf<A | B>, K> = {}): SesBuffer {
  const inputs = readInputs(a, b, startScriptLimits(options, remedyFor(options)));
  const ses = new SesBuffer();
  ses.script = arrangedScriptOf(inputs, options as SequenceOptions<unknown, K>);
  return finished(inputs.limits.meter, ses);
}

/** The script under all the options, `readable` and `minMatch` included. */
function arrangedScriptOf<E, K>(inputs: Inputs<E, E>, options: SequenceOptions<E, K>): Script {
  const minMatch = options.minMatch ?? 1;
  requireCount('minMatch', minMatch);
  requireOptional('readable', options.readable, 'boolean');
  const find = options.readable ? readableScriptOf : scriptOf;
  const script = find(inputs, options);
  return minMatch > 1 ? mergedScript(script, minMatch, inputs.limits.meter) : script;
}

function readableScriptOf<E, K>(inputs: Inputs<E, E>, options: SequenceOptions<E, K>): Script {
  // The keys are kept, since the sliding compares them again.
  const { a, b, same } = readKeys(inputs, options);
  const { equals, minimal } = options;
  const script = scriptOf<K, K>({ ...inputs, a, b }, { equals, minimal });
  return rearranged(script, (x, y) => same(a[x], b[y]), inputs.limits.meter);
}

/**
 * The fewest deletions plus insertions that turn `a` into `b`, or `dmax` if that is no larger.
 * It is cheaper than the script.
 *
 * @throws {@link DiffLimitError} at `timeoutMs`
 */
export function editDistance<A, B = A, K = A | B>(
  a: Iterable<A> | ArrayBufferLike | DataView,
  b: Iterable<B> | ArrayBufferLike | DataView,
  options: SequenceOptions<A | B, K> = {},
): number {
  const inputs = readInputs(
    a,
    b,
    startLimits(options, remedyFor(options) ?? withEntry(EXACT_ONLY)),
  );
  return finished(inputs.limits.meter, solve(compareElements(inputs, options), inputs.limits));
}

/**
 * A longest common subsequence, as elements of `a`: the ones that {@link diffSequences} matches.
 *
 * @throws {@link DiffLimitError} at `dmax` or `timeoutMs`
 */
export function lcs<A, B = A, K = A | B>(
  a: Iterable<A> | ArrayBufferLike | DataView,
  b: Iterable<B> | ArrayBufferLike | DataView,
  options: SequenceOptions<A | B, K> = {},
): A[] {
  const inputs = readInputs(
    a,
    b,
    startLimits(options, remedyFor(options) ?? withEntry(EXACT_ONLY)),
  );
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
  giveBack(script);
  return finished(meter, common);
}
