import { createReadStream, fstatSync, readFileSync, statSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { quoteName } from '../patch/names.js';
import { causeOf } from './cause.js';

const MIB = 2 ** 20;

/** Two texts and their patch must each fit in a string. */
export const MAX_TEXT_FILE = 128 * MIB;
/** Two files together must stay below 2^31 bytes. */
export const MAX_BYTE_FILE = 1000 * MIB;

/** The whole of a file, a pipe or, for `-`, standard input. */
export async function readInput(path: string, limit: number): Promise<Buffer> {
  try {
    const stats = path === '-' ? fstatSync(0) : statSync(path);
    if (stats.isDirectory()) throw new Error('is a folder; give two files');
    if (stats.size > limit) throw tooLarge(limit);
    if (path === '-') return await readStream(process.stdin, limit);
    return stats.isFile() ? readFileSync(path) : await readStream(createReadStream(path), limit);
  } catch (cause) {
    throw new Error(`${path === '-' ? 'standard input' : quoteName(path)}: ${causeOf(cause)}`, {
      cause,
    });
  }
}

async function readStream(stream: Readable, limit: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > limit) throw tooLarge(limit);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function tooLarge(limit: number): Error {
  const remedy = limit < MAX_BYTE_FILE ? ` for text; --bytes takes ${MAX_BYTE_FILE / MIB} MiB` : '';
  return new Error(`is larger than the limit of ${limit / MIB} MiB${remedy}`);
}
