import { closeSync, openSync, readSync } from 'node:fs';
import { ByteBuffer } from '../../base/byte-buffer.js';
import { blocking, MAX_TRANSFER } from '../system/blocking.js';
import { type FileSide, isSameFile, onPath } from './paths.js';

const MIB = 2 ** 20;

/** Two texts and what is shown of them must each fit in a string. */
export const MAX_TEXT_FILE = 128 * MIB;
/** Two files together must stay below 2^31 bytes. */
export const MAX_BYTE_FILE = 1000 * MIB;

/** Two files, pipes or, for `-`, standard input. A pipe with two names is read once. */
export function readBoth([a, b]: FileSide[], limits: number[]): Buffer[] {
  const first = readInput(a, limits[0]);
  const once =
    a.status &&
    b.status &&
    (a.path === b.path || (!a.status.isFile() && isSameFile(a.status, b.status)));
  return [first, once ? first : readInput(b, limits[1])];
}

function readInput({ path, status }: FileSide, limit: number): Buffer {
  if (!status) return Buffer.alloc(0);
  return onPath(path, (bytes) => {
    if (status.isDirectory()) throw new Error('is a folder; give two files');
    if (status.size > limit) throw tooLarge(limit);
    const fd = path === '-' ? 0 : openSync(bytes, 'r');
    try {
      return readToEnd(fd, Number(status.size), limit);
    } finally {
      if (path !== '-') closeSync(fd);
    }
  });
}

function readToEnd(fd: number, expected: number, limit: number): Buffer {
  // The spare byte lets the read that finds the end do so without a larger buffer.
  const input = new ByteBuffer(expected > 0 ? expected + 1 : 1 << 16);
  for (;;) {
    const bytes = input.reserve(1);
    const room = Math.min(bytes.length - input.length, MAX_TRANSFER);
    const count = blocking(() => readSync(fd, bytes, input.length, room, null));
    if (count === 0) return Buffer.from(bytes.buffer, 0, input.length);
    if ((input.length += count) > limit) throw tooLarge(limit);
  }
}

function tooLarge(limit: number): Error {
  const remedy = limit < MAX_BYTE_FILE ? ` for text; --bytes takes ${MAX_BYTE_FILE / MIB} MiB` : '';
  return new Error(`is larger than the limit of ${Math.ceil(limit / MIB)} MiB${remedy}`);
}
