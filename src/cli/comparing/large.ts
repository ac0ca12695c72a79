import { asShare, type Meter } from '../../base/meter.js';
import { ignoresAnything } from '../../text/options.js';
import { type Input, PIECE_BYTES, withInputs } from '../reading/input.js';
import { type FileSide, isInherited, isStream } from '../reading/paths.js';
import { compareInPieces } from '../reading/piecewise.js';
import { binaryResult, briefResult, type Comparing, EQUAL, type Result } from './result.js';

/**
 * A shortcut for large files of one size: compares them in pieces, without loading them. It is tried
 * only on files that can be read again. Those above `limit` are left to `compareLarge`.
 */
export function areEqualWithoutLoading(
  sides: FileSide[],
  limit: number,
  meter: Meter | null,
): boolean {
  const [a, b] = sides.map(rereadableSize);
  if (a !== b || a <= PIECE_BYTES || a > limit) return false;
  // It shows no progress, since the whole comparison may follow.
  const found = asShare(meter, 0, 0, () =>
    withInputs(sides, (inputs) => compareInPieces(inputs, false, meter)),
  );
  return found === 'equal';
}

/** The size, or 0 if the file cannot be read twice. On macOS, reopening /dev/fd/N keeps its position. */
function rereadableSize({ path, status }: FileSide): bigint {
  return status?.isFile() && !isInherited(path) ? status.size : 0n;
}

/** Compares files that are too large to load. Null if the output would need their diff. */
export function compareLarge(inputs: Input[], comparing: Comparing): Result | null {
  const { sides, settings, limits } = comparing;
  const { format, unit, options, given } = settings;
  const ignores = given('ignore-encoding') || options.ignoreBlankLines || ignoresAnything(options);
  const anyDifferenceSettles = format === 'brief' && !ignores;
  const found = compareInPieces(
    inputs,
    !anyDifferenceSettles && !given('text') && unit !== 'bytes',
    limits.meter,
  );
  if (found === 'equal') return EQUAL;
  const sizes = sides.some(isStream) ? null : inputs.map(({ size }) => size);
  if (found === 'binary') return binaryResult(comparing, sizes);
  return anyDifferenceSettles ? briefResult(true, sides) : null;
}
