import { ignoresAnything } from '../../text/options.js';
import { type Input, isOneInput, PIECE, withInputs } from '../reading/input.js';
import type { FileSide } from '../reading/paths.js';
import { survey } from '../reading/survey.js';
import { binaryResult, briefResult, type Comparing, EQUAL, type Result } from './result.js';

/** Whether two files turn out equal without being held in memory. If not, they can still be read. */
export function arePlainlyEqual(sides: FileSide[]): boolean {
  if (isOneInput(sides[0], sides[1])) return true;
  const [a, b] = sides.map(rereadableSize);
  if (a !== b || a <= PIECE) return false;
  return withInputs(sides, (inputs) => survey(inputs, false, null) === 'equal');
}

/** 0 unless the file can be read again. On macOS, each opening of /dev/fd/N goes on from the last. */
function rereadableSize({ path, status }: FileSide): bigint {
  return status?.isFile() && !/^-$|^\/dev\/(?:stdin$|fd\/)/.test(path) ? status.size : 0n;
}

/** What can be said of files that are too large to hold; null if that is not what was asked. */
export function compareLarge(inputs: Input[], comparing: Comparing): Result | null {
  const { sides, settings, limits } = comparing;
  const { format, unit, forceText, ignoreEncoding, options } = settings;
  const anyByteTells = format === 'brief' && !ignoreEncoding && !ignoresAnything(options);
  const found = survey(inputs, !anyByteTells && !forceText && unit !== 'bytes', limits.meter);
  if (found === 'equal') return EQUAL;
  if (found === 'binary') return binaryResult(comparing);
  return anyByteTells ? briefResult(true, sides) : null;
}
