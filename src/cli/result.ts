import { quoteName } from '../patch/names.js';
import type { Output } from './output.js';
import type { Settings } from './settings.js';
import { visible } from './style.js';

export interface Result {
  readonly differ: boolean;
  readonly output: Output;
  /** Lines for standard error. */
  readonly notes?: string[];
}

/** "OLD and NEW", safe to show. */
export function bothNames({ labels }: Settings): string {
  return visible(labels.map(quoteName).join(' and '));
}

export function briefResult(differ: boolean, settings: Settings): Result {
  return { differ, output: differ ? [`Files ${bothNames(settings)} differ\n`] : [] };
}
