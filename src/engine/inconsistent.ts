import { ComparisonError } from '../base/callbacks.js';

/** The error for a search that misses a path which an earlier search had found. */
export function inconsistent(): ComparisonError {
  return new ComparisonError(
    'two elements compared as equal and as unequal: keep cmp and the inputs steady during a call',
  );
}
