// The engine behind mba-diff. It implements the Engine interface.
import type { Engine, Implements } from '../plain/interface.js';
import type { Comparison, RawComparison } from './comparison.js';

export { startScriptLimits } from '../base/limits.js';
export { countMatches, type KeyComparison, requireComparable } from '../plain/comparison.js';
export * from '../plain/keys/comparison.js';
export type { Comparison, RawComparison } from './comparison.js';
export { compareByCmp, compareIds, compareRanges, compareRaw } from './comparison.js';
export { findGuide } from './guide/guide.js';
export { findScript, solve } from './solve.js';
export { shortCall } from './short/call.js';

export const withEntry = (advice: string): string => advice;

export type Checked = Implements<Engine<Comparison, RawComparison>, typeof import('./index.js')>;
