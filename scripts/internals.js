// What the sweep and the playground need besides the public names.
export * from '../src/index.ts';
export { rawKind } from '../src/base/kinds.ts';
export { NO_INTS } from '../src/base/memory.ts';
export { Meter } from '../src/base/meter.ts';
export { countExcept, recordsOf } from '../src/base/records.ts';
export { rawPair, Script, solve } from '../src/engine/index.ts';
export { TEXT_UNITS } from '../src/text/units.ts';
