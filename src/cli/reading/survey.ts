import type { Meter } from '../../base/meter.js';
import { MAX_TEXT_FILE } from './contents.js';
import { type Input, PIECE } from './input.js';
import { hasUtf16Mark } from './text-file.js';

/**
 * Compares two inputs piece by piece, in constant memory.
 *
 * @param seeksBinary whether to read on after a difference, to learn if one of them is binary
 */
export function survey(
  inputs: Input[],
  seeksBinary: boolean,
  meter: Meter | null,
): 'equal' | 'binary' | 'different' {
  const buffers = inputs.map(() => Buffer.allocUnsafeSlow(PIECE));
  const mayBeEndless = inputs.some(({ side }) => side.status && !side.status.isFile());
  let wide: boolean[] = [];
  let differ = false;
  let binary = false;
  for (let offset = 0; ; offset += PIECE) {
    const pieces = inputs.map((input, side) => input.next(buffers[side]));
    meter?.spend(PIECE);
    if (offset === 0) wide = pieces.map(hasUtf16Mark);
    differ ||= !pieces[0].equals(pieces[1]);
    binary ||= seeksBinary && pieces.some((piece, side) => hasNul(piece, wide[side]));
    if (differ && binary) return 'binary';
    if (differ && (!seeksBinary || (mayBeEndless && offset > MAX_TEXT_FILE))) return 'different';
    if (pieces.every(({ length }) => length < PIECE)) return differ ? 'different' : 'equal';
  }
}

/** @param wide whether a character has two bytes */
function hasNul(piece: Buffer, wide: boolean): boolean {
  return wide ? piece.toString('utf16le').includes('\0') : piece.includes(0);
}
