// The engine's door: the other folders import nothing else of it.

export { FORWARD } from './box.js';
export {
  type Comparison,
  findDistance,
  findGuide,
  findScript,
  internedComparison,
  rawComparison,
  requireComparable,
} from './compare.js';
export { CallbackPair, ComparisonError } from './pairs/callback-pair.js';
export { rawPair } from './pairs/choose.js';
export { KeyPair, OUT_OF_CREDIT } from './pairs/key-pair.js';
export { KeyRuns } from './pairs/key-runs.js';
export { type Keying } from './pairs/keys.js';
export { type Pair, type Ranges } from './pairs/pair.js';
export { type Job, limitOf, solve } from './rule.js';
export { Script } from './script.js';
export { hasRoom, shortDistance } from './short/distance.js';
export { FEW_EDITS, writeFewEdits } from './short/few-edits.js';
export { type Indexable, writeShort } from './short/input.js';
export { SHORT, VERY_SHORT } from './short/search.js';
export { changesOf, forEachReplacement, spansOf } from './spans.js';
export { coreOf } from './trim.js';
export { wavefrontSize } from './wavefront/wavefront.js';
