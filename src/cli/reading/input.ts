import { closeSync, openSync, readSync } from 'node:fs';
import { ByteBuffer } from '../../base/byte-buffer.js';
import { blocking, MAX_TRANSFER } from '../system/blocking.js';
import { type FileSide, isSameFile, onPath } from './paths.js';

export const PIECE = 1 << 18;

/** A file, a pipe or, for `-`, standard input. It is read once, whole or in pieces. */
export class Input {
  /** It is opened at the first read: one program may fill two named pipes in turn. */
  private fd: number | null = null;
  /** What was read in an attempt at the whole, and has not been given out. */
  private held: Buffer = Buffer.alloc(0);
  private ended: boolean;

  constructor(readonly side: FileSide) {
    this.ended = side.status === null;
  }

  /** As far as it is known beforehand. */
  get size(): number {
    return Number(this.side.status?.size ?? 0);
  }

  /** Null if there is more than `limit`. In either case, the pieces still start at the start. */
  whole(limit: number): Buffer | null {
    if (this.size > limit) return null;
    // The spare byte lets the read that finds the end do so without a larger buffer.
    const input = new ByteBuffer(this.size > 0 ? this.size + 1 : 1 << 16);
    for (let count = 1; count > 0 && input.length <= limit; input.length += count) {
      count = this.read(input.reserve(1), input.length);
    }
    this.held = Buffer.from(input.bytes.buffer, 0, input.length);
    return input.length > limit ? null : this.held;
  }

  /** Fills `piece` with what comes next, and gives the filled part, which is less only at the end. */
  next(piece: Buffer): Buffer {
    let length = this.held.copy(piece);
    this.held = this.held.subarray(length);
    for (let count = 1; count > 0 && length < piece.length; length += count) {
      count = this.read(piece, length);
    }
    return piece.subarray(0, length);
  }

  close(): void {
    if (this.fd !== null && this.side.path !== '-') closeSync(this.fd);
  }

  private read(bytes: Uint8Array, at: number): number {
    // A terminal would wait for more after its end.
    if (this.ended) return 0;
    const { path, status } = this.side;
    const count = onPath(path, (name) => {
      if (status?.isDirectory()) throw new Error('is a folder; give two files');
      const fd = (this.fd ??= path === '-' ? 0 : openSync(name, 'r'));
      const room = Math.min(bytes.length - at, MAX_TRANSFER);
      return blocking(() => readSync(fd, bytes, at, room, null));
    });
    this.ended = count === 0;
    return count;
  }
}

/** Runs `work`, and closes what it has read. A pipe with two names is one input. */
export function withInputs<T>([a, b]: FileSide[], work: (inputs: Input[]) => T): T {
  const first = new Input(a);
  const inputs = [first, isOneInput(a, b) ? first : new Input(b)];
  try {
    return work(inputs);
  } finally {
    for (const input of new Set(inputs)) input.close();
  }
}

/** Standard input may stand in the middle of a file that is also named. */
export function isOneInput(a: FileSide, b: FileSide): boolean {
  if (!a.status || !b.status) return false;
  if (a.path === b.path) return true;
  return isSameFile(a.status, b.status) && !(a.status.isFile() && [a.path, b.path].includes('-'));
}
