// The verbs that are the same for both engines.

export { type Comparison, countMatches, requireComparable } from './comparison.js';
export { compareByKeys, compareLists, hasDistinctKeys, idsOf, idsOfEdits } from './keys.js';
