import type { Meter } from '../../base/meter.js';
import { pause } from '../system.js';
import { MAX_TEXT_FILE } from './contents.js';
import { type Input, PIECE_BYTES } from './input.js';
import { isStream } from './paths.js';
import { hasUtf16Mark } from './text-file.js';

interface Piece {
  /** Its bytes, or their digest. */
  readonly content: Buffer;
  readonly isBinary: boolean;
  readonly isLast: boolean;
}

/**
 * Compares two inputs piece by piece, without holding them.
 *
 * @param seeksBinary whether to read on after a difference, to learn if one of them is binary
 */
export function survey(
  inputs: Input[],
  seeksBinary: boolean,
  meter: Meter | null,
): 'equal' | 'binary' | 'different' {
  const [nextOfA, nextOfB] = inputs.map((input) => pieceReader(input, seeksBinary, meter));
  const ahead = inputs[0].isHalfRead ? readAhead(nextOfA, inputs[1], meter) : [];
  const mayBeEndless = inputs.some(({ side }) => isStream(side));
  const size = Math.max(inputs[0].size, inputs[1].size);
  let differ = false;
  let binary = false;
  for (let i = 0; ; i++) {
    if (!mayBeEndless) meter?.report((i * PIECE_BYTES) / size);
    const [a, b] = i < ahead.length ? [ahead[i], digested(nextOfB())] : [nextOfA(), nextOfB()];
    differ ||= !a.content.equals(b.content);
    binary ||= a.isBinary || b.isBinary;
    if (differ && binary) return 'binary';
    const hasSeenEnough = mayBeEndless && i * PIECE_BYTES > MAX_TEXT_FILE;
    if (differ && (!seeksBinary || hasSeenEnough)) return 'different';
    if (a.isLast && b.isLast) return differ ? 'different' : 'equal';
  }
}

/** Each piece lasts until the next is read. */
function pieceReader(input: Input, seeksBinary: boolean, meter: Meter | null): () => Piece {
  const buffer = Buffer.allocUnsafeSlow(PIECE_BYTES);
  let wide: boolean | undefined;
  return () => {
    const content = input.next(buffer);
    meter?.spend(PIECE_BYTES);
    wide ??= hasUtf16Mark(content);
    const isBinary = seeksBinary && hasNul(content, wide);
    return { content, isBinary, isLast: content.length < PIECE_BYTES };
  };
}

/** @param wide whether a character has two bytes */
function hasNul(piece: Buffer, wide: boolean): boolean {
  return wide ? piece.toString('utf16le').includes('\0') : piece.includes(0);
}

/** Reads on in one pipe until `other` has something: one program may fill the two in turn. */
function readAhead(next: () => Piece, other: Input, meter: Meter | null): Piece[] {
  const ahead: Piece[] = [];
  while (!other.isReady()) {
    if (!ahead.at(-1)?.isLast) ahead.push(digested(next()));
    else {
      pause();
      meter?.spend(PIECE_BYTES);
    }
  }
  return ahead;
}

function digested(piece: Piece): Piece {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- an import would slow every start
  const { createHash } = require('node:crypto') as typeof import('node:crypto');
  return { ...piece, content: createHash('sha256').update(piece.content).digest() };
}
