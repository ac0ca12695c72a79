import { type BigIntStats, fstatSync, statSync } from 'node:fs';
import { quoteName } from '../../patch/names.js';
import { encodeLossless } from '../../text/lossless.js';
import { causeOf } from '../system.js';

/** One of two files or folders to compare. */
export interface FileSide {
  readonly path: string;
  /** Null if it does not exist, and counts as empty. */
  readonly status: BigIntStats | null;
  /** Its name from -L. */
  readonly label?: string | undefined;
}

/** A failure whose message names its file. */
export class PathError extends Error {}

export function pathName(path: string): string {
  return path === '-' ? 'standard input' : quoteName(path);
}

/** Runs `work` on the bytes of a path, which need not be UTF-8, and names the path in its failure. */
export function onPath<T>(path: string, work: (bytes: Buffer) => T): T {
  try {
    return work(Buffer.from(encodeLossless(path)));
  } catch (cause) {
    throw new PathError(`${pathName(path)}: ${causeOf(cause)}`, { cause });
  }
}

/** Links are followed. The fields are BigInts, since an inode number can need all 64 bits. */
export function statusOf(path: string): BigIntStats {
  return onPath(path, (bytes) =>
    path === '-' ? fstatSync(0, { bigint: true }) : statSync(bytes, { bigint: true }),
  );
}

/** Whether it is a pipe, a terminal or another device, which may wait or never end. */
export function isStream({ status }: FileSide): boolean {
  return status !== null && !status.isFile();
}

/** Whether the path names a file descriptor that the command inherited, such as standard input. */
export function isInherited(path: string): boolean {
  return /^-$|^\/dev\/(?:stdin$|fd\/)|^\/proc\/self\/fd\//.test(path);
}

export function isSameFile(a: BigIntStats, b: BigIntStats): boolean {
  return a.ino !== 0n && a.ino === b.ino && a.dev === b.dev;
}
