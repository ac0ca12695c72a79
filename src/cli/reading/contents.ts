import { type BigIntStats, closeSync, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { ByteBuffer } from '../../base/byte-buffer.js';
import { quoteName } from '../../patch/names.js';
import { encodeLossless } from '../../text/lossless.js';
import type { FileSide } from '../showing/names.js';
import { blocking, MAX_TRANSFER } from '../system/blocking.js';
import { causeOf } from '../system/cause.js';

const MIB = 2 ** 20;

/** Two texts and what is shown of them must each fit in a string. */
export const MAX_TEXT_FILE = 128 * MIB;
/** Two files together must stay below 2^31 bytes. */
export const MAX_BYTE_FILE = 1000 * MIB;

/** A failure whose message names its file. */
export class PathError extends Error {}

/** Runs `work` on the bytes of a path, which need not be UTF-8, and names the path in its failure. */
export function onPath<T>(path: string, work: (bytes: Buffer) => T): T {
  try {
    return work(Buffer.from(encodeLossless(path)));
  } catch (cause) {
    throw new PathError(`${path === '-' ? 'standard input' : quoteName(path)}: ${causeOf(cause)}`, {
      cause,
    });
  }
}

/** Links are followed. The numbers are big, since those of files can need all 64 bits. */
export function statusOf(path: string): BigIntStats {
  return onPath(path, (bytes) =>
    path === '-' ? fstatSync(0, { bigint: true }) : statSync(bytes, { bigint: true }),
  );
}

export function isSameFile(a: BigIntStats, b: BigIntStats): boolean {
  return a.ino !== 0n && a.ino === b.ino && a.dev === b.dev;
}

/** Two files, pipes or, for `-`, standard input. A pipe with two names is read once. */
export function readBoth(sides: FileSide[], limits: number[]): Buffer[] {
  const [a, b] = sides.map(({ path, absent }) => (absent ? null : statusOf(path)));
  const first = a ? readInput(sides[0].path, a, limits[0]) : Buffer.alloc(0);
  if (!b) return [first, Buffer.alloc(0)];
  const once = a && (sides[0].path === sides[1].path || (!a.isFile() && isSameFile(a, b)));
  return [first, once ? first : readInput(sides[1].path, b, limits[1])];
}

function readInput(path: string, stats: BigIntStats, limit: number): Buffer {
  return onPath(path, (bytes) => {
    if (stats.isDirectory()) throw new Error('is a folder; give two files');
    if (stats.size > limit) throw tooLarge(limit);
    const fd = path === '-' ? 0 : openSync(bytes, 'r');
    try {
      return readToEnd(fd, Number(stats.size), limit);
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
