// The engine's door: the other folders import nothing else of it.

export { FORWARD } from './box.js';
export {
  type Comparison,
  changesOf,
  findDistance,
  findGuide,
  findScript,
  rawComparison,
  requireComparable,
  spansOf,
} from './compare.js';
export { CallbackPair, ComparisonError } from './pairs/callback-pair.js';
export { rawPair } from './pairs/choose.js';
export { type Pair, type Ranges } from './pairs/pair.js';
export { limitOf, solve } from './rule.js';
export { Script } from './script.js';
export { hasRoom, shortDistance } from './short/distance.js';
export { type Indexable, writeShort } from './short/input.js';
export { SHORT, VERY_SHORT } from './short/search.js';
export { wavefrontSize } from './wavefront/wavefront.js';
