import { wrongType } from '../base/arguments.js';
import type { Interned } from '../base/intern.js';
import type { Limits } from '../base/limits.js';
import { Meter } from '../base/meter.js';
import { findScript, rawComparison, Script } from '../engine/index.js';
import { normalizeLines } from './normalize-bytes.js';
import { normalize } from './normalize.js';
import { checkTextOptions, ignoresAnything, type TextOptions } from './options.js';
import { keyIds, tokenIds } from './tokens/ids.js';
import { type Text, Tokens } from './tokens/tokens.js';

/** Two texts as tokens, and their script, whose offsets count tokens. */
export interface Alignment<T extends Text = string> {
  readonly a: Tokens<T>;
  readonly b: Tokens<T>;
  readonly script: Script;
}

export function checkTexts(a: unknown, b: unknown, options: TextOptions): void {
  if (typeof a !== 'string') throw wrongType('a', a, 'a string');
  if (typeof b !== 'string') throw wrongType('b', b, 'a string');
  checkTextOptions(options);
}

export function align<T extends Text>(
  a: Tokens<T>,
  b: Tokens<T>,
  options: TextOptions,
  limits: Limits,
): Alignment<T> {
  const [aIds, bIds] = idsUnder(options, a, b, limits.meter);
  return { a, b, script: findScript(rawComparison(aIds, bIds, limits), limits) };
}

/** The tokens as integers, which are equal where the tokens are but for what `options` ignore. */
export function idsUnder<T extends Text>(
  options: TextOptions,
  a: Tokens<T>,
  b: Tokens<T>,
  meter: Meter | null,
): Interned {
  if (!ignoresAnything(options)) return tokenIds(a, b, meter);
  if (typeof a.text === 'string') {
    return keyIds(a, b, meter, (token) => normalize(token, a.areLines, options, meter));
  }
  const [aKeys, bKeys] = [a, b].map((lines) =>
    normalizeLines(lines as Tokens<Uint8Array>, options, meter),
  );
  return tokenIds(aKeys, bKeys, meter);
}
