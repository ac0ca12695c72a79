import * as limits from '../base/limits.js';
import type { Engine } from './door.js';

// A longer script in less time needs the guide, which the plain engine lacks.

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

export const findGuide: Engine['findGuide'] = () => {
  throw refusal('compact: true');
};
