import type { Limits } from '../base/limits.js';
import { NO_INTS } from '../base/memory.js';
import { Script } from '../base/script.js';
import type { Comparison } from './comparison.js';
import { followRule } from './rule.js';

/** libmba's script, or null if the distance is `dmax` or more. */
export function exactScript(comparison: Comparison, { dmax, meter }: Limits): Script | null {
  const script = new Script();
  const distance = followRule(comparison, { dmax, script, workspace: NO_INTS, meter });
  return dmax > 0 && distance === dmax ? null : script;
}

/** The distance, capped at `dmax`. */
export function exactDistance(comparison: Comparison, { dmax, meter }: Limits): number {
  return followRule(comparison, { dmax, script: null, workspace: NO_INTS, meter });
}
