// The engine's door: other folders import only from this file. A `compare…` function makes a
// comparison of two inputs, and most of the other functions take such a comparison.

export {
  compareByCmp,
  compareIds,
  compareRanges,
  compareRaw,
  type Comparison,
  countMatches,
  requireComparable,
} from './comparison.js';
export { findGuide } from './guide/guide.js';
export { compareByKeys, compareLists, idsAt } from './keys.js';
export { solveShort } from './short/solve.js';
export { findScript, reachesDmax, solve } from './solve.js';
export { workspaceFor } from './wavefront/wavefront.js';
