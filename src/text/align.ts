import type { Interned } from '../base/intern.js';
import type { Limits } from '../base/limits.js';
import { Meter } from '../base/meter.js';
import { Script } from '../base/script.js';
import { type Leeway, rearranged } from '../base/slide.js';
import { compareIds, findScript } from '#engine';
import { tokenIds } from '#token-ids';
import { normalize, normalizeLines } from './normalize.js';
import { ignoresAnything, type TextOptions } from './options.js';
import { placeLines } from './readable/lines.js';
import { tokenIds as keyIds } from './tokens/key-ids.js';
import { type Text, Tokens } from './tokens/tokens.js';

/**
 * The edit script of two lists of token ids, rearranged for a reader if `options` ask for that.
 *
 * @param place picks the best start for a run of changed tokens in `a` (side 0) or in `b` (side 1)
 */
export function align(
  ids: Interned,
  place: (leeway: Leeway, side: number) => number,
  options: TextOptions,
  limits: Limits,
): Script {
  const script = findScript(compareIds(ids, limits.meter), limits, options);
  if (!options.readable) return script;
  return rearranged(script, (x, y) => ids.a[x] === ids.b[y], limits.meter, place);
}

/** The script of the lines of two strings, or of two files' bytes. */
export function alignLines(sides: Tokens<Text>[], options: TextOptions, limits: Limits): Script {
  const { meter } = limits;
  const ids = (typeof sides[0].text === 'string' ? idsUnder : byteIdsUnder)(options, sides, meter);
  return align(ids, (leeway, side) => placeLines(sides[side], leeway, meter), options, limits);
}

/** An integer id for each token. Tokens that differ only in what `options` ignore get the same id. */
export function idsUnder(
  options: TextOptions,
  [a, b]: Tokens<Text>[],
  meter: Meter | null,
): Interned {
  if (!ignoresAnything(options)) return tokenIds(a, b, meter);
  return keyIds(a, b, meter, (token) => normalize(token, a.areLines, options, meter));
}

/** `idsUnder` for lines of bytes. It makes no string for a line, which is 6 times as fast. */
function byteIdsUnder(options: TextOptions, sides: Tokens<Text>[], meter: Meter | null): Interned {
  const [a, b] = (sides as Tokens<Uint8Array>[]).map((lines) =>
    ignoresAnything(options) ? normalizeLines(lines, options, meter) : lines,
  );
  return tokenIds(a, b, meter);
}
