import { wrongType } from '../base/arguments.js';
import type { Interned } from '../base/intern.js';
import type { Limits } from '../base/limits.js';
import { Meter } from '../base/meter.js';
import { Script } from '../base/script.js';
import { type Leeway, rearranged } from '../base/slide.js';
import { compareIds, compareRaw, findScript } from '#engine';
import { normalize, normalizeLines } from './normalize.js';
import { checkTextOptions, ignoresAnything, type TextOptions } from './options.js';
import { placeChars } from './readable/chars.js';
import { placeLines } from './readable/lines.js';
import { keyIds, tokenIds } from './tokens/ids.js';
import { type Text, Tokens } from './tokens/tokens.js';

export function checkTexts(a: unknown, b: unknown, options: TextOptions): void {
  if (typeof a !== 'string') throw wrongType('a', a, 'a string');
  if (typeof b !== 'string') throw wrongType('b', b, 'a string');
  checkTextOptions(options);
}

/** The script of lines or characters, or, unless it is to be readable, of words. It counts tokens. */
export function align<T extends Text>(
  a: Tokens<T>,
  b: Tokens<T>,
  options: TextOptions,
  limits: Limits,
): Script {
  const { meter } = limits;
  const ids = idsUnder(options, a, b, meter);
  const script = findScript(compareIds(ids, meter), limits, options);
  if (!options.readable) return script;

  const place = (leeway: Leeway, side: number): number => {
    const tokens = [a, b][side];
    return tokens.areLines
      ? placeLines(tokens, leeway, meter)
      : placeChars(tokens.text as string, tokens.bounds, leeway, meter);
  };
  return rearranged(script, (x, y) => ids.a[x] === ids.b[y], meter, place);
}

/** The script of two texts in which each code unit is a character. */
export function alignPlain(a: string, b: string, options: TextOptions, limits: Limits): Script {
  const { meter } = limits;
  const script = findScript(compareRaw(a, b, meter), limits, options);
  if (!options.readable) return script;

  const place = (leeway: Leeway, side: number): number =>
    placeChars([a, b][side], null, leeway, meter);
  return rearranged(script, (x, y) => a.charCodeAt(x) === b.charCodeAt(y), meter, place);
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
