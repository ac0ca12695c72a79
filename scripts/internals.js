// What the benchmarks and the playground need besides the public names.
export * from '../src/index.ts';
export { NO_INTS } from '../src/base/memory.ts';
export { Meter } from '../src/base/meter.ts';
export { Script } from '../src/base/script.ts';
export { compareRaw } from '../src/engine/index.ts';
export { followRule } from '../src/engine/rule.ts';
export { MAX_COPIED } from '../src/engine/short/copies.ts';
export { TEXT_UNITS } from '../src/text/changes.ts';
export { countExcept, recordsOf } from './records.js';
