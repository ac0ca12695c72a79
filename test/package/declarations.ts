// A library that wraps every function, and leaves the types of its results to be inferred. Its
// declarations can only be emitted if all those types can be named. package.js compiles it once for each entry.
import * as library from 'mba-diff';

export const all = { ...library };
export const sliced = (a: readonly string[], b: string[]) => library.diffSequences(a, b);
export const slicedAny = <S extends Iterable<unknown>>(a: S) => library.diffSequences(a, a);
export const slicedIterable = (a: Iterable<number>, b: ArrayBuffer) => library.diffSequences(a, b);
export const bytePatch = (a: Uint8Array) => library.unifiedDiff(a, a);
