// The engine behind mba-diff/lite. It implements the Engine interface.
import type { Comparison, RawComparison } from './comparison.js';
import type { Engine, Implements } from './interface.js';

export type { Comparison, KeyComparison, RawComparison } from './comparison.js';
export { compareByCmp, compareIds, compareRanges, compareRaw } from './comparison.js';
export { countMatches, requireComparable } from './comparison.js';
export * from './keys/comparison.js';
export { findGuide, startScriptLimits, withEntry } from './refusals.js';
export { findScript, solve } from './solve.js';

type Plain = Engine<Comparison, RawComparison>;
export const shortCall = null as Plain['shortCall'];
export type Checked = Implements<Plain, typeof import('./index.js')>;
