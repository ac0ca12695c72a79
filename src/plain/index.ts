// The plain engine's door. door.ts says what each verb does.
import type { Engine, Satisfying } from './door.js';

export * from './common.js';
export { compareByCmp } from './comparison.js';
export { compareIds, compareRanges, compareRaw } from './raw.js';
export { findGuide, startScriptLimits, withEntry } from './refusals.js';
export { findScript, solve } from './solve.js';

export const shortCall = null as Engine['shortCall'];

export type Door = Satisfying<typeof import('./index.js')>;
