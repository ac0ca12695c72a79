import { closeSync, fstatSync, openSync, readSync, type Stats, statSync } from 'node:fs';
import { ByteBuffer } from '../base/byte-buffer.js';
import { quoteName } from '../patch/names.js';
import { blocking, MAX_TRANSFER } from './blocking.js';
import { causeOf } from './cause.js';

const MIB = 2 ** 20;

/** Two texts and what is shown of them must each fit in a string. */
export const MAX_TEXT_FILE = 128 * MIB;
/** Two files together must stay below 2^31 bytes. */
export const MAX_BYTE_FILE = 1000 * MIB;

/** Runs `work` on a path, and names the path in its failure. */
export function onPath<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    throw new Error(`${path === '-' ? 'standard input' : quoteName(path)}: ${causeOf(cause)}`, {
      cause,
    });
  }
}

export function statusOf(path: string): Stats {
  return onPath(path, () => (path === '-' ? fstatSync(0) : statSync(path)));
}

/** Two files, pipes or, for `-`, standard input. A pipe with two names is read once. */
export function readBoth(paths: string[], limits: number[]): Buffer[] {
  const [a, b] = paths.map(statusOf);
  const onePipe = !a.isFile() && a.ino !== 0 && a.ino === b.ino && a.dev === b.dev;
  const first = readInput(paths[0], limits[0]);
  return [first, onePipe || paths[0] === paths[1] ? first : readInput(paths[1], limits[1])];
}

export function readInput(path: string, limit: number): Buffer {
  const stats = statusOf(path);
  return onPath(path, () => {
    if (stats.isDirectory()) throw new Error('is a folder; give two files');
    if (stats.size > limit) throw tooLarge(limit);
    const fd = path === '-' ? 0 : openSync(path, 'r');
    try {
      return readToEnd(fd, stats.size, limit);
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
