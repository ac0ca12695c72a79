// The engine's door: the other folders import nothing else of it. A `compare…` verb makes a
// comparison of two inputs, and the others ask something of one.

export {
  commonEnds,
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
