import { closeSync, constants, openSync, readSync } from 'node:fs';
import { ByteBuffer } from '../../base/byte-buffer.js';
import type { Meter } from '../../base/meter.js';
import { encodeLossless } from '../../text/lossless.js';
import { blocking } from '../system.js';
import { type FileSide, isInherited, isSameFile, isStream, onPath } from './paths.js';
import { WriterWatch } from './writer-watch.js';

export const PIECE_BYTES = 1 << 18;
/** The most bytes that are read between two looks at the clock. */
const MAX_READ = 1 << 24;
const STDIN = 0;

/** A file, a pipe or, for `-`, standard input. It is read once, whole or in pieces. */
export class Input {
  /** It is opened at the first read: one program may fill two named pipes in turn. */
  private fd: number | null = null;
  /** What was read in an attempt at the whole, and has not been given out. */
  private held: Buffer = Buffer.alloc(0);
  private ended: boolean;
  /** Until a named pipe has had a writer, a read that does not wait takes it for ended. */
  private watch: WriterWatch | null = null;

  constructor(readonly side: FileSide) {
    this.ended = side.status === null;
  }

  /** As far as it is known beforehand. */
  get size(): number {
    return Number(this.side.status?.size ?? 0);
  }

  /** Null if there is more than `limit`. In either case, the pieces still start at the start. */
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

  /** Fills `piece` with what comes next, and gives the filled part, which is less only at the end. */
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

  /** Whether an input that has given nothing yet could now do so, or has ended. It does not wait. */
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
      // Any other failure is for a proper read to report.
      return (error as NodeJS.ErrnoException).code !== 'EAGAIN';
    }
  }

  close(): void {
    this.watch?.close();
    if (this.fd !== null && this.fd !== STDIN) closeSync(this.fd);
  }

  private read(bytes: Uint8Array, at: number): number {
    // A terminal would wait for more after its end.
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
