// V8 aborts the process, with nothing to catch, when an array passes 112 million elements or the
// heap is full. These limits keep each result within a heap of 4 GB, Node's default on a large machine.

/** The elements of one array: a result, or the copy of an iterable. */
export const MAX_LIST = 100_000_000;
/** The items of `diffItems`, and other small objects. */
export const MAX_ITEMS = 40_000_000;
/** Changes, each with its slice. */
export const MAX_CHANGES = 20_000_000;
/** The distinct keys of one sequence. */
export const MAX_KEYS = 50_000_000;
/** The code units of V8's longest string. */
export const MAX_STRING = 536_870_888;

/** Throws if `count` of `what`, such as "changes in the result", are more than `limit`. */
export function requireWithin(limit: number, count: number, what: string): void {
  if (count > limit) throw new RangeError(`the number of ${what} is above the limit of ${limit}`);
}
