import { decodeLossless, encodeLossless } from '../../../text/lossless.js';
import type { Tokens } from '../../../text/tokens/tokens.js';

/** As in GNU diff. */
const MAX_BYTES = 40;
const LONGEST_CHARACTER = 4;

/** For -p: finds the last line before a hunk that starts like an identifier. The hunks must come in order. */
export function functionFinder(): (lines: Tokens<Uint8Array>, start: number) => string {
  let searched = 0;
  let found = '';
  return ({ text, bounds }, start) => {
    let line = start - 1;
    while (line >= searched && !/[A-Za-z_$]/.test(String.fromCharCode(text[bounds[line]]))) line--;
    if (line >= searched) found = shortened(text.subarray(bounds[line], bounds[line + 1]));
    searched = start;
    return found;
  };
}

/** No character is cut in two, so that a patch of UTF-8 is UTF-8. */
function shortened(line: Uint8Array): string {
  let kept = '';
  let room = MAX_BYTES;
  for (const char of decodeLossless(line.subarray(0, MAX_BYTES + LONGEST_CHARACTER), null)) {
    room -= char < '\x80' ? 1 : encodeLossless(char).length;
    if (room >= 0) kept += char;
  }
  return kept.replace(/[ \t-\r]+$/, '');
}
