// mba-diff/async. Each function checks its arguments as its namesake in mba-diff does, and describes the
// work for a worker. call.ts sees it through, pool.ts finds the worker, and serve.ts runs there.
import { requireCount, requireOptional } from '../base/arguments.js';
import { type Bytes, bytesOf, type NewBytes } from '../base/bytes.js';
import { type Limits, PASS_MINIMAL_FALSE, type ScriptOptions } from '../base/limits.js';
import type { Script } from '../base/script.js';
import { PASS_COMPACT } from '../delta/create.js';
import { checkTextEdits } from '../edits/text-edits.js';
import { requireComparable } from '#engine';
import type {
  Change,
  DeltaOptions,
  Row,
  RowOptions,
  SesBuffer,
  TextChange,
  TextEdit,
  TextEditOptions,
  TextOptions,
  UnifiedOptions,
} from '../index.js';
import { checkedTexts } from '../patch/inputs.js';
import { checkRows } from '../rows/rows.js';
import { readInputs, type Sequence } from '../sequences/elements.js';
import { EXACT_ONLY } from '../sequences/sequences.js';
import { slicedChanges, type SliceOf } from '../sequences/slices.js';
import { checkTexts } from '../text/options.js';
import { call, type Job } from './call.js';
import { sesOf, textChangesOf } from './results.js';
import { snapshotOf } from './sequences.js';
import type { SignalOptions } from './signal.js';
import type { AsyncSequenceOptions } from './types.js';

export { setWorkerFactory } from './pool.js';
export * from './types.js';

/** The script of {@link diffSequences} as a new `SesBuffer`, with no object for a record. */
export function editScript<A extends Sequence<unknown>, B extends Sequence<unknown>, K = unknown>(
  a: A,
  b: B,
  options: AsyncSequenceOptions<A | B, K> = {},
): Promise<SesBuffer> {
  return callForScript(options, (limits) => {
    const lists = readInputs(a, b, limits);
    const checked = scriptOptions(options);
    const { inputs } = snapshotOf(lists, options);
    return { name: 'editScript', options: checked, inputs, finish: sesOf };
  });
}

/** The fewest deletions and insertions that turn `a` into `b`, with the matches between them. */
export function diffSequences<
  A extends Sequence<unknown>,
  B extends Sequence<unknown>,
  K = unknown,
>(a: A, b: B, options: AsyncSequenceOptions<A | B, K> = {}): Promise<Change<SliceOf<A | B>>[]> {
  return callForScript(options, (limits) => {
    const lists = readInputs(a, b, limits);
    const checked = scriptOptions(options);
    const snapshot = snapshotOf(lists, options, true);
    const finish = (fields: Int32Array): never[] =>
      slicedChanges(sesOf(fields).script as Script, snapshot.a, snapshot.b, null) as never[];
    return { name: 'editScript', options: checked, inputs: snapshot.inputs, finish };
  });
}

/** The fewest deletions plus insertions that turn `a` into `b`, or `dmax` if that is no larger. */
export function editDistance<A, B = A, K = A | B>(
  a: Iterable<A> | ArrayBufferLike | DataView,
  b: Iterable<B> | ArrayBufferLike | DataView,
  options: AsyncSequenceOptions<(A | B)[], K> = {},
): Promise<number> {
  return call(options, EXACT_ONLY, (limits) => ({
    name: 'editDistance',
    options: {},
    inputs: snapshotOf(readInputs(a, b, limits), options).inputs,
  }));
}

/** The fewest lines to delete and insert. */
export function diffLines(
  a: string,
  b: string,
  options: TextOptions & SignalOptions = {},
): Promise<TextChange[]> {
  return diffTexts('diffLines', a, b, options);
}

/** The fewest words, runs of white space and punctuation marks to delete and insert. */
export function diffWords(
  a: string,
  b: string,
  options: TextOptions & SignalOptions = {},
): Promise<TextChange[]> {
  return diffTexts('diffWords', a, b, options);
}

/** The fewest grapheme clusters to delete and insert. */
export function diffChars(
  a: string,
  b: string,
  options: TextOptions & SignalOptions = {},
): Promise<TextChange[]> {
  return diffTexts('diffChars', a, b, options);
}

/** The edits that make `b` of `a`, as an editor takes them. */
export function textEdits(
  a: string,
  b: string,
  options: TextEditOptions & SignalOptions = {},
): Promise<TextEdit[]> {
  return callForScript(options, () => {
    checkTextEdits(a, b, options);
    const { by, cursor, minimal } = options;
    return { name: 'textEdits', options: { by, cursor, minimal }, inputs: () => ({ a, b }) };
  });
}

/** The rows of a review: each edited line faces what it has become, with the changed words marked. */
export function diffRows(
  a: string,
  b: string,
  options: RowOptions & SignalOptions = {},
): Promise<Row[]> {
  return callForScript(options, () => {
    checkRows(a, b, options);
    const checked = { ...textOptions(options), context: options.context };
    return { name: 'diffRows', options: checked, inputs: () => ({ a, b }) };
  });
}

/** A minimal unified patch that GNU `patch` and `git apply` accept; empty if the texts are equal. */
export function unifiedDiff(
  a: string,
  b: string,
  options?: UnifiedOptions & SignalOptions,
): Promise<string>;
/** The same for bytes, up to 500 MiB together. */
export function unifiedDiff(
  a: Bytes,
  b: Bytes,
  options?: UnifiedOptions & SignalOptions,
): Promise<NewBytes>;
export function unifiedDiff(
  a: string | Bytes,
  b: string | Bytes,
  options: UnifiedOptions & SignalOptions = {},
): Promise<string | NewBytes> {
  return callForScript(options, () => {
    const { labelA, labelB, context, ignoreBlankLines } = options;
    requireOptional('labelA', labelA, 'string');
    requireOptional('labelB', labelB, 'string');
    const [aCopy, bCopy] = checkedTexts(a, b, options).map((text) => text.slice());
    const checked = { ...textOptions(options), labelA, labelB, context, ignoreBlankLines };
    return { name: 'unifiedDiff', options: checked, inputs: () => ({ a: aCopy, b: bCopy }) };
  });
}

/** A delta that turns `a` into `b`, in the format of libmba's `bindiff`, with checksums after it. */
export function createDelta(
  a: Bytes,
  b: Bytes,
  options: DeltaOptions & SignalOptions = {},
): Promise<NewBytes> {
  return call(options, options?.compact ? '' : PASS_COMPACT, () => {
    const { compact } = options;
    requireOptional('compact', compact, 'boolean');
    const [base, target] = [bytesOf('a', a), bytesOf('b', b)];
    requireComparable(base.length, target.length);
    const inputs = { a: base.slice(), b: target.slice() };
    return { name: 'createDelta', options: { compact }, inputs: () => inputs };
  });
}

function diffTexts(
  name: 'diffLines' | 'diffWords' | 'diffChars',
  a: string,
  b: string,
  options: TextOptions & SignalOptions,
): Promise<TextChange[]> {
  return callForScript(options, () => {
    checkTexts(a, b, options);
    const finish = (fields: Int32Array): TextChange[] => textChangesOf(fields, a, b);
    return { name, options: textOptions(options), inputs: () => ({ a, b }), finish };
  });
}

function textOptions(options: TextOptions): TextOptions {
  const { ignoreCase, ignoreWhitespace, stripTrailingCr } = options;
  return { ...scriptOptions(options), ignoreCase, ignoreWhitespace, stripTrailingCr };
}

function scriptOptions({ minimal, minMatch, readable }: TextOptions): TextOptions {
  requireCount('minMatch', minMatch ?? 1);
  requireOptional('readable', readable, 'boolean');
  return { minimal, minMatch, readable };
}

/** `call`, for a function that has the option `minimal`. */
function callForScript<R>(
  options: ScriptOptions & SignalOptions,
  prepare: (limits: Limits) => Job<R>,
): Promise<R> {
  return call(options, options?.minimal === false ? '' : PASS_MINIMAL_FALSE, (limits) => {
    requireOptional('minimal', options.minimal, 'boolean');
    return prepare(limits);
  });
}
