import { asShare, type Meter } from '../../base/meter.js';
import { ignoresAnything } from '../../text/options.js';
import { type Input, PIECE_BYTES, withInputs } from '../reading/input.js';
import { type FileSide, isInherited, isStream } from '../reading/paths.js';
import { survey } from '../reading/survey.js';
import { binaryResult, briefResult, type Comparing, EQUAL, type Result } from './result.js';

/**
 * Whether two files turn out equal without being held in memory. If not, they can still be read.
 * Those above `limit` are left to `compareLarge`, so that they are read once.
 */
export function arePlainlyEqual(sides: FileSide[], limit: number, meter: Meter | null): boolean {
  const [a, b] = sides.map(rereadableSize);
  if (a !== b || a <= PIECE_BYTES || a > limit) return false;
  // It shows no progress, since the whole comparison may follow.
  const found = asShare(meter, 0, 0, () =>
    withInputs(sides, (inputs) => survey(inputs, false, meter)),
  );
  return found === 'equal';
}

/** 0 unless the file can be read again. On macOS, each opening of /dev/fd/N goes on from the last. */
function rereadableSize({ path, status }: FileSide): bigint {
  return status?.isFile() && !isInherited(path) ? status.size : 0n;
}

/** What can be said of files that are too large to hold; null if that is not what was asked. */
export function compareLarge(inputs: Input[], comparing: Comparing): Result | null {
  const { sides, settings, limits } = comparing;
  const { format, unit, options, given } = settings;
  const ignores = given('ignore-encoding') || options.ignoreBlankLines || ignoresAnything(options);
  const anyByteTells = format === 'brief' && !ignores;
  const found = survey(inputs, !anyByteTells && !given('text') && unit !== 'bytes', limits.meter);
  if (found === 'equal') return EQUAL;
  const sizes = sides.some(isStream) ? null : inputs.map(({ size }) => size);
  if (found === 'binary') return binaryResult(comparing, sizes);
  return anyByteTells ? briefResult(true, sides) : null;
}
