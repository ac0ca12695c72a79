import { ComparisonError } from '../base/callbacks.js';

/** For a search that did not find what an earlier one had shown to be there. */
export function inconsistent(): ComparisonError {
  return new ComparisonError(
    'two elements compared as equal and as unequal: keep cmp and the inputs steady during a call',
  );
}
