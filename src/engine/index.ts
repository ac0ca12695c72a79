// The full engine's door. plain/door.ts says what each verb does.
import type { Satisfying } from '../plain/door.js';

export * from '../plain/common.js';
export { startScriptLimits } from '../base/limits.js';
export { compareByCmp, compareIds, compareRanges, compareRaw } from './comparison.js';
export { findGuide } from './guide/guide.js';
export { findScript, solve } from './solve.js';
export { shortCall } from './short/call.js';

export const withEntry = (advice: string): string => advice;

export type Door = Satisfying<typeof import('./index.js')>;
