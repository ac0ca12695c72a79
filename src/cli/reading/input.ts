import { closeSync, constants, openSync, readSync } from 'node:fs';
import { ByteBuffer } from '../../base/byte-buffer.js';
import type { Meter } from '../../base/meter.js';
import { encodeLossless } from '../../text/lossless.js';
import { blocking } from '../system.js';
import { type FileSide, isInherited, isSameFile, isStream, onPath } from './paths.js';
import { WriterWatch } from './writer-watch.js';

export const PIECE_BYTES = 1 << 18;
/** The most bytes that are read between two checks of the timeout. */
const MAX_READ = 1 << 24;
const STDIN = 0;

/** A file, a pipe or, for `-`, standard input. It is read once, whole or in pieces. */
export class Input {
  /** It is opened at the first read: one program may fill two named pipes in turn. */
  private fd: number | null = null;
  /** Bytes that `whole` or `isReady` has read, and that `next` has yet to return. */
  private held: Buffer = Buffer.alloc(0);
  private ended: boolean;
  /** Needed for a named pipe: before it has a writer, a non-blocking read reports its end. */
  private watch: WriterWatch | null = null;

  constructor(readonly side: FileSide) {
    this.ended = side.status === null;
  }

  /** The size that the file system reports, which for a pipe says nothing. */
  get size(): number {
    return Number(this.side.status?.size ?? 0);
  }

  /** All the bytes, or null if there are more than `limit`. `next` still starts at the first byte. */
  whole(limit: number, meter: Meter | null): Buffer | null {
    // The spare byte lets the read that finds the end do so without a larger buffer.
    const input = new ByteBuffer(this.size > 0 ? this.size + 1 : 1 << 16);
    for (let count = 1; count > 0 && input.length <= limit; input.length += count) {
      count = this.read(input.reserve(1), input.length);
      if (count === MAX_READ) meter?.spend(count);
    }
    this.held = Buffer.from(input.bytes.buffer, 0, input.length);
    return input.length > limit ? null : this.held;
  }

  /** Reads the next bytes into `piece`, and returns the filled part. Only the last piece is short. */
  next(piece: Buffer): Buffer {
    let length = this.held.copy(piece);
    this.held = this.held.subarray(length);
    for (let count = 1; count > 0 && length < piece.length; length += count) {
      count = this.read(piece, length);
    }
    return piece.subarray(0, length);
  }

  /** Whether this is a stream that has been read in part. */
  get isHalfRead(): boolean {
    return this.fd !== null && !this.ended && isStream(this.side);
  }

  /** Whether the first read would return without waiting. This call itself never waits. */
  isReady(): boolean {
    const { path, status } = this.side;
    if (!status?.isFIFO() || process.platform === 'win32') return true;
    const name = Buffer.from(encodeLossless(path === '-' ? '/dev/stdin' : path));
    const byte = Buffer.alloc(1);
    try {
      if (!isInherited(path) && !(this.watch ??= new WriterWatch(name)).isOver) return false;
      this.fd ??= openSync(name, constants.O_RDONLY | constants.O_NONBLOCK);
      this.held = byte.subarray(0, readSync(this.fd, byte));
      return true;
    } catch (error) {
      // The real read will report any other failure.
      return (error as NodeJS.ErrnoException).code !== 'EAGAIN';
    }
  }

  close(): void {
    this.watch?.close();
    if (this.fd !== null && this.fd !== STDIN) closeSync(this.fd);
  }

  private read(bytes: Uint8Array, at: number): number {
    // On a terminal, a read after the end of input would wait for more.
    if (this.ended) return 0;
    const { path, status } = this.side;
    const count = onPath(path, (name) => {
      if (status?.isDirectory()) throw new Error('is a folder; give two files');
      const fd = (this.fd ??= path === '-' ? STDIN : openSync(name, 'r'));
      const room = Math.min(bytes.length - at, MAX_READ);
      return blocking(() => readSync(fd, bytes, at, room, null));
    });
    this.ended = count === 0;
    return count;
  }
}

/** Runs `work`, and closes what it has read. A pipe with two names is one input. */
export function withInputs<T>([a, b]: FileSide[], work: (inputs: Input[]) => T): T {
  const first = new Input(a);
  const inputs = [first, isSameInput(a, b) ? first : new Input(b)];
  try {
    return work(inputs);
  } finally {
    for (const input of new Set(inputs)) input.close();
  }
}

/** A file given as `-` and by name is two inputs, since standard input may be partly read already. */
export function isSameInput(a: FileSide, b: FileSide): boolean {
  if (!a.status || !b.status) return false;
  if (a.path === b.path) return true;
  return isSameFile(a.status, b.status) && !(a.status.isFile() && [a.path, b.path].includes('-'));
}
