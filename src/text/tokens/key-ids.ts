// Interns tokens through a Map. `mba-diff/lite` has only this way, as its `#token-ids`.

import { intern, type Interned, type Keyed } from '../../base/intern.js';
import type { Meter } from '../../base/meter.js';
import type { Text, Tokens } from './tokens.js';

/** The most bytes that are passed to one call as arguments. */
const MAX_ARGUMENTS = 8192;

/** The tokens of two texts as integers, which are equal where the tokens are, or where `keyOf` makes them so. */
export function tokenIds(
  a: Tokens<Text>,
  b: Tokens<Text>,
  meter: Meter | null,
  keyOf = (token: string): string => token,
): Interned {
  const keyed = ({ text, bounds, length }: Tokens<Text>): Keyed => ({
    length,
    keyAt(i) {
      meter?.spend(bounds[i + 1] - bounds[i]);
      const key = keyOf(stringOf(text, bounds[i], bounds[i + 1]));
      // Numbers are quicker to look up.
      return key.length === 1 ? key.charCodeAt(0) : key;
    },
  });
  return intern(keyed(a), keyed(b), meter);
}

/** Bytes become one code unit each. To tell tokens apart, they need not be decoded. */
function stringOf(text: Text, start: number, end: number): string {
  if (typeof text === 'string') return text.slice(start, end);
  let units = '';
  for (let at = start; at < end; at += MAX_ARGUMENTS) {
    const bytes = text.subarray(at, Math.min(end, at + MAX_ARGUMENTS));
    units += Reflect.apply(String.fromCharCode, null, bytes);
  }
  return units;
}
