import type { Meter } from '../../base/meter.js';
import { pause } from '../system.js';
import { MAX_TEXT_FILE } from './contents.js';
import { type Input, PIECE_BYTES } from './input.js';
import { isStream } from './paths.js';
import { hasUtf16Bom } from './text-file.js';

interface Piece {
  /** Its bytes, or their digest. */
  readonly content: Buffer;
  readonly isBinary: boolean;
  readonly isLast: boolean;
}

/**
 * Compares two inputs piece by piece, without loading them whole.
 *
 * @param detectsBinary whether to read on after a difference, to learn if one of them is binary
 */
export function compareInPieces(
  inputs: Input[],
  detectsBinary: boolean,
  meter: Meter | null,
): 'equal' | 'binary' | 'different' {
  const [nextOfA, nextOfB] = inputs.map((input) => pieceReader(input, detectsBinary, meter));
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
    if (differ && (!detectsBinary || hasSeenEnough)) return 'different';
    if (a.isLast && b.isLast) return differ ? 'different' : 'equal';
  }
}

/** The pieces share one buffer, so each is valid only until the next is read. */
function pieceReader(input: Input, detectsBinary: boolean, meter: Meter | null): () => Piece {
  const buffer = Buffer.allocUnsafeSlow(PIECE_BYTES);
  let isUtf16: boolean | undefined;
  return () => {
    const content = input.next(buffer);
    meter?.spend(PIECE_BYTES);
    isUtf16 ??= hasUtf16Bom(content);
    const isBinary = detectsBinary && hasNul(content, isUtf16);
    return { content, isBinary, isLast: content.length < PIECE_BYTES };
  };
}

function hasNul(piece: Buffer, isUtf16: boolean): boolean {
  return isUtf16 ? piece.toString('utf16le').includes('\0') : piece.includes(0);
}

/**
 * Reads one pipe, keeping only digests, until `other` has data. A program that fills the two pipes
 * in turn would otherwise wait for us while we wait for it.
 */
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
