import * as limits from '../base/limits.js';
import type { Script } from '../base/script.js';
import type { RawComparison } from './comparison.js';

// `minimal: false` and `compact: true` need methods that only the full engine has, so lite refuses them.

export function withEntry(advice: string): string {
  return `${advice} when imported from 'mba-diff' and not from 'mba-diff/lite'`;
}

function refusal(option: string): TypeError {
  return new TypeError(withEntry(`${option} works only`));
}

export function startScriptLimits(
  options: limits.ScriptOptions,
  remedy = withEntry(limits.PASS_MINIMAL_FALSE),
): limits.Limits {
  if (options?.minimal === false) throw refusal('minimal: false');
  return limits.startScriptLimits(options, remedy);
}

export const findGuide: (comparison: RawComparison, overhead: number) => Script = () => {
  throw refusal('compact: true');
};
