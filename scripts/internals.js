// What the benchmarks need besides the public names.
export * from '../src/index.ts';
export { NO_INTS } from '../src/base/memory.ts';
export { Meter } from '../src/base/meter.ts';
export { Script } from '../src/base/script.ts';
export { compareRaw } from '../src/engine/index.ts';
export { followRule } from '../src/engine/rule.ts';
export { MAX_COPIED } from '../src/engine/short/copies.ts';
